package org.tautline.mechanics.cable.ground;

import java.util.function.DoubleUnaryOperator;

/**
 * The shape of a {@link Line} for a level tension at its start, found arch by arch.
 *
 * <p>From a point on the ground, the line lies until the ground has given a reaction R, and then hangs free. The greater
 * R, the lower it hangs, so there is one R at which it just touches the ground again or reaches its last node. The next
 * arch begins there. From a start above the ground, −R is the vertical tension. Derivatives pass through each root by
 * the rule for implicit functions. The march sets out from the anchor, since friction then flattens the next arch too.
 */
final class March {
    /** A height below this share of the length is round-off. */
    private static final double ROUND_OFF = 4 * Math.ulp(1.0);

    /** The tension with which the line leaves its first node. */
    final DualVector start;

    final Cursor end;

    private final Line line;
    private final Line plain;

    /** Marches along a line. {@code plain} is the same without derivatives, or the very same if none are wanted. */
    March(Line line, Line plain, Dual along, Dual across) {
        this.line = line;
        this.plain = plain;
        Cursor cursor = new Cursor(line, along, across);
        DualVector first = cursor.tension;
        for (int arch = 0; !cursor.isAtEnd(); arch++) {
            if (arch > 2 * line.count + 2) {
                throw Bracket.noShape();
            }
            boolean raised = arch == 0 && line.startHeight.value > 0;
            Dual reaction = reaction(cursor, raised);
            if (arch == 0 && (raised || reaction.value < 0)) {
                first = first.withZ(reaction.times(-1));
            }
            cursor = arch(cursor, reaction, raised);
        }
        start = first;
        end = cursor;
    }

    private static Cursor arch(Cursor from, Dual reaction, boolean raised) {
        Cursor cursor = from.copy();
        if (raised || reaction.value < 0) {
            cursor.lift(reaction.times(-1));
        } else {
            cursor.lie(reaction);
        }
        return cursor.fly();
    }

    /** Infinite if the line lies on the ground all the way to its end. */
    private Dual reaction(Cursor from, boolean raised) {
        Cursor bare = from.plain(plain);
        DoubleUnaryOperator sinking =
                reaction -> -arch(bare, Dual.of(reaction), raised).clearance().value;
        double tolerance = ROUND_OFF * line.chain.unstressedLength();
        double root;
        if (raised) {
            root = Bracket.rising(sinking, 0, line.load / 2, tolerance);
        } else {
            Cursor lying = bare.copy();
            lying.lie(Dual.of(Double.MAX_VALUE));
            double most = lying.carried - bare.carried;
            double atMost = -lying.copy().fly().clearance().value;
            if (lying.isAtEnd() && atMost <= 0) {
                return Dual.of(Double.MAX_VALUE);
            }
            double atNone = most > 0 ? sinking.applyAsDouble(0) : atMost;
            root = atNone >= 0
                    ? Bracket.rising(sinking, 0, line.load / 2, tolerance)
                    : Bracket.root(sinking, 0, atNone, most, atMost, tolerance);
        }
        if (line == plain) {
            return Dual.of(root);
        }
        Dual clearance = arch(from, Dual.variable(root, Line.REACTION), raised).clearance();
        double slope = clearance.slope(Line.REACTION);
        return slope == 0
                ? Dual.of(root)
                : clearance
                        .times(-1 / slope)
                        .plus(Dual.variable(0, Line.REACTION))
                        .at(root);
    }
}
