package org.tautline.mechanics.staging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.erection.StageSequence;
import org.tautline.mechanics.erection.StageSolver;
import org.tautline.mechanics.erection.Standing;
import org.tautline.mechanics.shape.Jacking;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/** Runs a static analysis. */
public final class StaticSolver {
    private StaticSolver() {}

    /**
     * Solves the stages in order, until one has no answer.
     *
     * @param selfWeight the factor on the members' weight, which comes on with the first stage
     */
    public static Outcome run(
            Structure structure, double selfWeight, List<Stage> stages, Settings settings, Progress progress) {
        return solve(new StageSequence(structure, selfWeight, stages, settings, progress), stages, progress);
    }

    /**
     * Solves further stages from the end of a static stage or of a shape finding, with its loads, lengths and history.
     * The start is not changed, so any number of analyses may go on from it at once.
     *
     * @param selfWeight the total factor on the members' weight; if empty, that of the start
     */
    public static Outcome continueFrom(
            StageOutcome start, OptionalDouble selfWeight, List<Stage> stages, Settings settings, Progress progress) {
        return solve(new StageSequence(start, selfWeight, stages, settings, progress), stages, progress);
    }

    /**
     * The stage in which a member is lost suddenly. It is removed, and the forces that it put on its nodes act in reverse,
     * times the dynamic factor less 1.
     */
    public static Stage lossOf(int member, double dynamicFactor, String name, StageOutcome start) {
        List<Action> actions = new ArrayList<>(List.of(new Action.Remove(member)));
        actions.addAll(Standing.of(start.state()).holding(member, dynamicFactor - 1));
        return new Stage(name, actions);
    }

    static Outcome solve(StageSequence sequence, List<Stage> stages, Progress progress) {
        try {
            for (Stage stage : stages) {
                StageSolver stageSolver = sequence.next();
                List<Action.Jack> jacks = stage.actions().stream()
                        .filter(Action.Jack.class::isInstance)
                        .map(Action.Jack.class::cast)
                        .toList();
                if (jacks.isEmpty()) {
                    stageSolver.finish(stageSolver.solve(), Map.of());
                } else {
                    Jacking.finish(sequence.structure(), stageSolver, stage.name(), jacks, progress);
                }
            }
            sequence.releasePattern();
            return sequence.outcome(null);
        } catch (NoAnswer stopped) {
            sequence.releasePattern();
            return sequence.outcome(stopped.failure());
        }
    }
}
