package org.tautline.analyses;

import java.util.List;
import org.tautline.mechanics.modes.ModalSolver;
import org.tautline.mechanics.modes.ModalSolver.Vibration;
import org.tautline.mechanics.modes.ModeOutcome;
import org.tautline.mechanics.structure.Masses;
import org.tautline.model.Analysis;
import org.tautline.model.ModalAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.meta.Units;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.ResultValue;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.MassTranslation;
import org.tautline.solver.translate.Translation;

/**
 * A modal analysis.
 *
 * @param kilogram in the unit of the masses
 */
record ModalTask(Masses masses, int modes, double kilogram, boolean plane) implements MechanicsTask {
    static MechanicsTask of(Analysis analysis, Translation translation) {
        ModalAnalysis modal = (ModalAnalysis) analysis;
        Structure model = (Structure) modal.eContainer();
        return new ModalTask(
                MassTranslation.of(model, translation, modal.getMasses(), modal.isCableModes()),
                modal.getModes(),
                Units.of(model).massFactor(),
                model.isPlane());
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        ModeOutcome outcome = ModalSolver.solve(context.start(), masses, modes, context.recorder(List.of(), false));
        if (outcome instanceof ModeOutcome.Refused refused) {
            return ModeResults.stopped(context, refused.failure());
        }
        ModalSolver.Vibrations found = (ModalSolver.Vibrations) outcome;
        AnalysisResult result = ModeResults.of(
                        context,
                        figures(found.modes(), context.drawing()),
                        found.modes().stream().map(Vibration::shape).toList(),
                        found.warnings())
                .with(new ResultValue(ResultQuantity.of("mass", "Total mass", "mass"), found.mass() / kilogram));
        for (int axis = 0; axis < 3; axis += plane ? 2 : 1) {
            int along = axis;
            String name = "XYZ".substring(axis, axis + 1);
            result = result.with(new ResultValue(
                    ResultQuantity.of("massShare" + name, "Mass share of these modes along " + name, "1"),
                    share(found.modes().stream()
                            .mapToDouble(mode -> mode.massShare().get(along))
                            .sum())));
        }
        return result;
    }

    /** To the hundredth of a percent that the division resolves. */
    private static double share(double value) {
        return Math.rint(value * 1e4) / 1e4;
    }

    private static ResultTable figures(List<Vibration> modes, Drawing drawing) {
        return ResultTable.listing(ModeResults.KEY, "Vibration", modes)
                .number(ResultQuantity.of("frequency", "Frequency", "frequency"), Vibration::frequency)
                .number(ResultQuantity.of("period", "Period", "time"), mode -> 1 / mode.frequency())
                .text("kind", "Belongs to", mode -> mode.cable() < 0 ? "structure" : "cable")
                .text("cable", "Cable", mode -> mode.cable() < 0 ? "" : drawing.memberId(mode.cable()))
                .number(ResultQuantity.of("cableShare", "Cables' share", "1"), mode -> share(mode.cableShare()))
                .number(
                        ResultQuantity.of("damping", "Damping ratio", "1"),
                        mode -> Math.rint(mode.damping() * 1e7) / 1e7)
                .number(
                        ResultQuantity.of("massShare.x", "Mass share X", "1"),
                        mode -> share(mode.massShare().x()))
                .number(
                        ResultQuantity.of("massShare.y", "Mass share Y", "1"),
                        mode -> share(mode.massShare().y()))
                .number(
                        ResultQuantity.of("massShare.z", "Mass share Z", "1"),
                        mode -> share(mode.massShare().z()))
                .build();
    }
}
