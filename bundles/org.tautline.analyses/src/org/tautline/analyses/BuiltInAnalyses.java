package org.tautline.analyses;

import org.tautline.analyses.series.SeriesRule;
import org.tautline.analyses.series.SeriesTask;
import org.tautline.model.Check;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.registry.PlugIn;
import org.tautline.model.registry.Registrar;
import org.tautline.solver.AnalysisType;
import org.tautline.solver.run.MechanicsTask;

/** Registers the solver of each built-in class of analysis. */
public final class BuiltInAnalyses implements PlugIn {
    @Override
    public void register(Registrar registrar) {
        registrar.add(AnalysisType.class, Literals.STATIC_ANALYSIS, MechanicsTask.type(StaticTask::of));
        registrar.add(AnalysisType.class, Literals.SHAPE_FINDING, MechanicsTask.type(ShapeTask::of));
        registrar.add(AnalysisType.class, Literals.CUTTING_LIST, MechanicsTask.type(CuttingTask::of));
        registrar.add(AnalysisType.class, Literals.FORM_FINDING, MechanicsTask.type(FormTask::of));
        registrar.add(AnalysisType.class, Literals.COMBINATIONS, MechanicsTask.type(CombinationsTask::of));
        registrar.add(AnalysisType.class, Literals.CABLE_LOSS, MechanicsTask.type(CableLossTask::of));
        registrar.add(AnalysisType.class, Literals.MOVING_LOAD, MechanicsTask.type(MovingLoadTask::of));
        registrar.add(AnalysisType.class, Literals.MODAL_ANALYSIS, MechanicsTask.type(ModalTask::of));
        registrar.add(AnalysisType.class, Literals.BUCKLING_ANALYSIS, MechanicsTask.type(BucklingTask::of));
        registrar.add(AnalysisType.class, Literals.TENSION_FROM_FREQUENCY, MechanicsTask.type(TensionTask::of));
        registrar.add(AnalysisType.class, Literals.SERIES_ANALYSIS, MechanicsTask.type(SeriesTask::of));
        registrar.add(
                AnalysisType.class,
                Literals.ENVELOPE,
                new EnvelopeType((envelope, input) -> EnvelopeTask.of(envelope)));
        registrar.add(
                AnalysisType.class,
                Literals.CHECK,
                new EnvelopeType((check, input) -> CheckTask.of((Check) check, input)));
        registrar.add(AnalysisType.class, Literals.PATH_ANALYSIS, MechanicsTask.type(PathTask::of));
        registrar.add(AnalysisType.class, Literals.TIME_HISTORY, MechanicsTask.type(TimeHistoryTask::of));
        registrar.rule("org.tautline.solver.series", new SeriesRule());
    }
}
