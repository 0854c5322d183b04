package org.tautline.mechanics.equilibrium;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.Figures;

/**
 * Iterates from a pose to balance under a constant loading, by K d = r with the tangent K and the out-of-balance r.
 */
final class Newton {
    /** Iterations that gain nothing this close to balance have met the noise of the elements. */
    private static final int STAGNANT = 4;

    /** The iterations after which cables are softened, and that each degree of softness gets. */
    private static final int BEFORE_SOFTENING = 80;

    /** The softest cables stretch by about this under the step's load. */
    private static final double SOFT_STRAIN = 0.05;

    private static final double STIFFENING = 4;
    private static final double SOFT_TOLERANCE = 1e-2;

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

    /** A move from a pose close to the path. */
    record Stride(Pose from, Direction direction) {}

    private final List<Stride> strides = new ArrayList<>();
    private final Tangent tangent;
    private final Layout layout;
    private final Stability stability;
    private final Convergence convergence;
    private final Settings settings;
    private boolean falling;
    private boolean wary;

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
    void balance(Pose start, Direction first, Loading loading, double stepLoad, Watcher watcher) throws Setback {
        advance(start, first, 1, loading);
        strides.clear();
        falling = first.free();
        wary = false;
        if (iterate(
                stepLoad, settings.tolerance(), Math.min(BEFORE_SOFTENING, settings.maximumIterations()), watcher)) {
            return;
        }
        wary = layout.hasCables;
        if (layout.hasCables && settings.maximumIterations() > BEFORE_SOFTENING) {
            settleSoftened(stepLoad, watcher);
        }
        if (!iterate(stepLoad, settings.tolerance(), settings.maximumIterations() - BEFORE_SOFTENING, watcher)) {
            throw unbalanced(convergence.judge(tangent));
        }
    }

    /**
     * Many stiff cables close to slack can flip for ever. Softer ones find out which of them work, and are then stiffened
     * again by degrees. This only gives a better start: the answer is judged with the true stiffness.
     */
    private void settleSoftened(double stepLoad, Watcher watcher) throws Setback {
        double stiffest = Arrays.stream(layout.freedomOf)
                .mapToDouble(freedom -> tangent.nodeStiffness(freedom / 6) * layout.nodeLength[freedom / 6])
                .max()
                .orElse(0);
        Loading loading = tangent.loading();
        try {
            for (double share = stepLoad / (SOFT_STRAIN * stiffest); share > 0 && share < 1; share *= STIFFENING) {
                tangent.assembler.softenCables(share);
                tangent.moveTo(tangent.pose(), loading);
                iterate(stepLoad, SOFT_TOLERANCE, BEFORE_SOFTENING, watcher);
            }
        } finally {
            tangent.assembler.softenCables(1);
        }
        tangent.moveTo(tangent.pose(), loading);
    }

    /** Iterates from the tangent's pose, and says whether it came within the tolerance. */
    private boolean iterate(double stepLoad, double tolerance, int limit, Watcher watcher) throws Setback {
        Loading loading = tangent.loading();
        double longest = 0;
        Pace pace = new Pace(layout.hasHistory, wary);
        double[] travel = new double[tangent.pose().movement.length];
        for (int iteration = 1; ; iteration++) {
            Convergence.Verdict verdict = convergence.judge(tangent);
            watcher.iterated(iteration, verdict.excess() * settings.tolerance());
            double left = layout.greatest(tangent.forces().outOfBalance());
            int sinceBest = pace.note(left);
            boolean nearPath = layout.takesCompression && left <= NEAR_PATH * stepLoad;
            if (verdict.excess() * settings.tolerance() <= tolerance
                    || sinceBest >= STAGNANT
                            && verdict.excess() <= Tolerances.STAGNATION
                            && !verdict.lostInRoundOff()) {
                return true;
            }
            if (iteration >= limit) {
                return false;
            } else if (verdict.lostInRoundOff() && sinceBest >= Pace.PATIENCE) {
                throw unbalanced(verdict);
            }
            // A fall is no path of equilibrium, so the stiffness along it tells nothing.
            if (nearPath && !falling && stability.isNegativeBeyond(ACCIDENT * stepLoad + left)) {
                throw stability.givingWay();
            }

            Direction direction = Direction.of(tangent, tangent.forces().outOfBalance(), pace.caution());
            double share = pace.searches() ? LineSearch.share(tangent, direction) : 1;
            pace.searched(share);
            if (nearPath && direction.reach() > longest) {
                longest = direction.reach();
                strides.add(new Stride(tangent.pose(), direction));
            }
            if (direction.free()) {
                watchForRunaway(travel, direction.step(), share);
            }
            advance(tangent.pose(), direction, share, loading);
        }
    }

    /** The moves with which the last balancing set out from the path, each longer than the one before. */
    List<Stride> strides() {
        return strides;
    }

    private void advance(Pose from, Direction direction, double share, Loading loading) throws Setback {
        for (int retreat = 0; ; retreat++) {
            try {
                tangent.moveTo(from.moved(direction.move(Math.scalb(share, -retreat)), 1), loading);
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
