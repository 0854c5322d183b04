package org.tautline.solver.ui.commands;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.editor.Commands;
import org.tautline.editor.OpenModel;
import org.tautline.model.Analysis;
import org.tautline.model.FormFinding;
import org.tautline.model.edit.Analyses;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.ShapeResult;
import org.tautline.solver.run.FoundForm;
import org.tautline.solver.ui.session.Notice;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

/** Writes the cutting list that is shown into the model, with the form if it is that of a form finding, as one undoable edit. */
public final class AdoptLengths extends SessionHandler {
    public AdoptLengths() {
        super(AdoptLengths::isPossible);
    }

    /** Lengths of a stale run may be in other units, and those of a failed one are not for cutting. */
    public static boolean isPossible(Session session) {
        return session.model() != null && session.freshness() == Session.Freshness.CURRENT && found(session) != null;
    }

    private static @Nullable ShapeResult found(Session session) {
        ResultCase shown = session.current();
        AnalysisResult analysis = shown == null ? null : shown.analysis();
        return analysis != null && analysis.converged() ? analysis.shape() : null;
    }

    @Override
    void run(Session session) {
        OpenModel model = session.model();
        Results results = session.results();
        ShapeResult shape = found(session);
        if (model == null || results == null || shape == null) {
            return;
        }
        ResultCase shown = session.current();
        AnalysisResult result = shown == null ? null : shown.analysis();
        for (Analysis analysis : model.structure().getAnalyses()) {
            if (result != null
                    && analysis instanceof FormFinding finding
                    && result.id().equals(finding.getId())) {
                FoundForm form = FoundForm.of(finding, result);
                tell(
                        session,
                        Commands.attempt(
                                model, () -> Analyses.adoptForm(model.structure(), form.positions(), form.lengths())),
                        "The model is now drawn in this form, with its lengths. Undo takes them back.");
                return;
            }
        }
        Map<String, Double> lengths = new LinkedHashMap<>();
        shape.cuttingList()
                .forEach(cut -> lengths.put(results.drawing().memberId(cut.member()), cut.unstressedLength()));
        Optional<String> refusal = Commands.attempt(model, () -> Analyses.adoptLengths(model.structure(), lengths));
        String done = "The model now has these lengths for " + KeyFigures.count(lengths.size(), "member")
                + ". Undo takes them back.";
        tell(session, refusal, done);
    }

    private static void tell(Session session, Optional<String> refusal, String done) {
        session.setRunNotice(
                Notice.of(refusal.isPresent() ? Notice.Kind.ERROR : Notice.Kind.PLAIN, refusal.orElse(done)));
    }
}
