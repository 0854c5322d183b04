package org.tautline.editor.wizards;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Cable;
import org.tautline.model.Given;
import org.tautline.model.Ground;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.Geometry;

/** A small picture of a model that fills its control: a plane one in elevation, any other from above and aside. */
public final class Preview {

    private static final double TURN = Math.toRadians(52);
    private static final double TILT = Math.toRadians(22);
    private static final int MARGIN = 14;
    private static final int CURVE_STEPS = 12;
    private static final Color BEAM = new Color(59, 143, 217);
    private static final Color CABLE = new Color(232, 131, 58);

    private record Stroke(double[] from, double[] to, boolean beam) {}

    private final Canvas canvas;
    private final List<Stroke> strokes = new ArrayList<>();
    private final List<double[]> supports = new ArrayList<>();
    private boolean plane;

    /** Creates an empty picture. */
    public Preview(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
    }

    /** The control, for laying out. */
    public Control control() {
        return canvas;
    }

    /** Shows a model. */
    public void show(Structure structure) {
        strokes.clear();
        supports.clear();
        plane = structure.isPlane();
        for (Member member : structure.getMembers()) {
            for (int i = 1; i < member.getNodes().size(); i++) {
                span(member, member.getNodes().get(i - 1), member.getNodes().get(i));
            }
        }
        for (Support support : structure.getSupports()) {
            Node node = support.getNode();
            supports.add(project(node.getX(), node.getY(), node.getZ()));
        }
        canvas.redraw();
    }

    private void span(Member member, Node from, Node to) {
        double[] chord = Geometry.between(from, to);
        double sag = 0;
        if (member instanceof Cable cable && cable.getGiven() == Given.HORIZONTAL_TENSION && cable.getValue() > 0) {
            double span = Math.hypot(chord[0], chord[1]);
            sag = Defaults.weight(cable.getSection()) * span * Geometry.distance(from, to) / (8 * cable.getValue());
        }
        Ground ground = ((Structure) member.eContainer()).getGround();
        if (sag > 0 && ground != null && to.getZ() == ground.getZ() && from.getZ() > to.getZ()) {
            mooringLine(from, to, ((Cable) member).getValue() / Defaults.weight(member.getSection()));
            return;
        }
        int steps = sag > Geometry.distance(from, to) / 200 ? CURVE_STEPS : 1;
        double[] last = project(from.getX(), from.getY(), from.getZ());
        for (int step = 1; step <= steps; step++) {
            double t = (double) step / steps;
            double[] next = project(
                    from.getX() + t * chord[0],
                    from.getY() + t * chord[1],
                    from.getZ() + t * chord[2] - 4 * sag * t * (1 - t));
            strokes.add(new Stroke(last, next, !(member instanceof Cable)));
            last = next;
        }
    }

    /** A catenary with a parameter H / w that comes down level on the ground, and lies there up to its anchor. */
    private void mooringLine(Node from, Node anchor, double parameter) {
        double[] chord = Geometry.between(from, anchor);
        double span = Math.hypot(chord[0], chord[1]);
        double top = 1 - chord[2] / parameter;
        double hanging = Math.min(span, parameter * Math.log(top + Math.sqrt(top * top - 1)));
        double[] last = project(from.getX(), from.getY(), from.getZ());
        for (int step = 1; step <= CURVE_STEPS + 1; step++) {
            double along = step > CURVE_STEPS ? span : hanging * step / CURVE_STEPS;
            double[] next = project(
                    from.getX() + chord[0] * along / span,
                    from.getY() + chord[1] * along / span,
                    anchor.getZ() + parameter * (Math.cosh(Math.max(0, hanging - along) / parameter) - 1));
            strokes.add(new Stroke(last, next, false));
            last = next;
        }
    }

    private double[] project(double x, double y, double z) {
        double depth = x * Math.sin(TURN) + y * Math.cos(TURN);
        return plane
                ? new double[] {x, -z}
                : new double[] {x * Math.cos(TURN) - y * Math.sin(TURN), -z * Math.cos(TILT) - depth * Math.sin(TILT)};
    }

    private void paint(GC gc) {
        Point size = canvas.getSize();
        gc.setAntialias(SWT.ON);
        gc.setBackground(Widgets.shade(canvas, 0.035));
        gc.fillRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
        gc.setForeground(Widgets.shade(canvas, 0.2));
        gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, 10, 10);
        if (strokes.isEmpty()) {
            gc.setForeground(BEAM);
            gc.setLineWidth(3);
            gc.drawLine(size.x / 2 - 14, size.y / 2, size.x / 2 + 14, size.y / 2);
            gc.drawLine(size.x / 2, size.y / 2 - 14, size.x / 2, size.y / 2 + 14);
            return;
        }
        DoubleSummaryStatistics across = extent(0);
        DoubleSummaryStatistics down = extent(1);
        double scale = Math.min(
                (size.x - 2 * MARGIN) / (across.getMax() - across.getMin()),
                (size.y - 2 * MARGIN) / (down.getMax() - down.getMin()));
        ToIntFunction<double[]> x =
                point -> (int) Math.round(size.x / 2.0 + scale * (point[0] - (across.getMin() + across.getMax()) / 2));
        ToIntFunction<double[]> y =
                point -> (int) Math.round(size.y / 2.0 + scale * (point[1] - (down.getMin() + down.getMax()) / 2));
        for (Stroke stroke : strokes) {
            gc.setForeground(stroke.beam() ? BEAM : CABLE);
            gc.setLineWidth(stroke.beam() ? 2 : 1);
            gc.drawLine(
                    x.applyAsInt(stroke.from()),
                    y.applyAsInt(stroke.from()),
                    x.applyAsInt(stroke.to()),
                    y.applyAsInt(stroke.to()));
        }
        gc.setBackground(Widgets.shade(canvas, 0.6));
        for (double[] support : supports) {
            int left = x.applyAsInt(support);
            int top = y.applyAsInt(support);
            gc.fillPolygon(new int[] {left, top, left - 3, top + 6, left + 3, top + 6});
        }
    }

    private DoubleSummaryStatistics extent(int axis) {
        return strokes.stream()
                .flatMapToDouble(stroke -> DoubleStream.of(stroke.from()[axis], stroke.to()[axis]))
                .summaryStatistics();
    }
}
