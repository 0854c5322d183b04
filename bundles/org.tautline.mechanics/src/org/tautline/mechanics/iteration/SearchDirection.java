package org.tautline.mechanics.iteration;

import java.util.Arrays;
import org.tautline.mechanics.assembly.ContactSearch;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.linear.Pivots;

/**
 * The way that one iteration goes.
 *
 * <p>It is Newton's step where the tangent is sound. Where the tangent is singular, indefinite or so soft that the step
 * leaves all reason, every member gets the stiffness of a tension in proportion to the out-of-balance force. That changes the way and
 * never the answer, and it fades as balance is approached.
 *
 * @param step six values a node, cut to {@link Tolerances#REACH}
 * @param correction the second-order correction, which makes an arc of the step
 * @param free whether the forces push along a motion that has no stiffness
 */
public record SearchDirection(double[] step, double[] correction, boolean free) {
    /** A step of up to this many times the reach is shortened; a longer one is not trusted even for its direction. */
    private static final double TRUSTED = 10;

    /** Holding a freedom that has no stiffness is harmless if it takes less than this share of the load. */
    public static final double HARMLESS_HOLD = 1e-6;

    /** The first stabilising tension, over the out-of-balance force. More would drag on the parts that are sound. */
    private static final double FIRST_TENSION = 0.1;

    private static final int STABILISING_TRIES = 30;

    /** The direction in which forces by unknown move the tangent's configuration. */
    public static SearchDirection of(Tangent tangent, double[] load) {
        return of(tangent, load, 0);
    }

    /** The same, with at least this multiple of the greatest force as a stabilising tension. */
    public static SearchDirection of(Tangent tangent, double[] load, double stabilisation) {
        DofMap dofs = tangent.dofs;
        double force = dofs.greatest(load);
        ContactSearch search = new ContactSearch(tangent, load);
        double[] step;
        boolean free;
        double reach;
        do {
            search.hold();
            boolean sound = !new Stability(tangent).isUnstable();
            // The test of stability may have moved the tangent.
            search.hold();
            Pivots pivots = tangent.factor();
            step = search.solve();
            free = tangent.holdingForce(pivots, step) > HARMLESS_HOLD * force;
            reach = dofs.reach(step, tangent.configuration(), tangent.loading());
            if (force > 0 && (free || !sound || stabilisation > 0 || !(reach <= TRUSTED * DofMap.REACH))) {
                step = stabilised(tangent, search, force, stabilisation > 0 ? stabilisation : FIRST_TENSION);
                reach = dofs.reach(step, tangent.configuration(), tangent.loading());
            }
        } while (search.revise(step));
        double share = Math.min(1, DofMap.REACH / reach);
        for (int freedom = 0; freedom < step.length; freedom++) {
            step[freedom] *= share;
        }
        return new SearchDirection(step, SecondOrderCorrection.of(tangent, step, share * reach, force), free);
    }

    /** The move to a point of the arc, from 0 at its start to 1 at its end. */
    public double[] move(double part) {
        double[] move = new double[step.length];
        Arrays.setAll(move, freedom -> part * (step[freedom] + part * correction[freedom]));
        return move;
    }

    /** The direction of the arc at a point. */
    public double[] heading(double part) {
        double[] heading = new double[step.length];
        Arrays.setAll(heading, freedom -> step[freedom] + 2 * part * correction[freedom]);
        return heading;
    }

    /** The step with the least stabilising tension that leaves no stiffness negative, and none lost in round-off. */
    private static double[] stabilised(Tangent tangent, ContactSearch search, double force, double least) {
        double tension = least * force;
        for (int tries = 1; ; tries++, tension *= 4) {
            Pivots pivots = tangent.factorStabilised(tension);
            if (pivots.negative().length == 0 || tries == STABILISING_TRIES) {
                double[] step = search.solve();
                if (tangent.holdingForce(pivots, step) <= HARMLESS_HOLD * force || tries == STABILISING_TRIES) {
                    return step;
                }
            }
        }
    }
}
