package org.tautline.mechanics.beam;

import org.tautline.mechanics.ElementState;

/**
 * What a node and its joint impose on one end of a beam, measured in the {@link ChordFrame}. Nothing here depends on a
 * turn of the node about a released axis, so a hinge passes no moment however far it has turned.
 *
 * <p>The end's two slopes are functions of one unit vector v that the node carries: the pin's axis at a hinge, and else
 * the end's tangent. If the node turns against the frame by ρ, then v changes by ρ × v, and the end's twist by
 * ρ · (1, κ v<sub>y</sub>, κ v<sub>z</sub>). For the tangent κ = 1 / (1 + v<sub>x</sub>), and for a pin
 * κ = −v<sub>x</sub> / (1 − v<sub>x</sub>²). The moment on the node follows by virtual work.
 */
final class BeamEnd {
    /** Keeps the formulas finite where an end points straight back along the chord, or a pin lies along it. */
    private static final double FOLDED = 1e-12;

    /** Below this 1 − cos, the closed form of angle / sine cancels and its series is used. */
    private static final double SERIES_BELOW = 0.1;

    /** Each term of that series is less than a twentieth of the one before, so this many reach round-off. */
    private static final int SERIES_TERMS = 16;

    /** Below this 1 − cos, {@link #FEW_TERMS} do so. */
    private static final double NEARLY_STRAIGHT = 1e-4;

    private static final int FEW_TERMS = 5;

    /** The section's y axis in global axes, once the end has been swung onto the chord without twisting it. */
    final MutableVector across = new MutableVector();

    /** What the node puts on the beam, in the frame's axes. */
    final MutableVector moment = new MutableVector();

    /** The change of {@link #moment}'s components, after {@link #changeMoment}. */
    final MutableVector momentChange = new MutableVector();

    /** The slopes towards the frame's y and z. One that the joint leaves free is zero. */
    double slopeY;

    double slopeZ;

    /** Their changes, after {@link #turn}. */
    double slopeYChange;

    double slopeZChange;

    private final MutableVector carried = new MutableVector();
    private final MutableVector carriedChange = new MutableVector();
    private final MutableVector gradient = new MutableVector();
    private final MutableVector scratch = new MutableVector();
    private Joint joint = Joint.RIGID;

    /** A function of v's x with its two derivatives: the slope at a hinge, and angle / sine at a rigid joint. */
    private double value;

    private double rate;
    private double curvature;

    /** κ, and its derivative to v's x. */
    private double coupling;

    private double couplingRate;

    private double bendingY;
    private double bendingZ;
    private double torque;

    /** The first half of measuring the end, which needs only the unit vector along the chord. */
    void place(Joint own, ElementState state, int node, MutableVector along) {
        joint = own;
        carried.setTurned(state.committed(), Axes.SIZE * node, state.rotation(node));
        across.setTurned(state.committed(), Axes.SIZE * node + 3, state.rotation(node));
        if (!isHinge()) {
            double share = along.dot(across) / Math.max(1 + along.dot(carried), FOLDED);
            across.add(-share, carried);
            across.add(-share, along);
            return;
        }
        if (own.holdsZ()) {
            carried.set(across);
        } else {
            carried.setCross(carried, across);
            across.set(carried);
        }
        across.add(-along.dot(carried), along);
        across.scale(1 / Math.sqrt(Math.max(across.dot(across), FOLDED)));
        if (!own.holdsZ()) {
            across.setCross(across, along);
        }
    }

    private boolean isHinge() {
        return joint.holdsY() != joint.holdsZ();
    }

    /** The second half, once the frame has its y and z. */
    void measure(ChordFrame frame) {
        frame.toLocal(carried);
        if (isHinge()) {
            double sine = Math.max(-1, Math.min(1, carried.x));
            double secantSquared = 1 / Math.max(1 - sine * sine, FOLDED);
            value = -Math.asin(sine);
            rate = -Math.sqrt(secantSquared);
            curvature = sine * rate * secantSquared;
            coupling = -sine * secantSquared;
            couplingRate = -(1 + sine * sine) * secantSquared * secantSquared;
            slopeY = joint.holdsZ() ? value : 0;
            slopeZ = joint.holdsY() ? value : 0;
            return;
        }
        coupling = 1 / Math.max(1 + carried.x, FOLDED);
        couplingRate = -coupling * coupling;
        value = 0;
        rate = 0;
        curvature = 0;
        if (joint.holdsY()) {
            angleOverSine(Math.max(carried.x, FOLDED - 1));
        }
        slopeY = value * carried.y;
        slopeZ = value * carried.z;
    }

    private void angleOverSine(double cosine) {
        double t = 1 - cosine;
        if (t > SERIES_BELOW) {
            double sineSquared = t * (1 + cosine);
            value = Math.acos(cosine) / Math.sqrt(sineSquared);
            rate = (cosine * value - 1) / sineSquared;
            curvature = (value + 3 * cosine * rate) / sineSquared;
            return;
        }
        // Horner's rule for 1 + t/3 (1 + 2t/5 (1 + 3t/7 ...)), and for its derivatives to t.
        double sum = 1;
        double first = 0;
        double second = 0;
        for (int n = t < NEARLY_STRAIGHT ? FEW_TERMS : SERIES_TERMS; n > 0; n--) {
            double ratio = n / (2.0 * n + 1);
            second = ratio * (2 * first + t * second);
            first = ratio * (sum + t * first);
            sum = 1 + ratio * t * sum;
        }
        value = sum;
        rate = -first;
        curvature = second;
    }

    /** The change of the end's twist if it turns against the frame by these amounts about y and z. */
    double twistFrom(double aboutY, double aboutZ) {
        return coupling * (carried.y * aboutY + carried.z * aboutZ);
    }

    /** Finds the changes of the slopes under a small turn against the frame. */
    void turn(MutableVector by) {
        MutableVector change = carriedChange;
        change.setCross(by, carried);
        double alongChord = rate * change.x;
        if (isHinge()) {
            slopeYChange = joint.holdsZ() ? alongChord : 0;
            slopeZChange = joint.holdsY() ? alongChord : 0;
        } else {
            slopeYChange = value * change.y + alongChord * carried.y;
            slopeZChange = value * change.z + alongChord * carried.z;
        }
    }

    /** Starts the {@link #moment} from the bending moments that do work on the two slopes. */
    void bend(double onSlopeY, double onSlopeZ) {
        bendingY = onSlopeY;
        bendingZ = onSlopeZ;
        slopeGradient(onSlopeY, onSlopeZ, gradient);
        moment.setCross(carried, gradient);
    }

    /** Completes it with the torque that does work on the end's twist. */
    void twist(double onTwist) {
        torque = onTwist;
        addTorque(onTwist, moment);
    }

    /** The derivative to v of the slopes' sum with these weights. */
    private void slopeGradient(double weightY, double weightZ, MutableVector into) {
        if (isHinge()) {
            into.set(rate * (joint.holdsZ() ? weightY : weightZ), 0, 0);
        } else {
            into.set(rate * (weightY * carried.y + weightZ * carried.z), value * weightY, value * weightZ);
        }
    }

    private void addTorque(double amount, MutableVector to) {
        to.set(to.x + amount, to.y + amount * coupling * carried.y, to.z + amount * coupling * carried.z);
    }

    /** Starts the {@link #momentChange} for the last {@link #turn}, from the changes of the bending moments. */
    void changeMoment(double onSlopeY, double onSlopeZ) {
        MutableVector change = carriedChange;
        slopeGradient(onSlopeY, onSlopeZ, scratch);
        if (isHinge()) {
            scratch.x += curvature * change.x * (joint.holdsZ() ? bendingY : bendingZ);
        } else {
            scratch.x += curvature * change.x * (bendingY * carried.y + bendingZ * carried.z)
                    + rate * (bendingY * change.y + bendingZ * change.z);
            scratch.y += rate * change.x * bendingY;
            scratch.z += rate * change.x * bendingZ;
        }
        momentChange.setCross(carried, scratch);
        momentChange.addCross(change, gradient);
        momentChange.y += torque * (coupling * change.y + couplingRate * change.x * carried.y);
        momentChange.z += torque * (coupling * change.z + couplingRate * change.x * carried.z);
    }

    /** Completes it with the change of the torque. */
    void changeTorque(double onTwist) {
        addTorque(onTwist, momentChange);
    }
}
