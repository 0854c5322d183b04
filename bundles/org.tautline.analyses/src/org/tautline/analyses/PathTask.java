package org.tautline.analyses;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.equilibrium.TracedPath;
import org.tautline.mechanics.staging.PathSolver;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Stage;
import org.tautline.model.Analysis;
import org.tautline.model.PathAnalysis;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.ResultValue;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.Recorder;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Loads;
import org.tautline.solver.translate.Translation;

/** A path analysis: its end as the one stage, the path as a curve, and its limit and branching points as tables. */
record PathTask(Stage loads, PathSolver.End end) implements MechanicsTask {
    private static final ResultQuantity FACTOR = ResultQuantity.of("factor", "Load factor", "1");

    static MechanicsTask of(Analysis analysis, Translation translation) {
        PathAnalysis path = (PathAnalysis) analysis;
        return new PathTask(
                new Stage("end of the path", Loads.of(translation, path.getApplies())),
                new PathSolver.End(
                        translation.indexOf(path.getNode()),
                        Freedom.valueOf(path.getFreedom().name()),
                        path.getUntil(),
                        path.isFollowBranch()));
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        Recorder recorder = context.recorder(List.of(loads.name()), false);
        Playback playback = new Playback(context, 1);
        AtomicInteger count = new AtomicInteger();
        TracedPath path = PathSolver.trace(
                context.start(),
                loads,
                end,
                context.settings(),
                recorder,
                (point, state) -> playback.offer(
                        count.getAndIncrement(), "factor " + Figures.of(point.factor()), () -> context.read(state)));
        AnalysisResult result = playback.addTo(recorder.result(path.outcome()));
        List<TracedPath.Point> points = path.points();
        if (points.size() < 2 && !result.converged()) {
            return result;
        }
        ResultQuantity moved = end.freedom().isRotation()
                ? ResultQuantity.of("displacement", "Rotation", "radian")
                : ResultQuantity.of("displacement", "Displacement", "length");
        return result.with(
                new ResultValue(
                        ResultQuantity.of(FACTOR.key(), "Last load factor", "1"),
                        points.get(points.size() - 1).factor()),
                ResultTable.listing("limits", "Limit points", path.limits())
                        .text("kind", "Kind", limit -> limit.peak() ? "peak" : "trough")
                        .number(FACTOR, TracedPath.Limit::factor)
                        .number(moved, TracedPath.Limit::displacement)
                        .build(),
                ResultTable.listing("branchings", "Branching points", path.branchings())
                        .text("place", "Buckles most at", point -> point.place().message())
                        .number(FACTOR, TracedPath.Branching::factor)
                        .number(moved, TracedPath.Branching::displacement)
                        .flag("followed", "Followed", TracedPath.Branching::followed)
                        .build(),
                new ResultCurves("path", "Equilibrium path", moved, FACTOR, List.of(curve(points, context.drawing()))));
    }

    private ResultCurves.Line curve(List<TracedPath.Point> points, Drawing drawing) {
        return new ResultCurves.Line(
                end.freedom().label() + " of " + drawing.nodeId(end.node()),
                Subject.node(end.node()),
                points.stream().map(TracedPath.Point::displacement).toList(),
                points.stream().map(TracedPath.Point::factor).toList());
    }
}
