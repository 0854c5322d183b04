package org.tautline.solver.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Analysis;
import org.tautline.model.Apply;
import org.tautline.model.LoadCase;
import org.tautline.model.Stage;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.meta.Names;
import org.tautline.model.validation.CheckedModel;
import org.tautline.model.validation.Problem;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.ModelDetail;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.UnitNames;
import org.tautline.solver.translate.Capacity;
import org.tautline.solver.translate.InputTables;
import org.tautline.solver.translate.ModelDetails;
import org.tautline.solver.translate.Translation;

/**
 * The one way to solve a model. {@link #prepare} takes a snapshot, so call it where the model is safe to read; after
 * that the model may change, and {@link #execute} may run on any thread.
 */
public final class Run {
    /** The id of the static analysis that a model with none gets. */
    public static final String DEFAULT_ANALYSIS = "static";

    /** A test holds it equal to the versions of the bundles and the jars. */
    private static final String VERSION = "0.1.0";

    private final Snapshot snapshot;

    /** The results before any analysis has run. */
    private final Results header;

    private final List<Job> jobs;

    private Run(CheckedModel checked, Options options) {
        Structure model = checked.structure();
        Translation translation = new Translation(model);
        snapshot = new Snapshot(
                options,
                new UnitNames(
                        model.getLengthUnit().getLiteral(), model.getForceUnit().getLiteral()),
                translation.drawing(),
                Capacity.ofMembers(model),
                translation.unevenlyLoaded(model),
                translation.fault());
        List<Analysis> analyses = new ArrayList<>(model.getAnalyses());
        if (analyses.isEmpty()) {
            analyses.add(defaultAnalysis(model));
        }
        analyses.add(underSelfWeight(Start.SELF_WEIGHT.analysis()));
        jobs = analyses.stream().map(analysis -> Job.of(analysis, translation)).toList();
        header = new Results(
                productVersion(),
                Objects.requireNonNullElse(model.getName(), ""),
                snapshot.units(),
                options.detail() ? Fingerprint.of(model) : "",
                translation.drawing(),
                options.detail() ? InputTables.of(model) : List.of(),
                checked.problems().stream().map(Problem::message).toList(),
                List.of(),
                List.of(),
                options.detail() ? ModelDetails.of(model, translation) : ModelDetail.NONE);
    }

    /**
     * Takes the snapshot.
     *
     * @throws IllegalArgumentException with a message for the user, if the model has errors or lacks a chosen analysis
     */
    public static Run prepare(CheckedModel model, Options options) {
        for (Problem problem : model.problems()) {
            if (problem.isError()) {
                throw new IllegalArgumentException(problem.message());
            }
        }
        List<String> known = analysisIds(model.structure());
        for (String id : options.analyses()) {
            if (!known.contains(id)) {
                throw new IllegalArgumentException(
                        "The model has no analysis " + Names.quote(id) + ". It has " + String.join(", ", known) + ".");
            }
        }
        return new Run(model, options);
    }

    /** The ids that can be chosen: those of the model's analyses and envelopes, or that of the default analysis. */
    public static List<String> analysisIds(Structure model) {
        return model.getAnalyses().isEmpty()
                ? List.of(DEFAULT_ANALYSIS)
                : model.getAnalyses().stream().map(Names::id).toList();
    }

    /** Such as {@code 0.1.0}. */
    public static String productVersion() {
        return VERSION;
    }

    /** What to tell the user of an exception that nothing expected. */
    public static String describeDefect(Throwable defect) {
        return Defects.describe(defect);
    }

    /**
     * Solves. An analysis that finds no answer has a {@link Stop} in its result, and the others go on.
     *
     * @throws CancellationException soon after the monitor asks for it
     */
    public Results execute(Monitor monitor) {
        return execute(monitor, null);
    }

    /** The results before any analysis has run. */
    public Results header() {
        return header;
    }

    /**
     * Solves, and hands over each of the analyses in the results as soon as those before it are done. A static analysis
     * that no other needs has no states in the results that are returned, so many cases take no more memory than a few.
     *
     * @throws IOException if the stream does
     */
    public Results stream(Monitor monitor, ResultStream stream) throws IOException {
        try {
            Results results = execute(monitor, stream);
            Set<String> listed = jobs.stream().filter(Job::listed).map(Job::id).collect(Collectors.toSet());
            for (AnalysisResult analysis : results.analyses()) {
                if (!listed.contains(analysis.id())) {
                    stream.accept(analysis);
                }
            }
            return results;
        } catch (UncheckedIOException unwritten) {
            throw new IOException(unwritten.getCause().getMessage(), unwritten);
        }
    }

    private Results execute(Monitor monitor, @Nullable ResultStream stream) {
        Execution execution = new Execution(snapshot, jobs, monitor);
        execution.runAll(stream);
        List<String> warnings = new ArrayList<>(header.warnings());
        execution
                .unchosen()
                .forEach(analysis -> analysis.warnings()
                        .forEach(warning -> warnings.add("Analysis " + analysis.id() + ": " + warning.message())));
        return new Results(
                header.productVersion(),
                header.name(),
                header.units(),
                header.fingerprint(),
                header.drawing(),
                header.input(),
                warnings,
                execution.analyses(),
                execution.envelopes(),
                header.model());
    }

    /** What a model with no analysis gets: self-weight, then all its load cases. The model is not changed. */
    private static Analysis defaultAnalysis(Structure model) {
        StaticAnalysis analysis = underSelfWeight(DEFAULT_ANALYSIS);
        if (!model.getLoadCases().isEmpty()) {
            addStage(analysis, "self-weight");
            Stage loads = addStage(analysis, "loads");
            for (LoadCase loadCase : model.getLoadCases()) {
                Apply apply = TautlineFactory.eINSTANCE.createApply();
                apply.setLoadCase(loadCase);
                loads.getApplies().add(apply);
            }
        }
        return analysis;
    }

    private static StaticAnalysis underSelfWeight(String id) {
        StaticAnalysis analysis = TautlineFactory.eINSTANCE.createStaticAnalysis();
        analysis.setId(id);
        return analysis;
    }

    private static Stage addStage(StaticAnalysis analysis, String name) {
        Stage stage = TautlineFactory.eINSTANCE.createStage();
        stage.setName(name);
        analysis.getStages().add(stage);
        return stage;
    }
}
