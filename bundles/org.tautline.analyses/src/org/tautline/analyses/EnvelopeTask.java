package org.tautline.analyses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tautline.model.Over;
import org.tautline.model.StaticAnalysis;
import org.tautline.solver.AnalysisContext;
import org.tautline.solver.AnalysisTask;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.SeparateCases;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.run.TaskContext;

/** The cases of an envelope. Nonlinear results are compared, never added. */
record EnvelopeTask(List<Case> planned) implements AnalysisTask {

    /** In place of a stage's index: as many stages as the analysis turns out to have. */
    private static final int EVERY_STAGE = -1;

    /** One stage of one analysis. */
    record Case(String analysis, int stage, String name) {
        /** Empty if it found no answer. */
        Optional<State> state(AnalysisContext context) {
            List<StageResult> stages = context.resultOf(analysis).stages();
            return stage < stages.size() ? Optional.of(stages.get(stage).state()) : Optional.empty();
        }
    }

    static EnvelopeTask of(org.tautline.model.Envelope envelope) {
        Set<Case> cases = new LinkedHashSet<>();
        for (Over over : envelope.getOver()) {
            String analysis = over.getAnalysis().getId();
            if (over.getAnalysis() instanceof StaticAnalysis statics) {
                cases(analysis, StaticTask.stageNames(statics)).stream()
                        .filter(one -> over.getStages().isEmpty()
                                || over.getStages().contains(statics.getStages().get(one.stage)))
                        .forEach(cases::add);
            } else {
                cases.add(new Case(analysis, EVERY_STAGE, analysis));
            }
        }
        return new EnvelopeTask(List.copyOf(cases));
    }

    private static List<Case> cases(String analysis, List<String> stages) {
        List<Case> cases = new ArrayList<>();
        for (String name : stages) {
            String unique = Collections.frequency(stages, name) > 1 ? name + " (" + (cases.size() + 1) + ")" : name;
            cases.add(new Case(analysis, cases.size(), analysis + "/" + unique));
        }
        return cases;
    }

    /** An analysis with one stage is one case, named by its id. What a failed one did not reach is one missing case. */
    private static List<Case> casesOf(AnalysisResult result) {
        List<String> stages = result.stages().stream().map(StageResult::name).toList();
        if (SeparateCases.areIn(result)) {
            return SeparateCases.names(result).stream()
                    .map(name -> new Case(
                            result.id(),
                            stages.contains(name) ? stages.indexOf(name) : stages.size(),
                            result.id() + "/" + name))
                    .toList();
        }
        if (stages.size() == 1 && result.converged()) {
            return List.of(new Case(result.id(), 0, result.id()));
        }
        List<Case> cases = cases(result.id(), stages);
        if (!result.converged()) {
            cases.add(new Case(result.id(), stages.size(), result.id()));
        }
        return cases;
    }

    @Override
    public AnalysisResult run(AnalysisContext context) {
        context.addEnvelope(gather(context));
        return context.emptyResult();
    }

    List<Case> cases(AnalysisContext context) {
        return planned.stream()
                .flatMap(one ->
                        one.stage == EVERY_STAGE ? casesOf(context.resultOf(one.analysis)).stream() : Stream.of(one))
                .toList();
    }

    /** The envelopes that the analyses which it covers give of themselves, as a moving load does. */
    List<Envelope> sources(AnalysisContext context) {
        return planned.stream()
                .filter(one -> one.stage == EVERY_STAGE)
                .flatMap(one -> ((TaskContext) context).envelopeOf(one.analysis).stream())
                .toList();
    }

    Envelope gather(AnalysisContext context) {
        EnvelopeBuilder builder = new EnvelopeBuilder(context);
        Set<String> names = new LinkedHashSet<>();
        List<String> missing = new ArrayList<>();
        List<Envelope> sources = sources(context);
        for (Case one : cases(context)) {
            names.add(one.name);
            one.state(context).ifPresentOrElse(state -> builder.add(state, one.name), () -> missing.add(one.name));
        }
        for (Envelope source : sources) {
            names.add(source.id());
            builder.add(source);
        }
        Envelope envelope = builder.build(List.copyOf(names), missing);
        return sources.stream().anyMatch(Envelope::isLinearised) ? envelope.with(MovingLoadTask.LINEARISED) : envelope;
    }
}
