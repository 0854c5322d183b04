package org.tautline.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tautline.mechanics.modes.ImperfectShape;
import org.tautline.mechanics.staging.StaticSolver;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;
import org.tautline.model.Analysis;
import org.tautline.model.MemberEnd;
import org.tautline.model.NodePlacement;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.meta.Names;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Stop;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.Recorder;
import org.tautline.solver.run.StagedTask;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Loads;
import org.tautline.solver.translate.Translation;

/**
 * A static analysis.
 *
 * @param selfWeight the total factor on the members' weight, if it states one
 * @param continues whether it starts from the state of another analysis
 * @param lengthsFrom the id of the shape finding whose lengths it uses; empty for none
 */
record StaticTask(
        Structure structure,
        OptionalDouble selfWeight,
        List<Stage> stages,
        boolean continues,
        String lengthsFrom,
        List<ModeImperfection> imperfections)
        implements StagedTask {
    private static final Stage SELF_WEIGHT = Stage.of("self-weight");

    static MechanicsTask of(Analysis analysis, Translation translation) {
        StaticAnalysis statics = (StaticAnalysis) analysis;
        List<Stage> stages = new ArrayList<>();
        for (org.tautline.model.Stage stage : statics.getStages()) {
            stages.add(new Stage(nameOf(stage, stages.size()), actions(stage, translation)));
        }
        return new StaticTask(
                translation.structure(),
                statics.isSetSelfWeight() ? OptionalDouble.of(statics.getSelfWeight()) : OptionalDouble.empty(),
                stages.isEmpty() ? List.of(SELF_WEIGHT) : List.copyOf(stages),
                statics.getStartFrom() != null,
                Names.id(statics.getLengthsFrom()),
                statics.getImperfections().stream().map(ModeImperfection::of).toList());
    }

    /** The names of the stages in its results, if it runs to its end. */
    static List<String> stageNames(StaticAnalysis statics) {
        List<String> names = new ArrayList<>();
        statics.getStages().forEach(stage -> names.add(nameOf(stage, names.size())));
        return names.isEmpty() ? List.of(SELF_WEIGHT.name()) : names;
    }

    private static String nameOf(org.tautline.model.Stage stage, int index) {
        String name = stage.getName();
        if (name != null && !name.isBlank()) {
            return name;
        }
        return Names.id(stage).isEmpty() ? String.valueOf(index + 1) : Names.id(stage);
    }

    private static List<Action> actions(org.tautline.model.Stage stage, Translation at) {
        List<Action> actions = new ArrayList<>();
        if (stage.getNewNodes() == NodePlacement.FOLLOW) {
            actions.add(new Action.NewNodesFollow());
        }
        stage.getRemove().forEach(member -> actions.add(new Action.Remove(at.indexOf(member))));
        stage.getReleaseSupports().forEach(support -> actions.add(new Action.ReleaseSupport(at.indexOf(support))));
        stage.getActivate().forEach(member -> actions.add(new Action.Activate(at.indexOf(member))));
        stage.getAddSupports().forEach(support -> actions.add(new Action.AddSupport(at.indexOf(support))));
        actions.addAll(Loads.of(at, stage.getApplies()));
        stage.getJacks()
                .forEach(jack -> actions.add(new Action.Jack(
                        at.indexOf(jack.getMember()), jack.getTension(), jack.getEnd() == MemberEnd.END)));
        return actions;
    }

    @Override
    public Optional<Course> course() {
        return continues || !imperfections.isEmpty()
                ? Optional.empty()
                : Optional.of(new Course(structure, lengthsFrom, selfWeight.orElse(1), stages));
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        if (continues) {
            return context.continueWith(selfWeight, stages);
        }
        Structure cut = structure;
        if (!lengthsFrom.isEmpty()) {
            AnalysisResult source = context.resultOf(lengthsFrom);
            Stop stop = source.stop();
            if (stop != null) {
                Remark cause = stop.remark();
                String message = "It takes its lengths from the shape finding " + lengthsFrom + ", which found none. "
                        + cause.message();
                return context.stopped(Stop.Cause.PREREQUISITE, new Remark(message, cause.nodes(), cause.members()));
            }
            cut = structure.withLengths(Objects.requireNonNull(source.shape()).lengths());
        }
        if (imperfections.isEmpty()) {
            return context.follow(course().orElseThrow(), cut);
        }
        List<Stage> built = new ArrayList<>(stages);
        Optional<Remark> fault = imperfections.stream()
                .flatMap(mode -> mode.fault(context).stream())
                .findFirst();
        if (fault.isPresent()) {
            return context.stopped(Stop.Cause.PREREQUISITE, fault.get());
        }
        ImperfectShape shape = ImperfectShape.of(
                cut, imperfections.stream().map(mode -> mode.scaled(context)).toList());
        cut = shape.structure();
        built.set(0, shape.builtIn(stages.get(0)));
        Recorder recorder = context.recorder(stages.stream().map(Stage::name).toList(), true);
        return recorder.result(StaticSolver.run(cut, selfWeight.orElse(1), built, context.settings(), recorder));
    }
}
