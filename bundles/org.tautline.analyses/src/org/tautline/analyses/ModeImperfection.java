package org.tautline.analyses;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tautline.mechanics.modes.Deflection;
import org.tautline.mechanics.modes.ImperfectShape;
import org.tautline.model.Imperfection;
import org.tautline.model.meta.Names;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.ModeShape;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.Stop;
import org.tautline.solver.run.TaskContext;

/**
 * A buckling mode that a static analysis takes as its imperfection.
 *
 * @param buckling the id of the analysis that finds it
 * @param mode counted from 1
 */
record ModeImperfection(String buckling, int mode, double amplitude) {
    static ModeImperfection of(Imperfection imperfection) {
        return new ModeImperfection(
                Names.id(imperfection.getBuckling()), imperfection.getMode(), imperfection.getAmplitude());
    }

    /** Why the mode cannot be used, if it cannot. */
    Optional<Remark> fault(TaskContext context) {
        AnalysisResult source = context.resultOf(buckling);
        String start = "It takes mode " + mode + " of the buckling analysis " + buckling + " as an imperfection";
        Stop stop = source.stop();
        if (stop != null) {
            Remark cause = stop.remark();
            return Optional.of(
                    new Remark(start + ", which found no answer. " + cause.message(), cause.nodes(), cause.members()));
        }
        if (shapes(source).size() < mode) {
            return Optional.of(
                    Remark.of(start + ", but that found only " + shapes(source).size() + "."));
        }
        Deflection shape = scaled(context).shape();
        // A mode that displaces anything has a greatest displacement of 1.
        boolean displaces = Stream.concat(
                        shape.displacements().stream(),
                        shape.along().values().stream().flatMap(List::stream))
                .anyMatch(displacement -> displacement.length() > 1 - 1e-3);
        return displaces
                ? Optional.empty()
                : Optional.of(Remark.of(start + ", but that mode only twists. Name one that moves the members aside."));
    }

    ImperfectShape.Scaled scaled(TaskContext context) {
        return new ImperfectShape.Scaled(
                ModeResults.deflection(shapes(context.resultOf(buckling)).get(mode - 1)), amplitude);
    }

    private static List<ModeShape> shapes(AnalysisResult source) {
        return source.part(ModeResults.KEY, ResultModes.class)
                .map(ResultModes::shapes)
                .orElse(List.of());
    }
}
