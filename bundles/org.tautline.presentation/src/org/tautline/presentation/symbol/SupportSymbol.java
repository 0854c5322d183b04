package org.tautline.presentation.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.scene.Pen;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/**
 * The symbol of a support, chosen by what it holds of the movements that the view shows. A triangle lets the node turn
 * and a block does not; wheels let it slide; a zigzag or a spiral is a spring; a square holds nothing that shows.
 * An arrow beside it points the way in which the node can lift off.
 *
 * @param fixed which of the freedoms 0 to 5 (ux uy uz rx ry rz) are held rigidly, one way or both
 * @param sprung which of them have a spring
 * @param oneWay in which of them it only pushes
 * @param plane whether the model is plane, so that only ux, uz and ry count
 * @param rightward whether a support that acts sideways stands to the right of its node, clear of the members
 */
public record SupportSymbol(
        IntPredicate fixed, IntPredicate sprung, IntPredicate oneWay, boolean plane, boolean rightward) {

    // The depths of its parts, in pixels.
    private static final double SPRING_LENGTH = 28;
    private static final double WHEELS = 6;
    private static final double HATCHING = 5;

    private static final Pixel DOWN = new Pixel(0, 1);

    /** The width in pixels of the symbol at full size. */
    public static final double WIDTH = 26;

    /** With more supports than this, searching for the members of each is too slow, and all stand to the left. */
    public static final int MOST_TURNED = 50;

    /** Whether the members at a node run off to its left, so that its support belongs on the right. */
    public static boolean membersLieLeft(Viewport viewport, Vector3 node, Stream<Vector3> neighbours) {
        return neighbours
                        .mapToDouble(other ->
                                viewport.direction(other.minus(node)).unit().x())
                        .sum()
                < 0;
    }

    /** The unit direction from the node to the ground on the screen. */
    public Pixel groundward(Viewport viewport) {
        int[] shown = shownAxes(viewport);
        int[] held = IntStream.of(shown).filter(fixed).toArray();
        if (held.length == shown.length) {
            return DOWN;
        }
        int[] acting =
                held.length > 0 ? held : IntStream.of(shown).filter(sprung).toArray();
        return acting.length == 0 ? DOWN : against(viewport, acting[acting.length - 1]);
    }

    /** How many pixels it reaches from the node towards the ground, with its hatching. */
    public double depth(Viewport viewport) {
        int[] shown = shownAxes(viewport);
        long held = IntStream.of(shown).filter(fixed).count();
        if (held == 0) {
            return IntStream.of(shown).anyMatch(sprung) ? SPRING_LENGTH + HATCHING : 6;
        }
        return bodyDepth(viewport) + (held < shown.length ? WHEELS : 0) + HATCHING;
    }

    private double bodyDepth(Viewport viewport) {
        return isClamped(viewport) ? 5 : 14;
    }

    private boolean isClamped(Viewport viewport) {
        return shownRotations(viewport).allMatch(fixed);
    }

    /** Draws it under a node. */
    public void draw(Symbols symbols, Pixel at, int colour) {
        Pen pen = symbols.pen();
        Viewport viewport = symbols.viewport();
        int[] shown = shownAxes(viewport);
        long held = IntStream.of(shown).filter(fixed).count();
        int[] springs = IntStream.of(shown).filter(sprung.and(fixed.negate())).toArray();
        pen.style(colour, 1);
        if (held > 0) {
            rigid(symbols, at, colour, held < shown.length);
        } else if (springs.length == 0) {
            List<Pixel> square =
                    List.of(at.plus(-6, -6), at.plus(6, -6), at.plus(6, 6), at.plus(-6, 6), at.plus(-6, -6));
            pen.fill(symbols.theme().tint(colour, 0.3), square);
            pen.line(square);
        }
        for (int axis : springs) {
            spring(pen, at, against(viewport, axis));
        }
        if (shownRotations(viewport).anyMatch(sprung)) {
            spiral(pen, at);
        }
        IntStream.of(shown)
                .filter(oneWay)
                .forEach(axis ->
                        liftOff(pen, at, viewport.direction(Vector3.axis(axis)).unit()));
    }

    private static void liftOff(Pen pen, Pixel at, Pixel away) {
        Pixel tip = at.step(away, -3, 18);
        pen.line(tip.step(away, -13, 0), tip);
        pen.line(List.of(tip.step(away, -5, -3), tip, tip.step(away, -5, 3)));
    }

    private void rigid(Symbols symbols, Pixel at, int colour, boolean slides) {
        Pen pen = symbols.pen();
        Pixel down = groundward(symbols.viewport());
        boolean clamped = isClamped(symbols.viewport());
        double depth = bodyDepth(symbols.viewport());
        double top = clamped ? 11 : 0;
        double base = clamped ? 11 : 9;
        List<Pixel> body = List.of(
                at.step(down, 0, -top),
                at.step(down, 0, top),
                at.step(down, depth, base),
                at.step(down, depth, -base),
                at.step(down, 0, -top));
        pen.fill(symbols.theme().tint(colour, clamped ? 1 : 0.3), body);
        pen.line(body);
        if (slides) {
            pen.circle(at.step(down, depth + 3, -5), 2.5, symbols.theme().background());
            pen.circle(at.step(down, depth + 3, 5), 2.5, symbols.theme().background());
        }
        ground(pen, at.step(down, slides ? depth + WHEELS : depth, 0), down, 13);
    }

    private static void spring(Pen pen, Pixel at, Pixel down) {
        List<Pixel> zigzag = new ArrayList<>(List.of(at, at.step(down, 6, 0)));
        for (int i = 0; i < 6; i++) {
            zigzag.add(at.step(down, 7.5 + 3 * i, i % 2 == 0 ? 5 : -5));
        }
        zigzag.add(at.step(down, 24, 0));
        zigzag.add(at.step(down, SPRING_LENGTH, 0));
        pen.line(zigzag);
        ground(pen, at.step(down, SPRING_LENGTH, 0), down, 8);
    }

    private static void spiral(Pen pen, Pixel at) {
        pen.line(IntStream.rangeClosed(0, 36)
                .mapToObj(i -> at.step(new Pixel(Math.cos(i / 3.0), Math.sin(i / 3.0)), 3 + i / 4.0, 0))
                .toList());
    }

    private static void ground(Pen pen, Pixel middle, Pixel down, int reach) {
        pen.line(middle.step(down, 0, -reach), middle.step(down, 0, reach));
        for (int aside = -reach; aside < reach - 2; aside += 5) {
            pen.line(middle.step(down, 0, aside), middle.step(down, HATCHING, aside + HATCHING));
        }
    }

    private Pixel against(Viewport viewport, int axis) {
        Pixel direction = viewport.direction(Vector3.axis(axis)).unit();
        return rightward && direction.y() == 0 ? direction : direction.times(-1);
    }

    private int[] shownAxes(Viewport viewport) {
        return IntStream.range(0, 3)
                .filter(axis -> !(plane && axis == 1))
                .filter(axis -> viewport.direction(Vector3.axis(axis)).length() >= Symbols.END_ON)
                .toArray();
    }

    private IntStream shownRotations(Viewport viewport) {
        int hidden = plane ? 1 : viewport.projection().hiddenAxis();
        return hidden < 0 ? IntStream.of(3, 4) : IntStream.of(3 + hidden);
    }
}
