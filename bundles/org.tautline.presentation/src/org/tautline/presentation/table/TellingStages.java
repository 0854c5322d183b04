package org.tautline.presentation.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.SeparateCases;
import org.tautline.solver.results.State;

/** Chooses the stages that a summary shows in full, where an analysis has many separate cases. */
public final class TellingStages {
    /** Up to this many, all are shown. */
    private static final int FEW = 4;

    private TellingStages() {}

    /** Their indices, rising: all, or those with the greatest utilisation, tension and displacement. */
    public static List<Integer> of(AnalysisResult analysis) {
        List<Integer> all = IntStream.range(0, analysis.stages().size()).boxed().toList();
        if (all.size() <= FEW || !SeparateCases.areIn(analysis)) {
            return all;
        }
        List<ToDoubleFunction<State>> measures = List.of(
                state -> state.members().stream()
                        .mapToDouble(MemberState::utilisation)
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0),
                state -> state.members().stream()
                        .mapToDouble(MemberState::governingTension)
                        .max()
                        .orElse(0),
                state -> state.nodes().get(state.furthestNode()).displacement().length());
        SortedSet<Integer> chosen = new TreeSet<>();
        for (ToDoubleFunction<State> measure : measures) {
            List<Double> values = analysis.stages().stream()
                    .map(stage -> measure.applyAsDouble(stage.state()))
                    .toList();
            double greatest = Collections.max(values);
            if (greatest > 0) {
                chosen.add(values.indexOf(greatest));
            }
        }
        return List.copyOf(chosen);
    }

    /** What to say if some are left out. */
    public static Optional<String> note(AnalysisResult analysis) {
        int count = analysis.stages().size();
        return count <= FEW || !SeparateCases.areIn(analysis)
                ? Optional.empty()
                : Optional.of(
                        "Of " + count
                                + " cases, those with the greatest utilisation, tension and displacement are shown in full. The JSON and the CSV files have all.");
    }
}
