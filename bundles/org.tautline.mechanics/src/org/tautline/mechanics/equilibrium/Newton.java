package org.tautline.mechanics.equilibrium;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.Figures;

/**
 * Iterates from a pose to balance under a constant loading, by K d = r with the tangent K and the out-of-balance r.
 */
final class Newton {
    /** Iterations that gain nothing this close to balance have met the noise of the elements. */
    private static final int STAGNANT = 4;

    /** How often a step is halved to stay where every member has an answer. */
    private static final int RETREATS = 10;

    /** Forces are those of the path, not of an overshoot, while less than this multiple of the step's load is left. */
    private static final double NEAR_PATH = 2;

    /** Negative stiffness that this share of the step's load would steady is an accident of the iteration. */
    static final double ACCIDENT = 0.3;

    /** Told of each iteration. */
    interface Watcher {
        void iterated(int iteration, double outOfBalance);
    }

    /** A move of six values a node, from a pose close to the path. */
    record Stride(Pose from, double[] step) {}

    private final List<Stride> strides = new ArrayList<>();
    private final Tangent tangent;
    private final Layout layout;
    private final Stability stability;
    private final Convergence convergence;
    private final Settings settings;

    Newton(Tangent tangent, Convergence convergence, Settings settings) {
        this.tangent = tangent;
        this.convergence = convergence;
        this.settings = settings;
        layout = tangent.layout;
        stability = new Stability(tangent);
    }

    /**
     * Takes a first step from a pose and iterates, leaving the tangent at the balanced pose.
     *
     * @param stepLoad the greatest force that the load step adds
     */
    void balance(Pose start, double[] firstStep, Loading loading, double stepLoad, Watcher watcher) throws Setback {
        advance(start, firstStep, 1, loading);
        strides.clear();
        double longest = 0;
        Pace pace = new Pace(layout.hasHistory);
        double[] travel = new double[firstStep.length];
        for (int iteration = 1; ; iteration++) {
            Convergence.Verdict verdict = convergence.judge(tangent);
            watcher.iterated(iteration, verdict.excess() * settings.tolerance());
            double left = layout.greatest(tangent.forces().outOfBalance());
            int sinceBest = pace.note(left);
            boolean nearPath = layout.takesCompression && left <= NEAR_PATH * stepLoad;
            if (verdict.excess() <= 1
                    || sinceBest >= STAGNANT
                            && verdict.excess() <= Tolerances.STAGNATION
                            && !verdict.lostInRoundOff()) {
                return;
            }
            if (iteration >= settings.maximumIterations() || verdict.lostInRoundOff() && sinceBest >= Pace.PATIENCE) {
                throw unbalanced(verdict);
            }
            if (nearPath && stability.isNegativeBeyond(ACCIDENT * stepLoad)) {
                throw stability.givingWay();
            }

            Direction direction = Direction.of(tangent, tangent.forces().outOfBalance());
            double share = pace.searches() ? LineSearch.share(tangent, direction.step()) : 1;
            if (nearPath && direction.reach() > longest) {
                longest = direction.reach();
                strides.add(new Stride(tangent.pose(), direction.step()));
            }
            if (direction.free()) {
                watchForRunaway(travel, direction.step(), share);
            }
            advance(tangent.pose(), direction.step(), share, loading);
        }
    }

    /** The moves with which the last balancing set out from the path, each longer than the one before. */
    List<Stride> strides() {
        return strides;
    }

    private void advance(Pose from, double[] step, double share, Loading loading) throws Setback {
        for (int retreat = 0; ; retreat++) {
            try {
                tangent.moveTo(from.moved(step, Math.scalb(share, -retreat)), loading);
                return;
            } catch (MemberException failure) {
                if (retreat == RETREATS) {
                    throw new Setback(failure);
                }
            }
        }
    }

    private void watchForRunaway(double[] travel, double[] step, double share) throws Setback {
        boolean gone = false;
        for (int freedom : layout.freedomOf) {
            travel[freedom] += share * step[freedom];
            gone |= Math.abs(travel[freedom])
                    > (freedom % 6 < 3 ? Tolerances.RUNAWAY_DISTANCE * layout.size : Tolerances.RUNAWAY_TURN);
        }
        if (gone) {
            throw Mechanisms.setback(Place.of(travel, layout));
        }
    }

    private Setback unbalanced(Convergence.Verdict verdict) {
        Place place = new Place(layout.mesh, verdict.freedom());
        double left = Math.abs(tangent.forces().outOfBalance()[layout.unknownOf[verdict.freedom()]]);
        String remedy = verdict.lostInRoundOff()
                ? " A member there is so stiff that the loads are lost in round-off: make it less stiff."
                : "";
        return new Setback(
                Failure.Kind.NO_CONVERGENCE,
                place.finding("No equilibrium was found: " + place.subject() + " stays out of balance by "
                        + Figures.of(left) + " " + place.direction() + "." + remedy));
    }
}
