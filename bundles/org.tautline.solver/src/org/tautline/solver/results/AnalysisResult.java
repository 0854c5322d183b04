package org.tautline.solver.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What one analysis found.
 *
 * @param type the name of its class, such as {@code StaticAnalysis}
 * @param stages those that were finished
 * @param stop why it found no answer, if it found none
 * @param shape the cutting list and targets of a shape finding; after a stop, those of the closest state
 */
public record AnalysisResult(
        String id,
        String type,
        List<StageResult> stages,
        List<Remark> warnings,
        @Nullable Stop stop,
        History history,
        @Nullable ShapeResult shape,
        @Nullable SeriesResult series) {
    public AnalysisResult {
        stages = List.copyOf(stages);
        warnings = List.copyOf(warnings);
    }

    /** An analysis that stopped before it reached any state. */
    public static AnalysisResult stopped(String id, String type, Stop.Cause cause, Remark remark) {
        Stop stop = new Stop(cause, remark, "", 0, null);
        return new AnalysisResult(id, type, List.of(), List.of(), stop, History.NONE, null, null);
    }

    public boolean converged() {
        return stop == null;
    }

    /** Where the analysis ended: the state in which it stopped, or else that of its last stage. */
    public Optional<State> lastState() {
        Stop failure = stop;
        State reached = failure == null ? null : failure.lastState();
        if (reached != null) {
            return Optional.of(reached);
        }
        return stages.isEmpty()
                ? Optional.empty()
                : Optional.of(stages.get(stages.size() - 1).state());
    }

    public AnalysisResult withShape(ShapeResult found) {
        return new AnalysisResult(id, type, stages, warnings, stop, history, found, series);
    }
}
