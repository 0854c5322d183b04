package org.tautline.mechanics.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.dynamics.Refiner;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.erection.StageEnd;
import org.tautline.mechanics.erection.StageSequence;
import org.tautline.mechanics.erection.StageSolver;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Stage;

/** Prepares a start state for its motion: it takes out the lost members, and divides the others so that they vibrate. */
final class MotionSetup {
    /** A frequency at which every member is long beside its waves. */
    private static final double ANY_MEMBER = 1e9;

    /**
     * Pieces that show a frequency to 0.1% by the refiner's bounds show so many times that frequency to 1%. The bound for
     * cables is the more cautious, since their mass matrix cancels its leading error.
     */
    private static final double BEAM_RANGE = 6;

    private static final double CABLE_RANGE = 10;

    /** The most pieces to an element if the frequency is chosen here, and if it is stated. */
    private static final int MOST_PIECES = 64;

    private static final int MOST_PIECES_ASKED = 500;

    final StageOutcome start;
    private final BalancedState remaining;
    private final List<Forcing.Part> parts = new ArrayList<>();
    private final Progress progress;

    /** A divided structure with what acts on it. */
    record Divided(RefinedModel model, Forcing forcing, ResponseScale scale, List<Integer> slackCables) {}

    MotionSetup(StageOutcome given, MotionProblem problem, Settings settings, Progress progress) throws NoAnswer {
        this.progress = progress;
        start = withRoomForLoads(given, problem, settings, progress);
        for (MotionProblem.Excitation excitation : problem.excitations()) {
            Stage stage = new Stage(MotionSolver.STAGE, excitation.actions());
            Ramp ramp = new StageSequence(start, OptionalDouble.empty(), List.of(stage), settings, progress)
                    .next()
                    .open()
                    .ramp();
            parts.add(new Forcing.Part(excitation.factor(), ramp, excitation.ground()));
        }
        remaining = without(StageEnd.of(start), problem.removed());
    }

    /** An element must know where point loads and partial loads will act, so they are first put on at zero size. */
    private static StageOutcome withRoomForLoads(
            StageOutcome start, MotionProblem problem, Settings settings, Progress progress) throws NoAnswer {
        List<Action> places = new ArrayList<>();
        for (MotionProblem.Excitation excitation : problem.excitations()) {
            for (Action action : excitation.actions()) {
                if (action instanceof Action.OnMember on
                        && !(on.loads().points().isEmpty()
                                && on.loads().partials().isEmpty())) {
                    places.add(new Action.OnMember(on.member(), MemberLoads.NONE.plus(0, on.loads())));
                }
            }
        }
        if (places.isEmpty()) {
            return start;
        }
        StageSequence sequence = new StageSequence(
                start, OptionalDouble.empty(), List.of(new Stage(MotionSolver.STAGE, places)), settings, progress);
        StageSolver solver = sequence.next();
        solver.finish(solver.solve(), Map.of());
        return sequence.outcome(null).stages().get(0);
    }

    private static BalancedState without(BalancedState state, List<Integer> removed) {
        if (removed.isEmpty()) {
            return state;
        }
        BitSet active = (BitSet) state.dofs().activeMembers.clone();
        removed.forEach(active::clear);
        Configuration configuration = state.configuration();
        Ramp still = new Ramp(state.loading(), state.loading(), Map.of(), new double[configuration.movement.length]);
        return new BalancedState(
                new DofMap(configuration, still, active, state.dofs().restraints), configuration, state.loading());
    }

    Divided divide(MotionProblem problem) {
        Refiner refiner = new Refiner(remaining, problem.masses(), progress);
        RefinedModel probe = refiner.refine(Refiner.Resolution.ofFrequency(ANY_MEMBER), 2);
        ResponseScale scale =
                ResponseScale.of(probe, new Forcing(probe, remaining.loading(), parts), problem, progress);
        int most = problem.highestFrequency() > 0 ? MOST_PIECES_ASKED : MOST_PIECES;
        double[][] beams = refiner.plan(Refiner.Resolution.ofFrequency(scale.frequency() / BEAM_RANGE), element -> most)
                .cuts();
        double[][] cuts = refiner.plan(Refiner.Resolution.ofFrequency(scale.frequency() / CABLE_RANGE), element -> most)
                .cuts();
        Arrays.setAll(cuts, element -> remaining.dofs().law(element).hasRotations() ? beams[element] : cuts[element]);
        RefinedModel model = refiner.refine(new Refiner.Plan(cuts));
        return new Divided(model, new Forcing(model, remaining.loading(), parts), scale, refiner.slackCables());
    }
}
