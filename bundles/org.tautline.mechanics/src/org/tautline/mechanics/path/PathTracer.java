package org.tautline.mechanics.path;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.iteration.Convergence;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.Stability;
import org.tautline.mechanics.iteration.StepFailure;

/**
 * Traces an equilibrium path by arc length, through limit points and snap-backs, until one freedom reaches a value.
 *
 * <p>A step is halved if it is not smooth, if the load factor turns within it, or if the number of negative pivots
 * changes. So the steps close in on each critical point, and cross it with one that is short enough to locate it. A
 * turn of the factor is a limit point, and a change of the pivots with no such turn is a branching point.
 */
public final class PathTracer {
    /** A critical point is located to this share of the length of the path before it, and of the load factor. */
    private static final double PRECISION = 1e-5;

    /** A rough step of this share is a kink, as where a cable goes slack, and cutting it would not make it smooth. */
    private static final double KINK = 1e-3;

    /** A step of this share of the path so far is close to round-off, and is not cut for any reason. */
    private static final double SHORTEST = 1e-9;

    /** Before there is a path to measure steps against, this share of the first step stands for it. */
    private static final double NO_PATH_YET = 1e-4;

    /** The greatest turn of a member in one step, in radians. */
    private static final double REACH = 0.05;

    /** The turn in the first step of a path or a branch, which must leave a state that may have no stiffness. */
    private static final double FIRST_REACH = 0.005;

    /** The way to the goal takes at least this many steps, which makes a smooth plot. */
    private static final int LEAST_STEPS = 40;

    private static final int MOST_STEPS = 5000;

    /** A freedom stands still if it moves by less than this share of the whole motion. */
    private static final double STILL = 1e-7;

    /** A path on which a node has moved by this many times the structure's size will not come back. */
    private static final double ASTRAY = 3;

    /**
     * Where the path ends.
     *
     * @param freedom six a node
     * @param until its displacement from the drawn position, or its rotation
     * @param followsBranch whether to leave the path at its first branching point
     */
    public record Goal(int freedom, double until, boolean followsBranch) {}

    /** Told of what the path meets, while the tangent is there. */
    public interface Listener {
        void iterated(int iteration, double outOfBalance);

        void stepped(double factor, double displacement, boolean stable);

        void limit(double factor, double displacement, boolean peak);

        /** The mode, six values a node, is the way in which the other path leaves. */
        void branching(double factor, double displacement, double[] mode, boolean followed);
    }

    private final Tangent tangent;
    private final DofMap dofs;
    private final Goal goal;
    private final Listener listener;
    private final Newton newton;
    private final PathCorrector corrector;
    private final PathSmoothness smoothness;
    private final int[] withHistory;
    private final double origin;
    private PathSmoothness.End here;
    private boolean rising = true;
    private int negative;
    private boolean switched;

    /** Whether the next step leaves a point whose direction is only a guess, so that it cannot be judged by it. */
    private boolean fresh;

    private double travelled;
    private double factorScale;
    private double step;

    /** The length of the step in which the critical point that is being approached was first seen, or 0. */
    private double interrupted;

    private boolean justCut;

    /**
     * Starts from the tangent's configuration, which is balanced at the start of the ramp.
     *
     * @param withHistory the elements whose state variables are committed after each step, in order
     */
    public PathTracer(
            Tangent tangent,
            Ramp ramp,
            int[] withHistory,
            Convergence convergence,
            Settings settings,
            Goal goal,
            Listener listener) {
        this.tangent = tangent;
        this.withHistory = withHistory;
        this.goal = goal;
        this.listener = listener;
        dofs = tangent.dofs;
        newton = new Newton(tangent, convergence, settings, listener::iterated);
        corrector = new PathCorrector(tangent, ramp, newton);
        smoothness = new PathSmoothness(corrector, new StepBound(dofs, withHistory));
        corrector.moveTo(tangent.configuration().copy(), 0);
        here = new PathSmoothness.End(tangent.configuration(), 0, corrector.heading());
        origin = displacement(here);
    }

    /** Whether the loads move or strain anything. If not, there is no path. */
    public boolean hasPath() {
        return corrector.length(here.heading().direction()) > 0;
    }

    /**
     * Goes as far as it can, and leaves the tangent at the last point of the path.
     *
     * @return whether that is the goal; if not, the path has gone astray
     * @throws StepFailure if no further point can be found
     */
    public boolean trace() throws StepFailure {
        negative = here.heading().negative();
        listener.stepped(0, origin, negative == 0);
        fresh = here.heading().level();
        step = longestStep(FIRST_REACH);
        travelled = NO_PATH_YET * step;
        boolean arrived = origin == goal.until();
        for (int count = 0; count < MOST_STEPS && !arrived && !isAstray(); count++) {
            arrived = takeStep();
        }
        return arrived;
    }

    private double displacement(PathSmoothness.End point) {
        return point.configuration().movement[goal.freedom()];
    }

    private boolean isAstray() {
        double[] movement = here.configuration().movement;
        double size = Math.max(dofs.mesh.extent, Math.abs(goal.until()) * dofs.lever(goal.freedom()));
        return IntStream.range(0, dofs.mesh.nodeCount)
                .anyMatch(node -> Vector3.of(movement, 6 * node).length() > ASTRAY * size);
    }

    private double longestStep(double reach) {
        PathVector direction = here.heading().direction();
        double way = Math.max(Math.abs(goal.until() - origin), Math.abs(displacement(here) - origin));
        double turning = Math.max(corrector.reach(direction), 1 / dofs.size);
        return Math.min(reach / turning, way / LEAST_STEPS / Math.abs(direction.movement()[goal.freedom()]));
    }

    /** Adds one point to the path, and says whether it is the goal. */
    private boolean takeStep() throws StepFailure {
        while (true) {
            try {
                corrector.advance(here.heading().direction().times(step));
                corrector.correctAcross(here.heading().direction());
                boolean arrived = landIfPast();
                if (consider(false)) {
                    return arrived;
                }
            } catch (StepFailure | MemberException failed) {
                goBack();
                if (step <= PRECISION * travelled) {
                    return turnCorner(
                            failed instanceof StepFailure known ? known : StepFailure.of((MemberException) failed));
                }
            }
            goBack();
            step /= 2;
            justCut = true;
        }
    }

    private void goBack() {
        corrector.moveTo(here.configuration().copy(), here.factor());
    }

    private PathVector chord() {
        return new PathVector(
                tangent.configuration().stepFrom(here.configuration()), corrector.factor() - here.factor());
    }

    /** If the tangent's configuration lies past the goal, moves it back to the goal, and says so. */
    private boolean landIfPast() throws StepFailure {
        double reached = tangent.configuration().movement[goal.freedom()];
        if ((reached - goal.until()) * (origin - goal.until()) > 0) {
            return false;
        }
        corrector.advance(chord().times((goal.until() - reached) / (reached - displacement(here))));
        corrector.correctAt(goal.freedom(), goal.until());
        return true;
    }

    /**
     * Accepts the tangent's configuration as the next point, or says that the step must be cut.
     *
     * @param corner whether the step has turned a corner, and is to be taken as it is
     */
    private boolean consider(boolean corner) throws StepFailure {
        PathVector chord = chord();
        PathSmoothness.End end =
                new PathSmoothness.End(tangent.configuration(), corrector.factor(), corrector.headingAfter(chord));
        double scale = Math.max(factorScale, Math.abs(end.factor()));
        boolean critical =
                turns(end) || pivotChange(end) != 0 || tangent.forces().unstableMember() >= 0;
        double roughness = fresh || corner ? 0 : smoothness.roughness(here, end, chord, scale);
        boolean unchecked = corner || fresh && (switched || !critical);
        if (!unchecked && critical && !isShort(chord, scale, PRECISION)) {
            interrupted = Math.max(interrupted, step);
            return false;
        } else if (!(roughness <= 1) && !isShort(chord, scale, KINK)) {
            return false;
        }
        new Stability(tangent).requireStableMembers();
        factorScale = scale;
        travelled += corrector.length(chord);
        accept(end, critical, roughness);
        return true;
    }

    private boolean isShort(PathVector chord, double scale, double share) throws StepFailure {
        boolean isShort = corrector.length(chord) <= share * travelled && Math.abs(chord.factor()) <= share * scale;
        if (!isShort && step <= SHORTEST * travelled && corrector.length(chord) > KINK * travelled) {
            // However short the forecast, its corrections end on another part of the path.
            throw StepFailure.unbalanced(newton.judge(), tangent);
        }
        return isShort || step <= SHORTEST * travelled;
    }

    private boolean turns(PathSmoothness.End end) {
        return !end.heading().level() && end.heading().direction().factor() > 0 != rising;
    }

    /** Of a tangent that is not symmetric, only the sign of the determinant tells anything. */
    private int pivotChange(PathSmoothness.End end) {
        int change = end.heading().level() ? 0 : Math.abs(end.heading().negative() - negative);
        return tangent.isSymmetric() ? change : change % 2;
    }

    private void accept(PathSmoothness.End end, boolean critical, double roughness) {
        boolean branches = !fresh && pivotChange(end) > (turns(end) ? 1 : 0);
        if (turns(end)) {
            PathSmoothness.End extreme = fresh || here.factor() > end.factor() == rising ? here : end;
            listener.limit(extreme.factor(), displacement(extreme), rising);
            rising = !rising;
        }
        negative = end.heading().level() ? negative : end.heading().negative();
        listener.stepped(end.factor(), displacement(end), negative == 0 || !new Stability(tangent).isNegative());
        here = end;
        fresh = false;
        double growth = justCut ? interrupted > 0 ? 0.5 : 1 : Math.max(0.5, Math.min(3, 0.7 / roughness));
        step = Math.min(critical ? Math.max(step, interrupted / 2) : growth * step, longestStep(REACH));
        interrupted = critical || step > interrupted ? 0 : interrupted;
        justCut = false;
        if (branches) {
            branch();
        }
        if (withHistory.length > 0) {
            Configuration committed = here.configuration().copy();
            Arrays.stream(withHistory).forEach(committed::commit);
            here = new PathSmoothness.End(committed, here.factor(), here.heading());
            goBack();
        }
    }

    /** Reports a branching point. It takes the branch if asked to, or if only that moves the goal's freedom. */
    private void branch() {
        PathVector mode = corrector.branch(here.heading().direction(), goal.freedom());
        boolean follows =
                !switched && (goal.followsBranch() || !movesGoal(here.heading().direction()) && movesGoal(mode));
        listener.branching(here.factor(), displacement(here), mode.movement(), follows);
        if (follows) {
            double towards = mode.movement()[goal.freedom()] * (goal.until() - displacement(here));
            PathCorrector.Heading along = new PathCorrector.Heading(mode.times(towards < 0 ? -1 : 1), negative, true);
            here = new PathSmoothness.End(here.configuration(), here.factor(), along);
            switched = true;
            fresh = true;
            step = longestStep(2 * FIRST_REACH);
        }
    }

    private boolean movesGoal(PathVector direction) {
        return Math.abs(direction.movement()[goal.freedom()]) * dofs.lever(goal.freedom()) > STILL;
    }

    /**
     * Passes a corner so sharp that no point of the path lies ahead, as when a cable that holds the structure goes slack.
     * The tangent just past the corner gives the new direction. Its sense is that in which the factor turns if the
     * determinant has changed its sign; where several members change at once, the other sense is tried too.
     */
    private boolean turnCorner(StepFailure cause) throws StepFailure {
        for (int sense : new int[] {1, -1}) {
            try {
                corrector.advance(here.heading().direction().times(2 * step));
                PathCorrector.Heading beyond = corrector.heading();
                boolean rises = rising == ((beyond.negative() - negative) % 2 == 0);
                PathVector direction = beyond.direction().times(rises ? sense : -sense);
                corrector.advance(direction.times(LEAST_STEPS * step));
                corrector.correctAcross(direction);
                PathVector found = corrector.headingAfter(direction).direction();
                if (corrector.length(found.plus(-1, direction))
                        < corrector.length(found.plus(1, here.heading().direction()))) {
                    boolean arrived = landIfPast();
                    consider(true);
                    return arrived;
                }
            } catch (StepFailure | MemberException noWay) {
                // The other sense may lead on.
            }
            goBack();
        }
        throw cause;
    }
}
