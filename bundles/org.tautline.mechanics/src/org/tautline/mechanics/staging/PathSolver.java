package org.tautline.mechanics.staging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.FailureCause;
import org.tautline.mechanics.diagnosis.NodeFreedom;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.equilibrium.TracedPath;
import org.tautline.mechanics.erection.OpenStage;
import org.tautline.mechanics.erection.StageSequence;
import org.tautline.mechanics.erection.StageSolver;
import org.tautline.mechanics.iteration.StepFailure;
import org.tautline.mechanics.path.PathTracer;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Stage;

/** Runs a path analysis: it scales one stage's loads by a factor that may rise and fall, on top of a solved state. */
public final class PathSolver implements PathTracer.Listener {
    /**
     * Where the path ends.
     *
     * @param until the node's displacement from where it is drawn, or its rotation
     * @param followsBranch whether to leave the path at its first branching point
     */
    public record End(int node, Freedom freedom, double until, boolean followsBranch) {}

    /** Shown each point of the path. Keep only the values that you need: the state is as large as the structure. */
    public interface Observer {
        void reached(TracedPath.Point point, Equilibrium state);
    }

    private final StageSequence sequence;
    private final StageSolver solver;
    private final OpenStage stage;
    private final End end;
    private final NodeFreedom watched;
    private final Progress progress;
    private final Observer observer;
    private final List<TracedPath.Point> points = new ArrayList<>();
    private final List<TracedPath.Limit> limits = new ArrayList<>();
    private final List<TracedPath.Branching> branchings = new ArrayList<>();
    private int iterations;

    private PathSolver(StageSequence sequence, End end, Progress progress, Observer observer) throws NoAnswer {
        this.sequence = sequence;
        this.end = end;
        this.progress = progress;
        this.observer = observer;
        solver = sequence.next();
        stage = solver.open();
        watched = new NodeFreedom(
                stage.tangent().dofs.mesh, 6 * end.node() + end.freedom().ordinal());
    }

    /** Traces the path from the end of a stage of another analysis, which is left as it is. */
    public static TracedPath trace(
            StageOutcome start, Stage loads, End end, Settings settings, Progress progress, Observer observer) {
        StageSequence sequence = new StageSequence(start, OptionalDouble.empty(), List.of(loads), settings, progress);
        try {
            return new PathSolver(sequence, end, progress, observer).run(loads.name(), settings);
        } catch (NoAnswer stopped) {
            return new TracedPath(sequence.outcome(stopped.failure()), List.of(), List.of(), List.of());
        }
    }

    private TracedPath run(String name, Settings settings) {
        Failure failure = null;
        try {
            follow(settings);
            solver.finish(stage.state(), Map.of());
        } catch (Refusal refusal) {
            failure = stop(refusal);
        } catch (StepFailure stuck) {
            failure = stop(explain(stuck));
        } catch (MemberException thrown) {
            failure = stop(new Refusal(thrown));
        } catch (NoAnswer unsound) {
            failure = unsound.failure().kind() == Failure.Kind.MECHANISM ? null : unsound.failure();
            if (failure == null) {
                warnOfNeutralEnd();
            }
        }
        Outcome outcome = sequence.outcome(failure);
        List<StageOutcome> stages = List.of();
        if (failure == null) {
            Equilibrium last = outcome.stages().isEmpty()
                    ? stage.state()
                    : outcome.stages().get(0).state();
            stages = List.of(new StageOutcome(name, iterations, last, Map.of()));
        }
        List<Finding> warnings = new ArrayList<>(outcome.warnings());
        warnings.addAll(warnings(failure == null));
        return new TracedPath(new Outcome(stages, warnings, failure), points, limits, branchings);
    }

    /**
     * A static stage is refused if it ends with no stiffness. A path may end so: at a limit point, or on the branch of a
     * round column, which buckles alike in every direction.
     */
    private void warnOfNeutralEnd() {
        Tangent tangent = stage.tangent();
        NodeFreedom free = NodeFreedom.of(tangent.mode(tangent.factor().vanished()[0]), tangent.dofs);
        sequence.warn(free.finding("The structure has no stiffness in one motion: " + free.canMove()
                + " under these loads. The forces hold, but the displacements may not be unique."));
        stage.memberWarnings().forEach(sequence::warn);
    }

    private void follow(Settings settings) throws Refusal, StepFailure {
        Tangent tangent = stage.tangent();
        if (tangent.dofs.restraints.fixed.get(watched.freedom()) && stage.ramp().settlement()[watched.freedom()] == 0) {
            throw refusal("A support holds " + place(watched) + ", so it cannot reach " + measured(end.until())
                    + ". Name a freedom that moves.");
        }
        PathTracer tracer = new PathTracer(
                tangent,
                stage.ramp(),
                stage.withHistory(),
                stage.convergence(),
                settings,
                new PathTracer.Goal(watched.freedom(), end.until(), end.followsBranch()),
                this);
        if (!tracer.hasPath()) {
            throw refusal("Its loads move no node, so there is no path to follow.");
        } else if (!tracer.trace()) {
            throw refusal("It does not lead to " + measured(end.until()) + ".");
        }
    }

    private Refusal refusal(String message) {
        return new Refusal(Failure.Kind.NO_CONVERGENCE, watched.finding(message));
    }

    private Refusal explain(StepFailure stuck) {
        if (stuck.reason() == StepFailure.Cause.MEMBER_GIVES_WAY
                && stage.tangent()
                        .dofs
                        .law(watched.mesh().firstElement(stuck.index()))
                        .hasRotations()) {
            String message = "Member " + watched.mesh().memberName(stuck.index())
                    + " buckles between its nodes. That is a branching point, which the path cannot pass inside one"
                    + " element: give the member more divisions.";
            return new Refusal(Failure.Kind.UNSTABLE, new Finding(message, List.of(), List.of(stuck.index())));
        }
        return FailureCause.first(stuck, 1, stage.tangent(), new double[0], null, null);
    }

    private Failure stop(Refusal refusal) {
        Finding cause = refusal.finding();
        if (points.size() < 2) {
            return new Failure(refusal.kind(), cause, 0, 0, null);
        }
        TracedPath.Point last = points.get(points.size() - 1);
        double share = share(last.displacement());
        String message = "The path stops at the load factor " + Figures.of(last.factor()) + ", with " + place(watched)
                + " at " + measured(last.displacement()) + ". " + cause.message()
                + (share < 0 ? " The loads have moved it away from that end: check the sign of until." : "");
        Finding finding = new Finding(message, cause.nodes(), cause.members());
        return new Failure(refusal.kind(), finding, 0, Math.max(0, share), stage.state());
    }

    /** How much of the way from the start to the end a displacement is. */
    private double share(double displacement) {
        double origin = points.get(0).displacement();
        return origin == end.until() ? 1 : (displacement - origin) / (end.until() - origin);
    }

    private List<Finding> warnings(boolean arrived) {
        List<Finding> warnings = new ArrayList<>();
        for (TracedPath.Branching point : branchings) {
            // The table lists them all. Those past the first lie on a path that is known to be unstable.
            if (point == branchings.get(0) || point.followed()) {
                String message = "The path has a branching point at the load factor " + Figures.of(point.factor())
                        + ": the structure can buckle there, with "
                        + point.place().message() + " moving most. "
                        + (point.followed()
                                ? "The path goes on along that branch."
                                : "The path goes straight on, which a real structure would not. To see what that does,"
                                        + " set followBranch, or add an imperfection or a small side load.");
                warnings.add(new Finding(
                        message, point.place().nodes(), point.place().members()));
            }
        }
        if (arrived && !points.get(points.size() - 1).stable()) {
            warnings.add(watched.finding(
                    "The path ends in an unstable state: under these loads the structure would not stay there."));
        }
        return warnings;
    }

    private static String place(NodeFreedom place) {
        return place.subject() + " " + place.direction();
    }

    private String measured(double displacement) {
        return watched.isRotation() ? Figures.of(displacement) + " rad" : Figures.length(displacement);
    }

    @Override
    public void iterated(int iteration, double outOfBalance) {
        iterations++;
        double share =
                points.isEmpty() ? 0 : share(points.get(points.size() - 1).displacement());
        progress.iterated(0, Math.max(0, share), iteration, outOfBalance);
    }

    @Override
    public void stepped(double factor, double displacement, boolean stable) {
        TracedPath.Point point = new TracedPath.Point(factor, displacement, stable);
        points.add(point);
        observer.reached(point, stage.state());
    }

    @Override
    public void limit(double factor, double displacement, boolean peak) {
        limits.add(new TracedPath.Limit(factor, displacement, peak));
    }

    @Override
    public void branching(double factor, double displacement, double[] mode, boolean followed) {
        NodeFreedom most = NodeFreedom.of(mode, stage.tangent().dofs);
        branchings.add(new TracedPath.Branching(factor, displacement, most.finding(place(most)), followed));
    }
}
