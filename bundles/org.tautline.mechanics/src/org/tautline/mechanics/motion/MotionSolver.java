package org.tautline.mechanics.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Listing;
import org.tautline.mechanics.assembly.Mesh;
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
import org.tautline.mechanics.iteration.Stability;
import org.tautline.mechanics.iteration.StepFailure;

/** Runs a time history, and says what an engineer needs to know about it. */
public final class MotionSolver {
    /** The name of its one stage. */
    public static final String STAGE = "end of the motion";

    /** An energy balance that misses by more than this share is worth a warning. */
    private static final double ENERGY_ERROR = 0.05;

    /** A motion that gains this share of its energy is no answer. */
    private static final double ENERGY_GAIN = 0.5;

    /** Every so many steps, the state is looked over for members outside their theory and for instability. */
    private static final int LOOK_EVERY = 16;

    /** An instability is worth a warning once a disturbance would have grown by e to this power. */
    private static final double GROWTH = 1;

    private final MotionProblem problem;
    private final MotionObserver observer;
    private final Equilibrium start;
    private final MotionSetup.Divided divided;
    private final EquationOfMotion equation;
    private final EnergyAccount account;
    private final MovingState.Source source;
    private final TimeStepper stepper;
    private final Mesh mesh;

    /** The first warning of each member's element. */
    private final Map<List<Integer>, Finding> memberWarnings = new LinkedHashMap<>();

    private Consumer<MotionObserver.Sample> samples = sample -> {};
    private @Nullable Finding instability;
    private double unstableSince = Double.POSITIVE_INFINITY;

    private MotionSolver(
            MotionSetup setup, MotionProblem problem, Settings settings, Progress progress, MotionObserver observer) {
        this.problem = problem;
        this.observer = observer;
        start = setup.start.state();
        divided = setup.divide(problem);
        equation = new EquationOfMotion(divided.model(), divided.forcing(), problem, progress);
        account = new EnergyAccount(equation);
        source = new MovingState.Source(divided.model(), equation, problem.masses(), start);
        stepper = new TimeStepper(equation, divided.scale(), problem.duration(), settings, progress, this::reached);
        mesh = equation.dofs.mesh;
    }

    /** Follows the motion from rest at the end of a stage of another analysis, which is left as it is. */
    public static MotionOutcome run(
            StageOutcome start, MotionProblem problem, Settings settings, Progress progress, MotionObserver observer) {
        try {
            MotionSetup setup = new MotionSetup(start, problem, settings, progress);
            MotionSolver solver = new MotionSolver(setup, problem, settings, progress, observer);
            MotionOutcome outcome = solver.follow(new ArrayList<>());
            if (outcome.outcome().failure() == null || !solver.dividesSlidingCable()) {
                return outcome;
            }
            // A cut cannot pass a roller, so a cable that runs far must stay whole.
            Finding warning = new Finding(
                    "The motion could not be followed with the sliding cables divided, as happens when one runs far over its"
                            + " rollers. So every cable has its mass at its nodes, as with cableModes=\"false\": none vibrates"
                            + " between them, and the inertia of running cable is left out.",
                    List.of(),
                    List.of());
            return new MotionSolver(setup, problem.withoutCableModes(), settings, progress, observer)
                    .follow(new ArrayList<>(List.of(warning)));
        } catch (NoAnswer refused) {
            return MotionOutcome.refused(refused.failure());
        } catch (MemberException thrown) {
            return MotionOutcome.refused(new Failure(Failure.Kind.MEMBER, new Refusal(thrown).finding(), 0, 0, null));
        }
    }

    private boolean dividesSlidingCable() {
        return Arrays.stream(mesh.elements)
                .anyMatch(element -> element.nodes().length > 2 && mesh.elementCount(element.member()) > 1);
    }

    private MotionOutcome follow(List<Finding> warnings) {
        if (IntStream.range(0, 6 * mesh.nodeCount)
                .allMatch(freedom -> equation.mass().diagonal(freedom) == 0)) {
            String message =
                    "The structure has no mass, so it has no motion to follow. Give its materials a unitWeight or"
                            + " its sections or nodes a mass, or count a load case as mass.";
            return MotionOutcome.refused(
                    new Failure(Failure.Kind.MECHANISM, new Finding(message, List.of(), List.of()), 0, 0, null));
        }
        samples = observer.begin(divided.scale().node(), node -> equation.mass().diagonal(6 * node) > 0);
        Failure failure = null;
        List<StageOutcome> stages = List.of();
        try {
            stepper.run();
            lookOver(stepper.now());
            if (account.gain() > ENERGY_GAIN) {
                String message = "It has gained " + Figures.percent(account.gain())
                        + " of its energy from nowhere, so its forces mean nothing. Give the parts that move a mass, or add damping.";
                failure = stop(new Refusal(Failure.Kind.NO_CONVERGENCE, new Finding(message, List.of(), List.of())));
            } else {
                stages = List.of(new StageOutcome(
                        STAGE, stepper.iterations(), new MovingState(source, stepper.now()), Map.of()));
            }
        } catch (StepFailure stuck) {
            failure = stop(explain(stuck));
        } catch (MemberException thrown) {
            failure = stop(new Refusal(thrown));
        }
        addWarnings(warnings);
        return new MotionOutcome(
                new Outcome(stages, warnings, failure),
                stepper.steps(),
                divided.scale().frequency(),
                account.error());
    }

    private void reached(Moment moment, boolean settled) {
        account.add(moment, settled);
        if (!settled) {
            return;
        }
        double[] velocity = moment.rates().velocity();
        double[] acceleration =
                Vectors.plus(moment.rates().acceleration(), 1, equation.forcing.ground(moment.factors()));
        samples.accept(new MotionObserver.Sample(
                Math.min(moment.time(), problem.duration()),
                moment.time() == 0 ? start : new MovingState(source, moment),
                node -> Vector3.of(velocity, 6 * node),
                node -> Vector3.of(acceleration, 6 * node),
                account.energy()));
        if (stepper.steps() % LOOK_EVERY == LOOK_EVERY - 1) {
            lookOver(moment);
        }
    }

    private void lookOver(Moment moment) {
        String when = "At " + Figures.of(moment.time()) + " s: ";
        for (Finding warning : equation.stateAt(moment).memberWarnings()) {
            memberWarnings.putIfAbsent(
                    warning.members(), new Finding(when + warning.message(), warning.nodes(), warning.members()));
        }
        if (instability == null && equation.dofs.takesCompression) {
            instability = instabilityAt(moment, when);
        }
    }

    /** A passing instability does no harm. One counts if it has lasted long enough to make an imperfection grow. */
    private @Nullable Finding instabilityAt(Moment moment, String when) {
        Tangent tangent = equation.tangent;
        tangent.moveTo(moment.configuration().copy(), moment.withInertia());
        Stability stability = new Stability(tangent);
        if (!stability.isUnstable()) {
            unstableSince = Double.POSITIVE_INFINITY;
            return null;
        }
        unstableSince = Math.min(unstableSince, moment.time());
        double lasted = moment.time() - unstableSince;
        if (lasted == 0 || equation.factor(GROWTH / lasted, 0).negative().length == 0) {
            return null;
        }
        NodeFreedom place = NodeFreedom.of(stability.mode(), equation.dofs);
        return place.finding(when + "The structure passes through unstable states, in which " + place.canMove()
                + ". The least imperfection would grow there, so a real structure may move further.");
    }

    private void addWarnings(List<Finding> warnings) {
        List<Integer> slack = divided.slackCables();
        if (!slack.isEmpty()) {
            warnings.add(new Finding(
                    "A cable that starts slack or on the ground has its mass at its ends, and does not vibrate between them: "
                            + Listing.of(slack.stream().map(mesh::memberName).toList(), ", ") + ".",
                    List.of(),
                    slack));
        }
        warnings.addAll(memberWarnings.values());
        Finding unstable = instability;
        if (unstable != null) {
            warnings.add(unstable);
        }
        if (equation.dofs.constraints.hasContacts() && Double.isFinite(stepper.firstShock())) {
            warnings.add(new Finding(
                    "At " + Figures.of(stepper.firstShock())
                            + " s a mass lands on a rigid one-way support or bearing. It does not"
                            + " bounce, and the force of such an impact has no bound, so the greatest forces there mean nothing."
                            + " Give that support or bearing a spring.",
                    List.of(),
                    List.of()));
        } else if (account.error() > ENERGY_ERROR) {
            warnings.add(new Finding(
                    "The energy balance misses by " + Figures.percent(account.error())
                            + ", so the peaks may be too low. Either vibration is too fast for the steps: raise"
                            + " highestFrequency, or add damping. Or a part with no mass has jumped: give it its mass.",
                    List.of(),
                    List.of()));
        }
    }

    private Refusal explain(StepFailure stuck) {
        if (stuck.reason() == StepFailure.Cause.GIVES_WAY) {
            NodeFreedom place = NodeFreedom.of(stuck.values(), equation.dofs);
            return new Refusal(
                    Failure.Kind.UNSTABLE,
                    place.finding("The structure buckles where no mass holds it back: " + place.canMove() + "."));
        }
        return FailureCause.first(stuck, 1, equation.tangent, new double[0], null, null);
    }

    private Failure stop(Refusal refusal) {
        Moment last = stepper.now();
        Finding cause = refusal.finding();
        String message = "The motion stops at " + Figures.of(last.time()) + " s. " + cause.message();
        return new Failure(
                refusal.kind(),
                new Finding(message, cause.nodes(), cause.members()),
                0,
                last.time() / problem.duration(),
                last.time() == 0 ? start : new MovingState(source, last));
    }
}
