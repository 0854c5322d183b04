package org.tautline.solver.results;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Everything that one run found. The names of the components, here and in the records below, are those of the saved
 * file: add to them, but do not rename them.
 *
 * @param productVersion the version of Tautline that made the results
 * @param name the model's name, which may be empty
 * @param fingerprint of the model that was solved; empty unless the run kept detail
 * @param input the model as tables; empty unless the run kept detail
 * @param warnings what validation said of the model, and then the warnings of analyses that were run but not listed
 * @param model empty unless the run kept detail
 */
public record Results(
        String productVersion,
        String name,
        UnitNames units,
        String fingerprint,
        Drawing drawing,
        List<InputTable> input,
        List<String> warnings,
        List<AnalysisResult> analyses,
        List<Envelope> envelopes,
        ModelDetail model) {
    /** Results with no detail of the model. */
    public Results(
            String productVersion,
            String name,
            UnitNames units,
            String fingerprint,
            Drawing drawing,
            List<InputTable> input,
            List<String> warnings,
            List<AnalysisResult> analyses,
            List<Envelope> envelopes) {
        this(productVersion, name, units, fingerprint, drawing, input, warnings, analyses, envelopes, ModelDetail.NONE);
    }

    public Results {
        // Saved results of the first release lack it.
        model = Objects.requireNonNullElse(model, ModelDetail.NONE);
        input = List.copyOf(input);
        warnings = List.copyOf(warnings);
        analyses = List.copyOf(analyses);
        envelopes = List.copyOf(envelopes);
    }

    /** Whether every analysis found its answer. */
    public boolean converged() {
        return analyses.stream().allMatch(AnalysisResult::converged);
    }

    /** The verdicts of its checks. */
    public List<Verdict> verdicts() {
        return envelopes.stream()
                .flatMap(envelope -> Verdict.of(envelope).stream())
                .toList();
    }

    /** Whether every analysis found its answer and every check is passed. */
    public boolean passed() {
        return converged() && verdicts().stream().allMatch(Verdict::passed);
    }

    public Optional<AnalysisResult> analysis(String id) {
        return analyses.stream().filter(analysis -> analysis.id().equals(id)).findFirst();
    }
}
