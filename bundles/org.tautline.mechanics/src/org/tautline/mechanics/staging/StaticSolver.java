package org.tautline.mechanics.staging;

import java.util.List;
import java.util.Map;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Passage;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.equilibrium.StageSequence;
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
        StageSequence sequence = new StageSequence(structure, selfWeight, stages, settings, progress);
        try {
            for (Stage stage : stages) {
                Passage passage = sequence.next();
                List<Action.Jack> jacks = stage.actions().stream()
                        .filter(Action.Jack.class::isInstance)
                        .map(Action.Jack.class::cast)
                        .toList();
                if (jacks.isEmpty()) {
                    passage.finish(passage.carry(), Map.of());
                } else {
                    Jacking.finish(structure, passage, stage.name(), jacks, progress);
                }
            }
            return sequence.outcome(null);
        } catch (NoAnswer stopped) {
            return sequence.outcome(stopped.failure());
        }
    }
}
