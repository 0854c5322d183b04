package org.tautline.analyses;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.modes.Deflection;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.ModeShape;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.run.TaskContext;

/** Turns the modes of the mechanics into results, and back. */
final class ModeResults {
    static final String KEY = "modes";

    private ModeResults() {}

    /** The result with the modes whose figures are the rows of a table. */
    static AnalysisResult of(
            TaskContext context, ResultTable figures, List<Deflection> shapes, List<Finding> warnings) {
        AnalysisResult result = context.emptyResult()
                .with(new ResultModes(
                        KEY,
                        figures.title(),
                        figures.columns(),
                        shapes.stream().map(ModeResults::shape).toList(),
                        context.startState()));
        for (Finding warning : warnings) {
            result = result.withWarning(remark(warning));
        }
        return result;
    }

    static AnalysisResult stopped(TaskContext context, Failure failure) {
        return context.stopped(Stop.Cause.valueOf(failure.kind().name()), remark(failure.finding()));
    }

    private static Remark remark(Finding finding) {
        return new Remark(finding.message(), finding.nodes(), finding.members());
    }

    private static ModeShape shape(Deflection shape) {
        return new ModeShape(
                IntStream.range(0, shape.displacements().size())
                        .mapToObj(node -> new State.Movement(
                                shape.displacements().get(node),
                                shape.rotations().get(node)))
                        .toList(),
                shape.along().entrySet().stream()
                        .map(along -> new ModeShape.Along(along.getKey(), along.getValue()))
                        .toList());
    }

    static Deflection deflection(ModeShape shape) {
        SortedMap<Integer, List<Vector3>> along = new TreeMap<>();
        shape.members().forEach(member -> along.put(member.member(), member.displacements()));
        return new Deflection(
                shape.nodes().stream().map(State.Movement::displacement).toList(),
                shape.nodes().stream().map(State.Movement::rotation).toList(),
                along);
    }
}
