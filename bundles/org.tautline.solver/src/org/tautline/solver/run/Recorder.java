package org.tautline.solver.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.History;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;

/** Passes the progress of one analysis on, keeps its history, and turns its outcome into a result. */
public final class Recorder implements Progress {
    /** Displacements that the load steps may hold in all, about 80 MB. Past it, only the ends of stages are kept. */
    private static final int MOST_KEPT = 2_000_000;

    private final TaskContext context;
    private final List<String> stages;
    private final boolean onePath;
    private final List<History.Iteration> iterations = new ArrayList<>();
    private final List<History.LoadStep> steps = new ArrayList<>();
    private final List<Double> corrections = new ArrayList<>();

    /** The stages that have been read already, because other analyses have them too. */
    private final Map<StageOutcome, StageResult> read = new IdentityHashMap<>();

    Recorder(TaskContext context, List<String> stages, boolean onePath) {
        this.context = context;
        this.stages = stages;
        this.onePath = onePath;
    }

    @Override
    public void checkpoint() {
        context.checkpoint();
    }

    @Override
    public synchronized void iterated(int stage, double fraction, int iteration, double outOfBalance) {
        iterations.add(new History.Iteration(stage, fraction, outOfBalance));
        context.monitor().iterated(context.id(), stages.get(stage), fraction, iteration, outOfBalance);
    }

    @Override
    public synchronized void stepped(int stage, double fraction, Equilibrium state) {
        context.monitor().stepped(context.id(), stages.get(stage), fraction);
        if (!onePath) {
            return;
        }
        context.advance((stage + fraction) / stages.size());
        int nodes = context.drawing().nodes().size();
        if (context.options().detail() && (fraction == 1 || (long) nodes * steps.size() < MOST_KEPT)) {
            // A stage that is tried again, as with a jack, replaces its earlier try.
            while (!steps.isEmpty()
                    && steps.get(steps.size() - 1).stage() == stage
                    && steps.get(steps.size() - 1).fraction() >= fraction) {
                steps.remove(steps.size() - 1);
            }
            keep(stage, fraction, state);
        }
    }

    /** Lets the load steps begin in a state that is already displaced. */
    synchronized void beginAt(Equilibrium start) {
        if (context.options().detail()) {
            keep(0, 0, start);
        }
    }

    private void keep(int stage, double fraction, Equilibrium state) {
        int nodes = context.drawing().nodes().size();
        steps.add(new History.LoadStep(
                stage,
                fraction,
                IntStream.range(0, nodes).mapToObj(state::displacement).toList()));
    }

    @Override
    public synchronized void corrected(int correction, double miss) {
        corrections.add(miss);
        context.monitor().corrected(context.id(), correction, miss);
        if (!onePath && corrections.get(0) > 1) {
            // The miss falls from its first value to 1, by about the same number of digits each time.
            context.advance(1 - Math.log(Math.max(miss, 1)) / Math.log(corrections.get(0)));
        }
    }

    /** What it has recorded up to the end of some leading stages, with their results, for other analyses to go on from. */
    synchronized Recorder copyAt(Outcome leading) {
        Iterator<StageOutcome> outcomes = leading.stages().iterator();
        result(leading).stages().forEach(stage -> read.put(outcomes.next(), stage));
        Recorder copy = new Recorder(context, stages, onePath);
        copy.goOnFrom(this);
        return copy;
    }

    /** Replaces what it has recorded by what another has. */
    synchronized void goOnFrom(Recorder other) {
        iterations.clear();
        iterations.addAll(other.iterations);
        steps.clear();
        steps.addAll(other.steps);
        corrections.clear();
        corrections.addAll(other.corrections);
        read.putAll(other.read);
    }

    /** Reads the states out of an outcome. If an element throws as it is read, the analysis stops at that stage. */
    public AnalysisResult result(Outcome outcome) {
        StateReader reader = new StateReader(context);
        List<StageResult> finished = new ArrayList<>();
        Stop stop = null;
        for (StageOutcome stage : outcome.stages()) {
            try {
                StageResult result = read.containsKey(stage)
                        ? read.get(stage)
                        : new StageResult(stage.name(), stage.iterations(), reader.read(stage.state()), jacks(stage));
                finished.add(result);
                context.noteSolved(result, stage);
            } catch (MemberException thrown) {
                Remark remark = new Remark(String.valueOf(thrown.getMessage()), List.of(), List.of(thrown.member()));
                stop = new Stop(Stop.Cause.MEMBER, remark, stage.name(), 1, null);
                break;
            }
        }
        Failure failure = outcome.failure();
        if (stop == null && failure != null) {
            stop = new Stop(
                    Stop.Cause.valueOf(failure.kind().name()),
                    remark(failure.finding()),
                    stages.get(failure.stage()),
                    failure.fraction(),
                    readIfPossible(reader, failure.lastState()),
                    failure.kind() == Failure.Kind.MECHANISM ? failure.finding().motion() : List.of());
        }
        List<Remark> warnings = new ArrayList<>(
                outcome.warnings().stream().map(Recorder::remark).toList());
        warnings.addAll(Overstress.in(finished, context.drawing()));
        warnings.addAll(GroundClearance.in(finished, context.drawing()));
        History history = new History(iterations, steps, corrections);
        return new AnalysisResult(
                context.id(), context.type(), finished, warnings, stop, history, null, null, List.of(), null);
    }

    private static @Nullable State readIfPossible(StateReader reader, @Nullable Equilibrium state) {
        try {
            return state == null ? null : reader.read(state);
        } catch (MemberException alreadyTheCause) {
            return null;
        }
    }

    private static List<StageResult.Jacked> jacks(StageOutcome stage) {
        return new TreeMap<>(stage.jacked())
                .entrySet().stream()
                        .map(jack -> new StageResult.Jacked(jack.getKey(), jack.getValue()))
                        .toList();
    }

    private static Remark remark(Finding finding) {
        return new Remark(finding.message(), finding.nodes(), finding.members());
    }
}
