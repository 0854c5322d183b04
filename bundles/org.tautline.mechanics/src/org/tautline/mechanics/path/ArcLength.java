package org.tautline.mechanics.path;

import java.util.Arrays;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.iteration.Convergence;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.Stability;
import org.tautline.mechanics.iteration.StepFailure;

/**
 * Follows the path with the load factor as one more unknown, after Riks, so that it can pass where the load hardly
 * rises, or falls. Each step goes a set distance along the tangent, and its corrections stay square to that tangent:
 *
 * <pre>d = K⁻¹ r + dλ K⁻¹ p,   t · d = 0</pre>
 *
 * with the out-of-balance force r, the load p per share λ of the ramp, and the tangent t = K⁻¹ p at the step's start.
 */
final class ArcLength {
    /** The share of the ramp over which its load is differenced. */
    private static final double LOAD_PROBE = 1e-3;

    /** A short step from a balanced state converges within this many corrections, unless it meets a kink. */
    private static final int CORRECTIONS = 12;

    /** The steps in which to approach a critical point, each twice as long as the last. */
    private static final int STEPS = 14;

    /** The reach of the first of these and of the longest, about in radians. */
    private static final double FIRST_REACH = StepBound.NEGLIGIBLE_TURN / 8;

    private static final double GREATEST_REACH = 2 * StepBound.NEGLIGIBLE_TURN;

    /** Takes a stable state that carries more load, while the tangent is at it. */
    interface Acceptor {
        void accept(double fraction) throws StepFailure;
    }

    private final Tangent tangent;
    private final Ramp ramp;
    private final Newton newton;
    private final StepBound bound;

    ArcLength(Tangent tangent, Ramp ramp, Newton newton, StepBound bound) {
        this.bound = bound;
        this.tangent = tangent;
        this.ramp = ramp;
        this.newton = newton;
    }

    /**
     * Goes on from the accepted state until a target's load is carried, or the path ends. The tangent is left at the last
     * stable state.
     *
     * @param end the share of the ramp that must not be passed
     * @return the record of the critical point that ends the path; it holds none if the target was reached, or if a kink
     *     stopped the steps
     */
    GivingWay approach(PathState state, double target, double end, Acceptor acceptor) throws StepFailure {
        Stability stability = new Stability(tangent);
        double reach = FIRST_REACH;
        for (int count = 0; count < STEPS && state.fraction() < target; count++) {
            double from = state.fraction();
            double carried = from;
            GivingWay record = new GivingWay(tangent, bound, state.configuration());
            try {
                double[] heading = rate(from);
                double change = reach / tangent.dofs.reach(heading, state.configuration(), tangent.loading());
                double reached = step(from, heading, Math.min(change, Math.min(2 * (target - from), end - from)));
                if (stability.isUnstable()) {
                    boolean falls = product(heading, rate(reached)) < 0;
                    record.note(stability.givingWay(
                            falls ? StepFailure.Cause.LIMIT_POINT : StepFailure.Cause.BRANCHING_POINT));
                } else {
                    newton.balance();
                    stability.requireStable();
                    carried = bound.greatestTurn(state.configuration(), tangent.configuration()) <= 2 * reach
                            ? reached
                            : from;
                }
            } catch (StepFailure | MemberException atAKink) {
                carried = from;
            }
            if (carried <= from || carried > end) {
                state.goBack();
                return record;
            }
            acceptor.accept(carried);
            reach = Math.min(2 * reach, GREATEST_REACH);
        }
        return new GivingWay(tangent, bound, state.configuration());
    }

    /** The movement per share of the ramp, six values a node, at the tangent's configuration. Supports stand still in it. */
    private double[] rate(double fraction) {
        double[] load = Predictor.load(tangent, ramp, fraction, fraction + LOAD_PROBE);
        Arrays.setAll(load, unknown -> load[unknown] / LOAD_PROBE);
        tangent.factor();
        return tangent.solve(load);
    }

    /**
     * Makes one step from the tangent's configuration, and leaves the tangent at its end, balanced but for round-off.
     *
     * @param heading the {@link #rate} at the start
     * @param change the change of the load factor that the heading forecasts for the step; negative on a falling branch
     * @return the share of the ramp that acts at the end
     */
    private double step(double fraction, double[] heading, double change) throws StepFailure {
        double reached = fraction + change;
        move(heading, change, change, reached);
        for (int iteration = 1; ; iteration++) {
            Convergence.Verdict verdict = newton.judge(iteration);
            if (verdict.excess() <= 1 || verdict.lostInRoundOff()) {
                return reached;
            }
            double[] rate = rate(reached);
            double[] correction = tangent.solve(tangent.forces().outOfBalance());
            double more = -product(heading, correction) / product(heading, rate);
            if (iteration == CORRECTIONS || !(Math.abs(more) <= 1)) {
                throw StepFailure.unbalanced(verdict, tangent);
            }
            Arrays.setAll(correction, freedom -> correction[freedom] + more * rate[freedom]);
            reached += more;
            move(correction, 1, more, reached);
        }
    }

    private void move(double[] step, double factor, double change, double reached) {
        tangent.moveTo(
                tangent.configuration().moved(step, factor).settled(ramp.settlement(), change), ramp.at(reached));
    }

    /** The scalar product of two movements, with turns taken over the length of their nodes' members. */
    private double product(double[] one, double[] other) {
        double sum = 0;
        for (int freedom : tangent.dofs.freedomOf) {
            sum += one[freedom] * other[freedom] * Math.pow(tangent.dofs.lever(freedom), 2);
        }
        return sum;
    }
}
