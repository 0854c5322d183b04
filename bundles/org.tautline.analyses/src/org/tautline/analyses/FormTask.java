package org.tautline.analyses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tautline.mechanics.form.FormFinder;
import org.tautline.mechanics.form.Prestress;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;
import org.tautline.model.Analysis;
import org.tautline.model.FormFinding;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ShapeResult;
import org.tautline.solver.results.State;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.Recorder;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Loads;
import org.tautline.solver.translate.Translation;

/** A form finding. */
record FormTask(Structure structure, Map<Integer, Prestress> prestress, Stage loads, List<DrawnCells> loadedCells)
        implements MechanicsTask {
    static MechanicsTask of(Analysis analysis, Translation translation) {
        FormFinding form = (FormFinding) analysis;
        Map<Integer, Prestress> prestress = new HashMap<>();
        for (org.tautline.model.Prestress stated : form.getPrestresses()) {
            Prestress wanted = translate(stated);
            stated.getMembers().forEach(member -> prestress.put(translation.indexOf(member), wanted));
        }
        return new FormTask(
                translation.structure(),
                prestress,
                new Stage("form", Loads.of(translation, form.getApplies())),
                DrawnCells.loadedIn(form, translation));
    }

    private static Prestress translate(org.tautline.model.Prestress stated) {
        if (stated.isSetForceDensity()) {
            return new Prestress(Prestress.Kind.FORCE_DENSITY, stated.getForceDensity());
        }
        return stated.isSetTension()
                ? new Prestress(Prestress.Kind.TENSION, stated.getTension())
                : new Prestress(Prestress.Kind.HORIZONTAL_TENSION, stated.getHorizontalTension());
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        Recorder recorder = context.recorder(List.of(loads.name()), false);
        FormFinder.Form form = FormFinder.run(structure, prestress, loads, context.settings(), recorder);
        AnalysisResult result = recorder.result(form.outcome());
        if (!result.converged()) {
            return result;
        }
        State state = result.lastState().orElseThrow();
        List<ShapeResult.Cut> cuts = new ArrayList<>();
        form.lengths().forEach((index, length) -> {
            MemberState member = state.member(index).orElseThrow();
            cuts.add(new ShapeResult.Cut(
                    index,
                    length,
                    length - context.drawing().drawnLength(index),
                    member.forces().tensionStart(),
                    member.forces().tensionEnd(),
                    member.greatestSag()));
        });
        for (DrawnCells cells : loadedCells) {
            result = cells.warning(context.drawing(), state)
                    .map(result::withWarning)
                    .orElse(result);
        }
        return result.withShape(new ShapeResult(cuts, List.of()));
    }
}
