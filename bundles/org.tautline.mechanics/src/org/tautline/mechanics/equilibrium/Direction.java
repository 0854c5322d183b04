package org.tautline.mechanics.equilibrium;

import org.tautline.mechanics.linear.Pivots;

/**
 * The way that one iteration goes.
 *
 * <p>It is Newton's step where the tangent is sound. Where the tangent is singular, indefinite or so soft that the step
 * leaves all reason, every member is lent a tension in proportion to the out-of-balance force. That changes the way and
 * never the answer, and it fades as balance is approached.
 *
 * @param step six values a node, cut to {@link Tolerances#REACH}
 * @param share how much of the step was left by that cut
 * @param reach the greatest turn or change of a chord in the step
 * @param free whether the forces push along a motion that has no stiffness
 * @param overreaches whether there is stiffness, but so little that Newton's step would be out of reach
 */
record Direction(double[] step, double share, double reach, boolean free, boolean overreaches) {
    /** A step of up to this many times the reach is shortened; a longer one is not trusted even for its direction. */
    private static final double TRUSTED = 10;

    /** Holding a freedom that has no stiffness is harmless if it takes less than this share of the load. */
    private static final double HARMLESS_HOLD = 1e-3;

    private static final int STEADYING_TRIES = 30;

    /** The direction in which forces by unknown move the tangent's pose. */
    static Direction of(Tangent tangent, double[] load) {
        Layout layout = tangent.layout;
        double force = layout.greatest(load);
        // Slipping friction has negative pivots in a sound tangent.
        boolean sound = layout.hasHistory && !tangent.isSymmetric() || !new Stability(tangent).isNegative();
        Pivots pivots = tangent.factor();
        double[] step = tangent.solve(load);
        boolean free = tangent.holdingForce(pivots, step) > HARMLESS_HOLD * force;
        double reach = layout.reach(step, tangent.pose(), tangent.loading());
        boolean overreaches = !free && reach > Tolerances.REACH;
        if (force > 0 && (free || !sound || !(reach <= TRUSTED * Tolerances.REACH))) {
            step = steadied(tangent, load, force);
            reach = layout.reach(step, tangent.pose(), tangent.loading());
        }
        double share = Math.min(1, Tolerances.REACH / reach);
        for (int freedom = 0; freedom < step.length; freedom++) {
            step[freedom] *= share;
        }
        return new Direction(step, share, share * reach, free, overreaches);
    }

    /** The step with the least lent tension that leaves no stiffness negative, and none lost in round-off. */
    private static double[] steadied(Tangent tangent, double[] load, double force) {
        double tension = force / Tolerances.REACH;
        for (int tries = 1; ; tries++, tension *= 4) {
            Pivots pivots = tangent.factorSteadied(tension);
            if (pivots.negative().length == 0 || tries == STEADYING_TRIES) {
                double[] step = tangent.solve(load);
                if (tangent.holdingForce(pivots, step) <= HARMLESS_HOLD * force || tries == STEADYING_TRIES) {
                    return step;
                }
            }
        }
    }
}
