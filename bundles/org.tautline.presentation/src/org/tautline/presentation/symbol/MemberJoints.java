package org.tautline.presentation.symbol;

import java.util.Comparator;
import java.util.List;
import org.tautline.presentation.view.Pixel;

/**
 * What is drawn on a member besides its line.
 *
 * @param line the member in the picture, from its first node to its last
 * @param startHinge whether a beam is released at its first node
 * @param rollers the nodes that a cable slides over
 * @param clamps the nodes of a rigid link
 * @param bearing whether it is a bearing, which acts at its last node
 */
public record MemberJoints(
        List<Pixel> line,
        boolean startHinge,
        boolean endHinge,
        List<Pixel> rollers,
        List<Pixel> clamps,
        boolean bearing) {
    /** How far below its node the pad of a bearing is drawn, in pixels, so that the node stays clear. */
    public static final double PAD_DROP = 9;

    private enum Joint {
        HINGE,
        ROLLER,
        CLAMP,
        BEARING
    }

    /** Those of a beam, a bar or a cable. */
    public MemberJoints(List<Pixel> line, boolean startHinge, boolean endHinge, List<Pixel> rollers) {
        this(line, startHinge, endHinge, rollers, List.of(), false);
    }

    public static MemberJoints ofLink(List<Pixel> line, List<Pixel> nodes) {
        return new MemberJoints(line, false, false, List.of(), nodes, false);
    }

    public static MemberJoints ofBearing(List<Pixel> line) {
        return new MemberJoints(line, false, false, List.of(), List.of(), true);
    }

    /** Draws the symbols at a share of their full size. */
    public void draw(SymbolLayout layout, int colour, double size) {
        if (startHinge) {
            hinge(layout, line.get(0), line.get(line.size() - 1), colour, size);
        }
        if (endHinge) {
            hinge(layout, line.get(line.size() - 1), line.get(0), colour, size);
        }
        for (Pixel clamp : clamps) {
            if (layout.claim(Joint.CLAMP, clamp)) {
                block(layout, clamp, 4.5 * size, 4.5 * size, colour, 1);
            }
        }
        Pixel end = line.get(line.size() - 1);
        if (bearing && layout.claim(Joint.BEARING, end)) {
            block(layout, end.plus(0, PAD_DROP * size), 10 * size, 4 * size, colour, 0.3);
            layout.pen().line(end.plus(-10 * size, PAD_DROP * size), end.plus(10 * size, PAD_DROP * size));
        }
        for (Pixel roller : rollers) {
            if (layout.claim(Joint.ROLLER, roller)) {
                layout.symbols().scaled(roller, size).roller(roller, colour);
                layout.avoid(roller, 7 * size);
            }
        }
    }

    /** A rectangle round a point, filled with a tint of its colour. */
    private static void block(
            SymbolLayout layout, Pixel at, double halfWidth, double halfHeight, int colour, double tint) {
        List<Pixel> outline = List.of(
                at.plus(-halfWidth, -halfHeight),
                at.plus(halfWidth, -halfHeight),
                at.plus(halfWidth, halfHeight),
                at.plus(-halfWidth, halfHeight),
                at.plus(-halfWidth, -halfHeight));
        layout.pen().style(colour, 1);
        layout.pen().fill(layout.theme().tint(colour, tint), outline);
        layout.pen().line(outline);
        layout.avoid(at, halfWidth);
    }

    private void hinge(SymbolLayout layout, Pixel end, Pixel other, int colour, double size) {
        if (layout.claim(Joint.HINGE, end)) {
            // A bent beam leaves its node off the chord, so the ring goes towards the nearest point that is clear of
            // it.
            Pixel toward = line.stream()
                    .filter(point -> point.minus(end).length() >= 3 * Symbols.HINGE_INSET)
                    .min(Comparator.comparingDouble(point -> point.minus(end).length()))
                    .orElse(other);
            layout.symbols().scaled(end, size).hinge(end, toward, colour);
        }
    }
}
