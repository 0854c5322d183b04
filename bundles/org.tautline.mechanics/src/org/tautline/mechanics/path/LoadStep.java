package org.tautline.mechanics.path;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.SearchDirection;
import org.tautline.mechanics.iteration.Stability;
import org.tautline.mechanics.iteration.StepFailure;

/** Load control: one step to a given share of the ramp, by a linear forecast and Newton's method. */
final class LoadStep {

    /** A shortfall grows as the square of the step, so one below this share of its bound leaves room for four times it. */
    private static final double EASY = 1.0 / 20;

    private final Tangent tangent;
    private final Ramp ramp;
    private final Newton newton;
    private final StepBound bound;
    private final PathState state;

    /** The movement per share of the ramp at the end of the last step, and where that was. */
    private double @Nullable [] rate;

    private double rateAt;
    private boolean free;
    private double shortfall;

    LoadStep(Tangent tangent, Ramp ramp, Newton newton, StepBound bound, PathState state) {
        this.tangent = tangent;
        this.ramp = ramp;
        this.newton = newton;
        this.bound = bound;
        this.state = state;
    }

    /** Whether the load of the last step that was tried drives a motion which has no stiffness. */
    boolean wasFree() {
        return free;
    }

    /** Whether the tangents accounted for the last step with much to spare. */
    boolean wasEasy() {
        return shortfall < EASY;
    }

    /**
     * Balances the target's load from the accepted state, and leaves the tangent there.
     *
     * @return whether the tangents at both ends account for the step, so that it has stayed on the path
     * @throws StepFailure if it finds no stable balance
     */
    boolean take(double target) throws StepFailure {
        try {
            double step = target - state.fraction();
            shortfall = 0;
            double[] load = Predictor.load(tangent, ramp, state.fraction(), target);
            double[] leftOver = tangent.forces().outOfBalance();
            Arrays.setAll(load, unknown -> load[unknown] + leftOver[unknown]);
            // Once its history is committed a member that yields or slips shows its stiffness for unloading. The rate
            // from before that is the one along the path.
            double[] rateBefore = rateAt == state.fraction() ? rate : null;
            if (rateBefore == null && bound.watchesAnything()) {
                rateBefore = rateOf(load, step);
            }
            SearchDirection first = SearchDirection.of(tangent, load);
            free = first.free();
            balance(first, target, tangent.dofs.greatest(load));
            new Stability(tangent).requireStable();
            return rateBefore == null || staysOnPath(rateBefore, target);
        } catch (MemberException failure) {
            throw StepFailure.of(failure);
        }
    }

    private boolean staysOnPath(double[] rateBefore, double target) {
        Configuration start = state.configuration();
        Configuration end = tangent.configuration();
        double step = target - state.fraction();
        if (bound.greatestTurn(start, end) <= StepBound.NEGLIGIBLE_TURN && (target == 1 || !tangent.dofs.hasHistory)) {
            return true;
        }
        shortfall = free ? 0 : bound.shortfall(start, end, step, rateBefore, start);
        if (shortfall > 1) {
            return false;
        }
        double[] rateAfter = rateOf(Predictor.load(tangent, ramp, target, state.fraction()), -step);
        shortfall = Math.max(shortfall, bound.shortfall(start, end, step, rateAfter, end));
        if (shortfall > 1) {
            return false;
        }
        rate = rateAfter;
        rateAt = target;
        return true;
    }

    /** The movement per share of the ramp, supports included, from the load that a step of this size adds. */
    private double[] rateOf(double[] load, double step) {
        tangent.factor();
        double[] movement = tangent.solve(load);
        double[] settling = tangent.configuration().settlingRate(ramp.settlement());
        Arrays.setAll(movement, freedom -> movement[freedom] / step + settling[freedom]);
        return movement;
    }

    private void balance(SearchDirection first, double target, double stepLoad) throws StepFailure {
        Loading loading = ramp.at(target);
        Configuration start = state.settledTo(target);
        if (Sticking.succeeds(tangent, () -> newton.balance(start, first, loading, stepLoad))) {
            tangent.moveTo(tangent.configuration(), loading);
            newton.balance();
        } else {
            newton.balance(start, first, loading, stepLoad);
        }
    }
}
