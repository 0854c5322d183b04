package org.tautline.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.motion.MotionOutcome;
import org.tautline.mechanics.motion.MotionProblem;
import org.tautline.mechanics.motion.MotionSolver;
import org.tautline.mechanics.motion.TimeFunction;
import org.tautline.model.Analysis;
import org.tautline.model.Signal;
import org.tautline.model.Structure;
import org.tautline.model.TimeHistory;
import org.tautline.model.TimedApply;
import org.tautline.model.meta.Names;
import org.tautline.model.signal.SignalPoints;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultValue;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.Recorder;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.GroundActions;
import org.tautline.solver.translate.Loads;
import org.tautline.solver.translate.MassTranslation;
import org.tautline.solver.translate.Translation;

/**
 * A time history: its end as the one stage, its extremes as an envelope with its id, and its histories as curves.
 *
 * @param nodes those whose histories are asked for, as for {@code members}
 * @param ground its level; infinitely low if the model has none
 */
record TimeHistoryTask(MotionProblem problem, List<Integer> nodes, List<Integer> members, double ground)
        implements MechanicsTask {
    static MechanicsTask of(Analysis analysis, Translation translation) {
        TimeHistory history = (TimeHistory) analysis;
        Structure model = (Structure) history.eContainer();
        List<Double> frequencies = history.getDampingFrequencies();
        MotionProblem problem = new MotionProblem(
                history.getDuration(),
                excitations(history, translation),
                history.getRemove().stream().map(translation::indexOf).toList(),
                MassTranslation.of(model, translation, history.getMasses(), history.isCableModes()),
                history.getDamping() > 0
                        ? MotionProblem.Rayleigh.of(history.getDamping(), frequencies.get(0), frequencies.get(1))
                        : MotionProblem.Rayleigh.NONE,
                history.isSetHighestFrequency() ? history.getHighestFrequency() : 0);
        return new TimeHistoryTask(
                problem,
                history.getRecordNodes().stream().map(translation::indexOf).toList(),
                history.getRecordMembers().stream().map(translation::indexOf).toList(),
                model.getGround() == null
                        ? Double.NEGATIVE_INFINITY
                        : model.getGround().getZ());
    }

    /** One for each signal, and one for the loads that have none. */
    private static List<MotionProblem.Excitation> excitations(TimeHistory history, Translation translation) {
        Map<String, List<TimedApply>> bySignal = history.getApplies().stream()
                .collect(Collectors.groupingBy(
                        apply -> Names.id(apply.getSignal()), LinkedHashMap::new, Collectors.toList()));
        return bySignal.values().stream()
                .map(applies -> new MotionProblem.Excitation(
                        function(applies.get(0).getSignal()),
                        Loads.of(translation, List.copyOf(applies)),
                        applies.stream().map(GroundActions::acceleration).reduce(Vector3.ZERO, Vector3::plus)))
                .toList();
    }

    private static TimeFunction function(@Nullable Signal signal) {
        if (signal == null) {
            return TimeFunction.SUDDEN;
        }
        SignalPoints points = SignalPoints.of(signal);
        return new TimeFunction(points.times(), points.values());
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        Recorder recorder = context.recorder(List.of(MotionSolver.STAGE), false);
        List<MotionRecord> records = new ArrayList<>();
        MotionOutcome motion = MotionSolver.run(
                context.start(),
                problem,
                context.settings(),
                context.passingOn(MotionSolver.STAGE),
                (liveliest, hasMass) -> {
                    records.clear();
                    records.add(new MotionRecord(
                            context,
                            problem.duration(),
                            ground,
                            new MotionHistories(context.drawing(), this, liveliest, hasMass)));
                    return records.get(0)::add;
                });
        AnalysisResult end = recorder.result(motion.outcome());
        return records.isEmpty()
                ? end
                : records.get(0)
                        .complete(end.with(
                                new ResultValue(ResultQuantity.of("steps", "Time steps", "1"), motion.steps()),
                                new ResultValue(
                                        ResultQuantity.of("highestFrequency", "Highest frequency", "frequency"),
                                        motion.highestFrequency()),
                                new ResultValue(
                                        ResultQuantity.of("energyError", "Error of the energy balance", "1"),
                                        motion.energyError())));
    }
}
