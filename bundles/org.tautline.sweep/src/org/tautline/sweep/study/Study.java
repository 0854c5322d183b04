package org.tautline.sweep.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Analysis;
import org.tautline.model.ShapeFinding;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage;
import org.tautline.model.io.TautFile;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Spelling;
import org.tautline.model.validation.CheckedModel;
import org.tautline.model.validation.Problem;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Stop;
import org.tautline.solver.run.Run;
import org.tautline.sweep.plan.PlanReader;
import org.tautline.sweep.plan.SweepPlan;
import org.tautline.sweep.plan.SweepPlan.Reading;
import org.tautline.sweep.plan.SweepSources;

/** A plan that has been held against its model. Any number of threads may solve its scenarios at once. */
public final class Study {
    private final SweepSources sources;
    private final SweepPlan plan;
    private final Scenarios scenarios;
    private final Options options;
    private final List<String> warnings = new ArrayList<>();

    /**
     * The results of the model as it is in its file.
     *
     * @param row has a cause if that model finds no answer
     * @param units of each result
     */
    public record Baseline(ScenarioRow row, List<String> units) {}

    public Study(SweepSources sources) throws UnreadableFileException {
        this.sources = sources;
        plan = PlanReader.read(sources.plan(), sources.planFile());
        Structure model = copy();
        List<UnreadableFileException.Cause> errors = CheckedModel.of(model).problems().stream()
                .filter(Problem::isError)
                .map(problem -> new UnreadableFileException.Cause(problem.line(), problem.message()))
                .toList();
        if (!errors.isEmpty()) {
            throw new UnreadableFileException(sources.modelFile(), errors);
        }
        scenarios = new Scenarios(sources, plan, model, copy());
        Set<String> chosen = new LinkedHashSet<>();
        List<String> known = Run.analysisIds(model);
        for (Reading reading : plan.readings()) {
            for (String first : reading.steps().get(0).split("\\|", -1)) {
                if (known.stream().noneMatch(Wildcard.of(first))) {
                    throw plan.error(
                            reading.line(),
                            "The model has no analysis " + Names.quote(first) + "." + Spelling.hint(first, known));
                }
                known.stream().filter(Wildcard.of(first)).forEach(chosen::add);
            }
        }
        options = Options.DEFAULT.withAnalyses(List.copyOf(chosen));
        warnOfIdleValues(model);
    }

    /** A cutting error that a shape finding then tunes away would seem to do no harm. */
    private void warnOfIdleValues(Structure model) {
        Set<Integer> told = new HashSet<>();
        for (SweepInput input : scenarios.inputs()) {
            for (ModelAttribute attribute : input.attributes) {
                String cause = idleness(model, attribute);
                if (!cause.isEmpty() && told.add(input.variation.line())) {
                    warnings.add(plan.file() + (input.variation.line() > 0 ? ":" + input.variation.line() : "")
                            + ": warning: " + cause);
                }
            }
        }
    }

    private static String idleness(Structure model, ModelAttribute attribute) {
        if (attribute.feature() != TautlinePackage.Literals.AXIAL_MEMBER__VALUE) {
            return "";
        }
        EObject member = attribute.in(model);
        for (Analysis analysis : model.getAnalyses()) {
            if (analysis instanceof ShapeFinding finding && finding.getAdjust().contains(member)) {
                return "The shape finding " + finding.getId() + " finds the length of " + Names.id(member)
                        + " anew in every scenario. So " + attribute.name()
                        + " has no effect on it, or on an analysis that takes its lengths.";
            }
        }
        return attribute.isIdleValue(member)
                ? attribute.name() + " has no effect unless the member's \"given\" says what it is."
                : "";
    }

    private Structure copy() throws UnreadableFileException {
        return TautFile.read(sources.model(), sources.modelFile());
    }

    public SweepSources sources() {
        return sources;
    }

    public SweepPlan plan() {
        return plan;
    }

    public Scenarios scenarios() {
        return scenarios;
    }

    /** About the plan, each with its place. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Solves the model unchanged, which shows whether the results' paths are right before any time is spent.
     *
     * @throws CancellationException soon after the monitor asks for it
     */
    public Baseline baseline(Monitor monitor) throws UnreadableFileException {
        Results results = Run.prepare(CheckedModel.of(copy()), options).execute(monitor);
        ResultPicker picker = new ResultPicker(results, List.of());
        for (Reading reading : results.converged() ? plan.readings() : List.<Reading>of()) {
            try {
                picker.value(reading);
            } catch (IllegalArgumentException wrong) {
                throw plan.error(reading.line(), String.valueOf(wrong.getMessage()));
            }
        }
        return new Baseline(
                row(-1, results), plan.readings().stream().map(picker::unit).toList());
    }

    /**
     * Solves a scenario, counted from 0. The row depends on nothing else, so it is the same on any thread or machine.
     *
     * @throws CancellationException soon after the monitor asks for it
     */
    public ScenarioRow solve(int scenario, Monitor monitor) {
        Run run;
        try {
            Structure model = copy();
            for (SweepInput input : scenarios.inputs()) {
                input.attributes.forEach(
                        attribute -> attribute.change(model, input.variation.mode(), input.text(scenario)));
            }
            run = Run.prepare(CheckedModel.of(model), options);
        } catch (IllegalArgumentException | UnreadableFileException invalid) {
            return ScenarioRow.failed(scenario, String.valueOf(invalid.getMessage()));
        }
        return row(scenario, run.execute(monitor));
    }

    private ScenarioRow row(int scenario, Results results) {
        List<String> said = new ArrayList<>(results.warnings());
        for (AnalysisResult analysis : results.analyses()) {
            Stop stop = analysis.stop();
            if (stop != null) {
                return ScenarioRow.failed(
                        scenario,
                        "Analysis " + analysis.id() + " found no answer. "
                                + stop.remark().message());
            }
            analysis.warnings().forEach(warning -> said.add("Analysis " + analysis.id() + ": " + warning.message()));
        }
        for (Envelope envelope : results.envelopes()) {
            if (!envelope.missing().isEmpty()) {
                return ScenarioRow.failed(scenario, envelope.caveat());
            }
        }
        try {
            ResultPicker picker = new ResultPicker(results, plan.readings());
            return new ScenarioRow(
                    scenario, plan.readings().stream().map(picker::value).toList(), "", List.copyOf(said));
        } catch (IllegalArgumentException missing) {
            return ScenarioRow.failed(scenario, String.valueOf(missing.getMessage()));
        }
    }
}
