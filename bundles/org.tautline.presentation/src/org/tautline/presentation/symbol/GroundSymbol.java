package org.tautline.presentation.symbol;

import java.util.List;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.ValueRange;
import org.tautline.presentation.scene.Pen;
import org.tautline.presentation.view.Pixel;

/** Level ground under a structure: a tinted sheet, which is a hatched line where it is seen edge on. */
public final class GroundSymbol {
    /** How far the sheet reaches beyond the structure, as a share of its size. */
    private static final double MARGIN = 0.04;

    private static final double TINT = 0.1;

    /** In pixels. */
    private static final double HATCH = 9;

    private GroundSymbol() {}

    /** Draws the ground at a level, under some points. */
    public static void draw(Symbols symbols, double level, List<Vector3> points, boolean plane) {
        ValueRange x = ValueRange.of(points.stream().mapToDouble(Vector3::x));
        ValueRange y = ValueRange.of(points.stream().mapToDouble(Vector3::y));
        double margin = MARGIN * Math.max(x.width(), y.width());
        if (!(margin > 0) || !Double.isFinite(margin + level)) {
            return;
        }
        double across = plane ? 0 : margin;
        List<Pixel> corners = symbols.viewport()
                .pixels(List.of(
                        new Vector3(x.least() - margin, y.least() - across, level),
                        new Vector3(x.greatest() + margin, y.least() - across, level),
                        new Vector3(x.greatest() + margin, y.greatest() + across, level),
                        new Vector3(x.least() - margin, y.greatest() + across, level)));
        Pen pen = symbols.pen();
        int colour = symbols.theme().faint();
        pen.wash(colour, TINT, corners);
        pen.style(colour, 1);
        pen.line(Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList());
        if (ValueRange.of(corners.stream().mapToDouble(Pixel::y)).width() < 1) {
            ValueRange along = ValueRange.of(corners.stream().mapToDouble(Pixel::x));
            double height = corners.get(0).y();
            double end = Math.min(along.greatest(), symbols.viewport().width());
            for (double at = Math.max(along.least(), 0) + HATCH; at < end; at += HATCH) {
                pen.line(new Pixel(at, height), new Pixel(at - HATCH / 1.5, height + HATCH / 1.5));
            }
        }
    }
}
