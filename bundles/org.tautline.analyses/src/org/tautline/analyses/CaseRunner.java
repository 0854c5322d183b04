package org.tautline.analyses;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.staging.StaticSolver;
import org.tautline.mechanics.structure.Stage;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.History;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.SeparateCases;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.run.Recorder;
import org.tautline.solver.run.TaskContext;

/** Solves cases side by side, each in full from the start state, and joins them as the stages of one result. */
final class CaseRunner {
    /** A message names this many cases, and counts the rest. */
    private static final int MOST_NAMED = 8;

    /**
     * One case.
     *
     * @param selfWeight the total factor on the weight; if empty, that of the start state
     * @param reader is shown its answer, if it has one
     */
    record Case(Stage stage, OptionalDouble selfWeight, Consumer<Equilibrium> reader) {
        Case(Stage stage, OptionalDouble selfWeight) {
            this(stage, selfWeight, state -> {});
        }
    }

    /** What came of a case: one stage, or a stop. */
    private record Solved(String name, AnalysisResult result) {
        double read(ToDoubleFunction<State> reading) {
            return result.converged()
                    ? reading.applyAsDouble(result.stages().get(0).state())
                    : Double.NaN;
        }

        String message() {
            Stop stop = result.stop();
            return stop == null ? "" : stop.remark().message();
        }
    }

    private CaseRunner() {}

    /** Numbers the names that are repeated. */
    static List<String> distinct(List<String> names) {
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            distinct.add(Collections.frequency(names, name) > 1 ? name + " (" + (distinct.size() + 1) + ")" : name);
        }
        return distinct;
    }

    static AnalysisResult solve(TaskContext context, List<Case> cases) {
        StageOutcome start = context.start();
        Solved[] solved = new Solved[cases.size()];
        AtomicInteger done = new AtomicInteger();
        SideBySide.run(solved.length, () -> index -> {
            solved[index] = solve(context, start, cases.get(index));
            context.advance((double) done.incrementAndGet() / solved.length);
        });
        return joined(context, List.of(solved));
    }

    private static Solved solve(TaskContext context, StageOutcome start, Case one) {
        String name = one.stage.name();
        Recorder recorder = context.recorder(List.of(name), false);
        Outcome outcome =
                StaticSolver.continueFrom(start, one.selfWeight, List.of(one.stage), context.settings(), recorder);
        outcome.stages().forEach(stage -> one.reader.accept(stage.state()));
        return new Solved(name, recorder.result(outcome));
    }

    private static AnalysisResult joined(TaskContext context, List<Solved> cases) {
        List<StageResult> stages = new ArrayList<>();
        List<History.Iteration> iterations = new ArrayList<>();
        for (Solved one : cases) {
            if (one.result.converged()) {
                one.result
                        .history()
                        .iterations()
                        .forEach(iteration -> iterations.add(
                                new History.Iteration(stages.size(), iteration.fraction(), iteration.outOfBalance())));
                stages.addAll(one.result.stages());
            }
        }
        return new AnalysisResult(
                context.id(),
                context.type(),
                stages,
                warnings(cases),
                stop(cases),
                new History(iterations, List.of(), List.of()),
                null,
                null,
                List.of(table(context, cases)),
                null);
    }

    /** A warning that several cases give in the same words is given once. */
    private static List<Remark> warnings(List<Solved> cases) {
        Map<String, List<Remark>> alike = new LinkedHashMap<>();
        for (Solved one : cases) {
            one.result
                    .warnings()
                    .forEach(warning -> alike.computeIfAbsent(
                                    warning.message().replace('"' + one.name + '"', ""), words -> new ArrayList<>())
                            .add(warning));
        }
        return alike.values().stream()
                .map(same -> {
                    Remark first = same.get(0);
                    int more = same.size() - 1;
                    return more == 0
                            ? first
                            : new Remark(
                                    first.message() + " The same holds in " + more
                                            + (more == 1 ? " more case." : " more cases."),
                                    first.nodes(),
                                    first.members());
                })
                .toList();
    }

    /** That of the first case with no answer, with the names of the others. */
    private static @Nullable Stop stop(List<Solved> cases) {
        List<Solved> failed =
                cases.stream().filter(one -> !one.result.converged()).toList();
        if (failed.isEmpty()) {
            return null;
        }
        Stop first = Objects.requireNonNull(failed.get(0).result.stop());
        String message = first.remark().message();
        if (failed.size() > 1) {
            message += failed.stream()
                    .skip(1)
                    .limit(MOST_NAMED)
                    .map(one -> '"' + one.name + '"')
                    .collect(Collectors.joining(
                            ", ",
                            " Also without an answer: ",
                            failed.size() > MOST_NAMED + 1
                                    ? " and " + (failed.size() - MOST_NAMED - 1) + " more."
                                    : "."));
        }
        int others = cases.size() - failed.size();
        if (others > 0) {
            message += others == 1 ? " The other case was solved." : " The other " + others + " cases were solved.";
        }
        return new Stop(
                first.cause(),
                new Remark(message, first.remark().nodes(), first.remark().members()),
                first.stage(),
                first.fraction(),
                first.lastState(),
                first.motion());
    }

    private static ResultTable table(TaskContext context, List<Solved> cases) {
        ResultTable.Builder<Solved> table = ResultTable.listing(SeparateCases.TABLE, "Cases", cases)
                .text(SeparateCases.NAME, "Case", Solved::name)
                .flag(SeparateCases.SOLVED, "Solved", one -> one.result.converged());
        IntStream.range(0, 3)
                .filter(context.drawing()::hasFreedom)
                .forEach(axis -> table.number(
                        ResultQuantity.of("load." + "xyz".charAt(axis), "Load " + "XYZ".charAt(axis), "force"),
                        one -> one.read(state -> state.balance().load().get(axis))));
        table.number(
                        ResultQuantity.of("displacement", "Node displacement", "length"),
                        one -> one.read(state -> state.nodes()
                                .get(state.furthestNode())
                                .displacement()
                                .length()))
                .number(
                        ResultQuantity.of("utilisation", "Utilisation", "1"),
                        one -> one.read(state -> state.members().stream()
                                .mapToDouble(MemberState::utilisation)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(Double.NaN)));
        if (cases.stream().anyMatch(one -> !one.result.converged())) {
            table.text(SeparateCases.MESSAGE, "Why not", one -> context.inUnits(one.message()));
        }
        return table.build();
    }
}
