package org.tautline.mechanics.staging;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.erection.StageSequence;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/** The first stages of some analyses, solved. Any number of threads may go on from them at once. */
public final class SolvedStages {
    private final StageSequence sequence;
    private final Outcome outcome;

    private SolvedStages(StageSequence sequence, Outcome outcome) {
        this.sequence = sequence;
        this.outcome = outcome;
    }

    /** Solves stages that begin with the fixed ones of a foresight, as any analysis with that foresight would. */
    public static SolvedStages first(
            Structure structure,
            double selfWeight,
            Foresight foresight,
            List<Stage> stages,
            Settings settings,
            Progress progress) {
        List<Stage> foreseen = new ArrayList<>(stages);
        foreseen.add(new Stage("", List.copyOf(foresight.absent())));
        StageSequence sequence = new StageSequence(structure, selfWeight, foreseen, settings, progress);
        return new SolvedStages(sequence, StaticSolver.solve(sequence, stages, progress));
    }

    /** Solves the rest of a list that begins with these stages, unless one of them has had no answer. */
    public SolvedStages then(List<Stage> all, Progress progress) {
        int done = outcome.stages().size();
        if (outcome.failure() != null || done == all.size()) {
            return this;
        }
        StageSequence branch = sequence.branch(all, progress);
        return new SolvedStages(branch, StaticSolver.solve(branch, all.subList(done, all.size()), progress));
    }

    /** Of all the stages from the first. */
    public Outcome outcome() {
        return outcome;
    }
}
