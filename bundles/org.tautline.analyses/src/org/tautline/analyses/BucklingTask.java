package org.tautline.analyses;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.modes.BucklingSolver;
import org.tautline.mechanics.modes.BucklingSolver.Buckling;
import org.tautline.mechanics.modes.ModeOutcome;
import org.tautline.mechanics.structure.Stage;
import org.tautline.model.Analysis;
import org.tautline.model.BucklingAnalysis;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.ResultValue;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Loads;
import org.tautline.solver.translate.Translation;

/**
 * A buckling analysis.
 *
 * @param loads those that are scaled; null if the start state's own forces are
 */
record BucklingTask(@Nullable Stage loads, int modes) implements MechanicsTask {
    private static final String STAGE = "buckling";

    static MechanicsTask of(Analysis analysis, Translation translation) {
        BucklingAnalysis buckling = (BucklingAnalysis) analysis;
        return new BucklingTask(
                buckling.getApplies().isEmpty() ? null : new Stage(STAGE, Loads.of(translation, buckling.getApplies())),
                buckling.getModes());
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        ModeOutcome outcome = BucklingSolver.solve(
                context.start(), loads, modes, context.settings(), context.recorder(List.of(STAGE), false));
        if (outcome instanceof ModeOutcome.Refused refused) {
            return ModeResults.stopped(context, refused.failure());
        }
        BucklingSolver.Bucklings found = (BucklingSolver.Bucklings) outcome;
        ResultTable figures = ResultTable.listing(ModeResults.KEY, "Buckling", found.modes())
                .number(ResultQuantity.of("factor", "Load factor", "1"), Buckling::factor)
                .text("place", "Moves most at", mode -> mode.place().message())
                .build();
        AnalysisResult result = ModeResults.of(
                context, figures, found.modes().stream().map(Buckling::shape).toList(), found.warnings());
        return Double.isFinite(found.slackFactor())
                ? result.with(new ResultValue(
                        ResultQuantity.of("slackFactor", "Load factor at which a cable goes slack", "1"),
                        found.slackFactor()))
                : result;
    }
}
