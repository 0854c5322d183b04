package org.tautline.mechanics.structure;

import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/**
 * How far a node has moved and turned from the end of a rigid arm that a first node carries, in global axes.
 *
 * <p>Small further turns w₁ and w₂ of the two nodes change the rotation vector φ by H(−φ) w₂ − H(φ) w₁, where
 *
 * <pre>H(φ) v = v + ½ φ×v + c φ×(φ×v),  c = (1 − ½|φ| cot ½|φ|) / |φ|²</pre>
 *
 * @param arm from the first node to where the other would be if they were joined rigidly
 * @param slide from there to the other node
 * @param turn the rotation vector φ
 */
public record RelativeMotion(Vector3 arm, Vector3 slide, Vector3 turn) {
    /** The state variables of a pair: the arm in the first node's axes, and the rotation between the nodes' axes. */
    static final int SIZE = 7;

    /** Below this angle the series for c is more exact than its formula. */
    private static final double SMALL_ANGLE = 0.1;

    /** Writes the state variables with which two nodes, as they stand, have no relative motion. */
    static void lock(Vector3 chord, Rotation first, Rotation other, double[] into, int offset) {
        first.inverse().apply(chord).copyTo(into, offset);
        Rotation between = first.then(other.inverse());
        into[offset + 3] = between.w();
        new Vector3(between.x(), between.y(), between.z()).copyTo(into, offset + 4);
    }

    static RelativeMotion since(double[] locked, int offset, Vector3 chord, Rotation first, Rotation other) {
        Vector3 arm = first.apply(Vector3.of(locked, offset));
        Rotation between = new Rotation(locked[offset + 3], locked[offset + 4], locked[offset + 5], locked[offset + 6]);
        return new RelativeMotion(
                arm, chord.minus(arm), first.inverse().then(between).then(other).vector());
    }

    public double get(Freedom freedom) {
        return (freedom.isRotation() ? turn : slide).get(freedom.ordinal() % 3);
    }

    /** From the first node to the other. */
    public Vector3 chord() {
        return arm.plus(slide);
    }

    /** The change of the slide for a small change of the chord and a small turn of the first node. */
    Vector3 slideChange(Vector3 chordChange, Vector3 firstTurn) {
        return chordChange.minus(firstTurn.cross(arm));
    }

    /** The change of the rotation vector for small turns of the nodes. */
    Vector3 turnChange(Vector3 firstTurn, Vector3 otherTurn) {
        return momentOnFirst(otherTurn).minus(moment(firstTurn));
    }

    /** H(φ) m: the moment whose work on a turn of the other node is that of {@code conjugate} on the rotation vector. */
    public Vector3 moment(Vector3 conjugate) {
        return map(turn, conjugate);
    }

    /** H(−φ) m: the same for a turn of the first node, reversed. */
    public Vector3 momentOnFirst(Vector3 conjugate) {
        return map(turn.times(-1), conjugate);
    }

    private static Vector3 map(Vector3 rotation, Vector3 vector) {
        Vector3 once = rotation.cross(vector);
        return vector.plus(once.times(0.5)).plus(rotation.cross(once).times(coefficient(rotation.length())));
    }

    private static double coefficient(double angle) {
        double square = angle * angle;
        return angle < SMALL_ANGLE
                ? 1.0 / 12 + square / 720 + square * square / 30_240
                : (1 - angle / 2 / Math.tan(angle / 2)) / square;
    }

    /** The change of {@link #moment} for a small change of the rotation vector. */
    Vector3 momentChange(Vector3 conjugate, Vector3 change) {
        double angle = turn.length();
        double square = angle * angle;
        // The derivative of c to the angle, over the angle.
        double slope = angle < SMALL_ANGLE
                ? 1.0 / 360 + square / 7560 + square * square / 201_600
                : (0.25 / Math.pow(Math.sin(angle / 2), 2) - 1 / square - coefficient(angle)) / square;
        Vector3 once = turn.cross(conjugate);
        Vector3 changed = change.cross(conjugate);
        return changed.times(0.5)
                .plus(change.cross(once).plus(turn.cross(changed)).times(coefficient(angle)))
                .plus(turn.cross(once).times(slope * turn.dot(change)));
    }
}
