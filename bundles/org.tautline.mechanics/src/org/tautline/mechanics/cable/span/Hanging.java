package org.tautline.mechanics.cable.span;

import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;

/**
 * A sagging cable as it hangs, and the definitions of what is reported about it.
 *
 * @param start the tension vector at the first node
 * @param end the tension vector at the last node
 */
public record Hanging(double unstressedLength, Vector3 chord, Vector3 start, Vector3 end, Curve curve) {
    /** A chord that leans less than this is plumb: the solver does not place nodes more closely. */
    private static final double PLUMB = 1e-9;

    /** The size of a vector's horizontal part. */
    public static double horizontal(Vector3 vector) {
        return Math.sqrt(vector.x() * vector.x() + vector.y() * vector.y());
    }

    public static boolean isPlumb(Vector3 chord) {
        return horizontal(chord) <= PLUMB * chord.length();
    }

    public MemberResult.Span report(double stress, boolean slack, boolean yielded) {
        double first = start.length();
        double last = end.length();
        double horizontal = horizontal(start);
        double chordForce = isPlumb(chord) ? (first + last) / 2 : horizontal * chord.length() / horizontal(chord);
        return new MemberResult.Span(
                unstressedLength, first, last, horizontal, chordForce, sag(), stress, slack, yielded);
    }

    /** The vertical distance between the chord and the cable where it crosses the middle of the span in plan. */
    private double sag() {
        if (isPlumb(chord)) {
            return 0;
        }
        Vector3 plan = new Vector3(chord.x(), chord.y(), 0);
        Vector3 perSpan = plan.times(1 / plan.dot(plan));
        double at = Roots.between(place -> curve.offset(place).dot(perSpan) - 0.5, 0, -0.5, 1, 0.5, 1e-14);
        Vector3 middle = curve.offset(at);
        return Math.abs(middle.dot(perSpan) * chord.z() - middle.z());
    }
}
