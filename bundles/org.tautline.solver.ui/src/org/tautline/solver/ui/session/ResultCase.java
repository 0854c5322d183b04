package org.tautline.solver.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.presentation.picture.Mode;
import org.tautline.presentation.table.VerdictText;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.History;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Verdict;

/**
 * One thing to look at: a finished stage, a mode, the point at which an analysis stopped, an analysis that has only
 * tables and curves, or an envelope.
 *
 * @param id of the analysis or the envelope
 * @param stage null unless this is a finished stage
 * @param mode null unless this is a mode
 */
public record ResultCase(
        String id,
        @Nullable AnalysisResult analysis,
        @Nullable StageResult stage,
        @Nullable Envelope envelope,
        @Nullable Mode mode) {

    /** In the order of the analyses with their stages and modes, and then the envelopes. */
    public static List<ResultCase> all(Results results) {
        List<ResultCase> cases = new ArrayList<>();
        for (AnalysisResult analysis : results.analyses()) {
            analysis.stages().forEach(stage -> cases.add(new ResultCase(analysis.id(), analysis, stage, null, null)));
            List<Mode> modes = Mode.all(analysis.parts());
            modes.forEach(mode -> cases.add(new ResultCase(analysis.id(), analysis, null, null, mode)));
            if (!analysis.converged() || analysis.stages().isEmpty() && modes.isEmpty()) {
                cases.add(new ResultCase(analysis.id(), analysis, null, null, null));
            }
        }
        for (Envelope envelope : results.envelopes()) {
            cases.add(new ResultCase(envelope.id(), null, null, envelope, null));
            Mode.all(envelope.parts())
                    .forEach(mode -> cases.add(new ResultCase(envelope.id(), null, null, envelope, mode)));
        }
        return List.copyOf(cases);
    }

    /**
     * Which of one analysis's cases to show first: where it stopped, or else its first mode or what can be played
     * back, or else its last stage.
     */
    public static ResultCase opening(List<ResultCase> cases) {
        ResultCase last = cases.get(cases.size() - 1);
        return last.stop() != null
                ? last
                : cases.stream()
                        .filter(one -> one.mode != null || !one.frames().isEmpty())
                        .findFirst()
                        .orElse(last);
    }

    /** The states on the way to this one, if it is the end of a path or a motion. */
    public List<History.Frame> frames() {
        AnalysisResult result = analysis;
        return result == null || state() == null ? List.of() : result.history().frames();
    }

    /** The general parts of its analysis or envelope. */
    public List<ResultPart> parts() {
        AnalysisResult result = analysis;
        Envelope extremes = envelope;
        return result != null ? result.parts() : extremes != null ? extremes.parts() : List.of();
    }

    /** Why there is no answer, if this is where an analysis stopped. */
    public @Nullable Stop stop() {
        AnalysisResult result = analysis;
        return result == null || stage != null || mode != null ? null : result.stop();
    }

    public @Nullable State state() {
        StageResult finished = stage;
        Stop stop = stop();
        return finished != null ? finished.state() : stop == null ? null : stop.lastState();
    }

    public String stageName() {
        StageResult finished = stage;
        Stop stop = stop();
        if (stop != null) {
            return stop.stage().isEmpty() ? "no answer" : stop.stage() + " (no answer)";
        }
        Mode shape = mode;
        if (shape != null) {
            boolean several =
                    parts().stream().filter(ResultModes.class::isInstance).count() > 1;
            return several ? shape.part().title() + ", " + shape.name() : shape.name();
        }
        Envelope extremes = envelope;
        return finished != null ? finished.name() : extremes != null ? VerdictText.kindOf(extremes) : "";
    }

    /** Its verdict, if this is a check. */
    public Optional<Verdict> verdict() {
        Envelope extremes = envelope;
        return extremes == null || mode != null ? Optional.empty() : Verdict.of(extremes);
    }

    public String label() {
        return stageName().isEmpty() || stageName().equals(id) ? id : id + " / " + stageName();
    }

    /** Cases are told apart by identity, since their contents are large. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
