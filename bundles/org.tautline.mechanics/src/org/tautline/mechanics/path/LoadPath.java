package org.tautline.mechanics.path;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.iteration.Convergence;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.Stability;
import org.tautline.mechanics.iteration.StepFailure;

/**
 * Follows the stable equilibrium along a ramp, with three tools.
 *
 * <ol>
 *   <li>{@link LoadStep}s. The whole ramp is tried in one, and a step is cut if it does not converge, ends unstable, or is
 *       more than the tangents at its ends account for.
 *   <li>{@link ArcLength}, where the smallest load step fails. It passes a flat stretch, or finds the critical point.
 *   <li>{@link DampedMotion} to rest, where there is no stiffness to follow or the path has ended.
 * </ol>
 *
 * Negative stiffness ends the analysis, unless cables soon catch the structure or it has not carried any load yet.
 */
public final class LoadPath {
    /** The smallest load step, as a share of the ramp. */
    public static final double SMALLEST_STEP = 1e-6;

    /** The smallest load step as a share of the load carried, and so the precision of a critical load. */
    private static final double LIMIT_PRECISION = 2e-4;

    /** The load under which a start with no stiffness moves to rest: small, yet large enough to tension its cables. */
    private static final double STARTING_LOAD = 1.0 / 16;

    /** A start that still gives way under this load is unstable under any. */
    private static final double LEAST_STARTING_LOAD = 1.0 / 4096;

    /** A critical point is left under this share more load, so that its negative stiffness stands clear of round-off. */
    private static final double OVERLOAD = 5e-3;

    /**
     * Struts that hang in cables may buckle gradually, as the posts of a spoked wheel do. The cables have caught them if
     * they then carry this multiple of the critical load.
     */
    private static final double CAUGHT_LOAD = 1.5;

    /** A path on which the iterations fail this often for no clear cause is given up, and not crawled along. */
    private static final int UNEXPLAINED_BREAKS = 12;

    /** Yield and friction depend on the path, which is followed in at least this many steps. */
    private static final int HISTORY_STEPS = 10;

    /** Told of each iteration, and of each accepted step while the tangent is at its configuration. */
    public interface Listener {
        void iterated(double fraction, int iteration, double outOfBalance);

        void stepped(double fraction);
    }

    /** A structure that has buckled onto a stable branch, which is followed to see whether cables catch it. */
    private record Buckling(PathState.Mark at, StepFailure failure, GivingWay record) {}

    private final Tangent tangent;
    private final DofMap dofs;
    private final Ramp ramp;
    private final Listener listener;
    private final Newton newton;
    private final StepBound bound;
    private final PathState state;
    private final LoadStep loadStep;
    private final double greatestStep;
    private final List<Departure> departures = new ArrayList<>();

    private double end = 1;
    private double target;
    private @Nullable Buckling buckling;
    private boolean movedFreely;
    private int unexplainedBreaks;

    /**
     * Starts from the tangent's configuration, which balances the start of the ramp.
     *
     * @param withHistory the elements whose state variables are committed after each step but the last, in order
     */
    public LoadPath(
            Tangent tangent,
            Ramp ramp,
            int[] withHistory,
            Convergence convergence,
            Settings settings,
            Listener listener) {
        this.tangent = tangent;
        this.ramp = ramp;
        this.listener = listener;
        dofs = tangent.dofs;
        newton = new Newton(
                tangent,
                convergence,
                settings,
                (iteration, left) -> listener.iterated(Math.min(target, 1), iteration, left));
        bound = new StepBound(dofs, withHistory);
        state = new PathState(tangent, ramp, withHistory);
        loadStep = new LoadStep(tangent, ramp, newton, bound, state);
        int leastSteps = Math.max(settings.minimumSteps(), withHistory.length > 0 ? HISTORY_STEPS : 1);
        greatestStep = 1.0 / Math.max(leastSteps, (int) Math.ceil(ramp.greatestTurn() / DofMap.REACH));
    }

    /** How much of the ramp has been carried. */
    public double fraction() {
        return state.fraction();
    }

    /** The unstable states that the structure has left on its way. */
    public List<Departure> departures() {
        return List.copyOf(departures);
    }

    /** Whether some of the way was a motion with no stiffness against it. */
    public boolean movedFreely() {
        return movedFreely;
    }

    /** Goes to the end of the ramp, or as far as it can. Either way the tangent is left at the last balanced state. */
    public void follow() throws StepFailure {
        try {
            advance(greatestStep);
            Buckling uncaught = buckling;
            if (uncaught != null) {
                // It would make no sense to refuse a load because a greater one is needed to bring the cables into
                // play.
                PathState.Mark answer = state.mark();
                Departure here = uncaught.record().departure(uncaught.at().fraction());
                int known = departures.size();
                end = CAUGHT_LOAD * uncaught.at().fraction();
                advance(OVERLOAD);
                if (buckling != null || here == null) {
                    throw uncaught.failure();
                }
                departures.subList(known, departures.size()).clear();
                departures.add(here);
                state.goBackTo(answer);
            }
        } catch (StepFailure failure) {
            Buckling uncaught = buckling;
            state.goBackTo(uncaught == null ? state.mark() : uncaught.at());
            throw uncaught == null ? failure : uncaught.failure();
        }
    }

    private void advance(double firstStep) throws StepFailure {
        double step = firstStep;
        // A path that never looks smooth, as with a loose part, is not crawled along: this grows while motions are
        // harmless.
        double roughStep = 0;
        boolean justCut = false;
        StepFailure cause = null;
        while (fraction() < end && (end == 1 || buckling != null)) {
            target = fraction() + step > end - SMALLEST_STEP / 2 ? end : fraction() + step;
            step = target - fraction();
            boolean smooth = false;
            try {
                smooth = loadStep.take(target);
            } catch (StepFailure failure) {
                cause = clearer(cause, failure);
            }
            if (smooth) {
                movedFreely |= loadStep.wasFree();
                accept(target);
                step = Math.min(step * growth(justCut, cause != null), greatestStep);
                cause = justCut ? cause : null;
                justCut = false;
                roughStep = 0;
            } else if (passBreak(step, step <= roughStep, cause)) {
                step = Math.min(2 * step, greatestStep);
                cause = null;
                justCut = false;
                roughStep = step * (1 + LIMIT_PRECISION);
            } else {
                step = fraction() == 0 && loadStep.wasFree() ? Math.min(step / 4, STARTING_LOAD) : step / 4;
                justCut = true;
                roughStep = 0;
            }
        }
    }

    /** The factor on a step that has succeeded. It stays small after a cut, above all where the iterations had failed. */
    private int growth(boolean justCut, boolean afterFailure) {
        if (justCut) {
            return loadStep.wasEasy() && !afterFailure ? 2 : 1;
        }
        return loadStep.wasEasy() && !afterFailure ? 4 : 2;
    }

    /** Close to a limit the iterations may fail to settle without showing why, so an earlier cause can be the better. */
    private static StepFailure clearer(@Nullable StepFailure earlier, StepFailure later) {
        return earlier == null || !later.isUnexplained() ? later : earlier;
    }

    /**
     * Deals with a load step that has failed.
     *
     * @param rough whether the last break was harmless, and no smooth step has followed it
     * @param cause why the step failed, or null if it only left the path
     * @return whether the path has got further; if not, a smaller load step is to be tried
     * @throws StepFailure if the path ends here
     */
    private boolean passBreak(double step, boolean rough, @Nullable StepFailure cause) throws StepFailure {
        state.goBack();
        boolean free = loadStep.wasFree();

        boolean loose = free || isSingular();
        // A start that cannot take the smallest step smoothly has no stiffness to speak of either.
        boolean looseStart = fraction() == 0 && (loose || step <= SMALLEST_STEP);
        double least = looseStart ? LEAST_STARTING_LOAD : Math.max(SMALLEST_STEP, LIMIT_PRECISION * fraction());
        boolean last = step <= least * (1 + LIMIT_PRECISION);
        boolean hardStart = looseStart || fraction() == 0 && dofs.hasCables && cause != null;
        if (cause != null && isHopeless(cause, last)) {
            throw cause;
        } else if (last && !free && !looseStart) {
            return passCriticalPoint(cause);
        } else if (!last && !(rough && loose) && !(hardStart && step <= STARTING_LOAD)) {
            return false;
        }
        return passByMotion(looseStart, last, cause);
    }

    private boolean isHopeless(StepFailure cause, boolean last) {
        // What runs away at once does so under any load, unless it is because something yields or lifts off.
        return cause.reason() == StepFailure.Cause.RUNAWAY
                        && loadStep.wasFree()
                        && !dofs.hasHistory
                        && !dofs.constraints.hasContacts()
                || last && cause.isUnexplained() && ++unexplainedBreaks > UNEXPLAINED_BREAKS;
    }

    private boolean isSingular() {
        return tangent.factor().vanished().length > 0 || new Stability(tangent).isNegative();
    }

    /** Goes on by damped motion where there is no stiffness. If that is refused, only the smallest step ends the path. */
    private boolean passByMotion(boolean looseStart, boolean last, @Nullable StepFailure cause) throws StepFailure {
        try {
            moveToRest(
                    new GivingWay(tangent, bound, state.settledTo(target)),
                    new DampedMotion.Rules(looseStart, looseStart && last, false, false));
        } catch (StepFailure unrested) {
            state.goBack();
            if (last) {
                throw clearer(cause, unrested);
            }
            return false;
        }
        accept(target);
        return true;
    }

    /** Goes on by arc length where no load step is small enough, and by damped motion from where that ends. */
    private boolean passCriticalPoint(@Nullable StepFailure cause) throws StepFailure {
        GivingWay record = new ArcLength(tangent, ramp, newton, bound).approach(state, target, end, this::accept);
        StepFailure critical = record.first();
        if (critical == null && fraction() >= target) {
            return true;
        }
        PathState.Mark at = state.mark();
        target = critical == null ? target : Math.min(end, Math.max(target, fraction() * (1 + OVERLOAD)));
        boolean gradual = critical != null && critical.reason() == StepFailure.Cause.BRANCHING_POINT && dofs.hasCables;
        try {
            GivingWay uncaught = moveToRest(record, new DampedMotion.Rules(false, false, gradual, critical != null));
            if (uncaught != null && critical != null && buckling == null) {
                buckling = new Buckling(at, critical, uncaught);
            }
        } catch (StepFailure unrested) {
            throw critical == null
                    ? clearer(cause, unrested)
                    : critical.withSequel(unrested).withSequel(cause);
        }
        accept(target);
        return true;
    }

    /**
     * Lets the structure move to rest under the target's load, and leaves the tangent there.
     *
     * @return the record of a structure that has given way and is not caught yet, where the rules allow that
     */
    private @Nullable GivingWay moveToRest(GivingWay record, DampedMotion.Rules rules) throws StepFailure {
        Loading loading = ramp.at(target);
        Configuration start = state.settledTo(target);
        GivingWay stuck = new GivingWay(tangent, bound, start);
        Departure beforeSlip = null;
        try {
            if (Sticking.succeeds(tangent, () -> DampedMotion.toRest(tangent, newton, stuck, start, loading, rules))) {
                beforeSlip = stuck.departure(fraction());
                DampedMotion.toRest(tangent, newton, record, tangent.configuration(), loading, rules);
            } else {
                DampedMotion.toRest(tangent, newton, record, start, loading, rules);
            }
        } catch (MemberException failure) {
            throw StepFailure.of(failure);
        }
        movedFreely = true;
        Departure departure = record.departure(fraction());
        if (departure != null && departure.catcher() < 0 && rules.gradual()) {
            return record;
        }
        Departure told = departure == null ? beforeSlip : departure;
        if (told != null) {
            departures.add(told);
        }
        return null;
    }

    private void accept(double carried) throws StepFailure {
        state.accept(carried);
        Buckling watched = buckling;
        if (watched != null) {
            watched.record().noteTurn();
            watched.record().noteSlackCables();
            Departure departure = watched.record().departure(watched.at().fraction());
            if (departure == null || departure.turn() > DampedMotion.CAUGHT_TURN) {
                throw watched.failure();
            } else if (departure.catcher() >= 0
                    || !departure.stands() && carried >= CAUGHT_LOAD * departure.fraction()) {
                departures.add(departure);
                buckling = null;
            }
        }
        if (buckling == null && end == 1) {
            listener.stepped(carried);
        }
        if (carried < 1) {
            state.commit();
        }
    }
}
