package org.tautline.mechanics.beam;

import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;

/**
 * What a node and its joint impose on one end of a beam, measured against the chord. Nothing here depends on a turn of
 * the node about a released axis, so a hinge passes no moment however far it has turned.
 */
final class JetEnd {
    /** Keeps the formulas finite where an end points straight back along the chord, or a pin lies along it. */
    private static final double FOLDED = 1e-12;

    /** Below this 1 − cos, the closed form of angle / sine cancels and its series is used. */
    private static final double SERIES_BELOW = 0.1;

    /** Each term of that series is less than a twentieth of the one before. */
    private static final int SERIES_TERMS = 16;

    private final Joint joint;
    private final Axes axes;
    private final int spins;
    private final JetVector along;

    /**
     * Measures one end.
     *
     * @param axes the section's axes as the node carries them
     * @param along the unit vector along the chord
     */
    JetEnd(int node, Joint joint, Axes axes, JetVector along) {
        this.joint = joint;
        this.axes = axes;
        this.along = along;
        spins = Jet.SPINS + 3 * node;
    }

    /** The slopes towards the frame's y and z. A slope that the joint leaves free is null. */
    record Slopes(@Nullable Jet towardsY, @Nullable Jet towardsZ) {}

    /** The section's y axis, once the end has been swung onto the chord without twisting it. */
    JetVector across() {
        if (joint.holdsY() == joint.holdsZ()) {
            JetVector x = turning(axes.x());
            JetVector y = turning(axes.y());
            Jet share = along.dot(y).times(along.dot(x).plus(1).inverse(FOLDED));
            return y.plus(share.times(-1), x.plus(along));
        }
        JetVector pin = turning(joint.holdsZ() ? axes.y() : axes.z());
        JetVector square = pin.plus(along.dot(pin).times(-1), along);
        JetVector unit = square.times(square.dot(square).inverseRoot(FOLDED));
        return joint.holdsZ() ? unit : unit.cross(along);
    }

    /** The angle from the chord to the end's tangent, split along the frame's axes. */
    Slopes slopes(JetVector frameY, JetVector frameZ) {
        if (joint.holdsY() && joint.holdsZ()) {
            JetVector x = turning(axes.x());
            Jet scale = angleOverSine(along.dot(x));
            return new Slopes(x.dot(frameY).times(scale), x.dot(frameZ).times(scale));
        }
        return new Slopes(joint.holdsZ() ? tilt(axes.y()) : null, joint.holdsY() ? tilt(axes.z()) : null);
    }

    /** The slope, towards a pin's axis, of an end that stays square to it. */
    private Jet tilt(Vector3 pin) {
        Jet sine = along.dot(turning(pin));
        double s = Math.max(-1, Math.min(1, sine.value()));
        double secant = 1 / Math.sqrt(Math.max(1 - s * s, FOLDED));
        return sine.chain(-Math.asin(s), -secant, -s * secant * secant * secant);
    }

    private JetVector turning(Vector3 direction) {
        return JetVector.turning(spins, direction, along.x().isSecondOrder());
    }

    private static Jet angleOverSine(Jet cosine) {
        double c = Math.max(cosine.value(), FOLDED - 1);
        double t = 1 - c;
        if (t > SERIES_BELOW) {
            double sineSquared = t * (1 + c);
            double value = Math.acos(c) / Math.sqrt(sineSquared);
            double slope = (c * value - 1) / sineSquared;
            return cosine.chain(value, slope, (value + 3 * c * slope) / sineSquared);
        }
        // Horner's rule for 1 + t/3 (1 + 2t/5 (1 + 3t/7 ...)), and for its derivatives to t.
        double value = 1;
        double slope = 0;
        double curvature = 0;
        for (int n = SERIES_TERMS; n > 0; n--) {
            double ratio = n / (2.0 * n + 1);
            curvature = ratio * (2 * slope + t * curvature);
            slope = ratio * (value + t * slope);
            value = 1 + ratio * t * value;
        }
        return cosine.chain(value, -slope, curvature);
    }
}
