package org.tautline.solver.run;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.staging.StaticSolver;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;
import org.tautline.model.meta.Dimension;
import org.tautline.solver.AnalysisContext;
import org.tautline.solver.LoadStage;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.StartPoint;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.translate.Capacity;
import org.tautline.solver.translate.TranslatedStage;

/** What one analysis is given while it runs, with what the built-in ones need in order to call the mechanics. */
public final class TaskContext implements AnalysisContext {
    private final Scheduler scheduler;
    private final Snapshot snapshot;
    private final Job job;
    private final boolean enveloped;
    private final List<Envelope> envelopes = new CopyOnWriteArrayList<>();

    /** The solver's state behind each stage result. It is large, so it is kept only if another analysis starts here. */
    private final Map<StageResult, StageOutcome> solved = Collections.synchronizedMap(new IdentityHashMap<>());

    private volatile @Nullable StartPoint startPoint;

    TaskContext(Scheduler scheduler, Snapshot snapshot, Job job, boolean enveloped) {
        this.scheduler = scheduler;
        this.snapshot = snapshot;
        this.job = job;
        this.enveloped = enveloped;
    }

    @Override
    public String id() {
        return job.id();
    }

    /** The name of the analysis's class. */
    public String type() {
        return job.type();
    }

    @Override
    public Drawing drawing() {
        return snapshot.drawing();
    }

    @Override
    public Options options() {
        return snapshot.options();
    }

    public Settings settings() {
        return new Settings(
                options().tolerance(), options().minimumSteps(), options().maximumIterations());
    }

    @Override
    public State startState() {
        return startStage(awaitStart()).state();
    }

    private Scheduler.Finished awaitStart() {
        return scheduler.await(id(), job.start().analysis());
    }

    private StageResult startStage(Scheduler.Finished source) {
        StageResult stage = job.start()
                .in(source.result())
                .orElseThrow(() -> new PrerequisiteException(job.start().notReached(source.result())));
        if (!job.start().equals(Start.SELF_WEIGHT)) {
            startPoint = new StartPoint(job.start().analysis(), stage.name());
        }
        return stage;
    }

    /** The start state as the mechanics hold it. */
    public StageOutcome start() {
        Scheduler.Finished source = awaitStart();
        startStage(source);
        StageOutcome start = source.starts().get(job.start());
        if (start == null) {
            throw new PrerequisiteException(job.start().notReached(source.result()));
        }
        return start;
    }

    @Override
    public AnalysisResult solve(List<LoadStage> stages) {
        return continueWith(
                OptionalDouble.empty(),
                stages.stream().map(stage -> ((TranslatedStage) stage).stage()).toList());
    }

    /**
     * Solves stages from the start state on.
     *
     * @param selfWeight the total factor on the members' weight; if empty, that of the start state
     */
    public AnalysisResult continueWith(OptionalDouble selfWeight, List<Stage> stages) {
        StageOutcome start = start();
        Recorder recorder = recorder(stages.stream().map(Stage::name).toList(), true);
        recorder.beginAt(start.state());
        return recorder.result(StaticSolver.continueFrom(start, selfWeight, stages, settings(), recorder));
    }

    /** Solves a task's own course on a structure that has its lengths. Stages that others begin with too are solved once. */
    public AnalysisResult follow(StagedTask.Course course, Structure structure) {
        return scheduler.sharedStages().solve(this, structure, course);
    }

    @Override
    public AnalysisResult resultOf(String analysis) {
        return scheduler.await(id(), analysis).result();
    }

    /** The envelope that another analysis gives under its own id, as a moving load does. */
    public Optional<Envelope> envelopeOf(String analysis) {
        return scheduler.await(id(), analysis).envelopes().stream()
                .filter(envelope -> envelope.id().equals(analysis))
                .findFirst();
    }

    @Override
    public void checkpoint() {
        scheduler.checkpoint();
    }

    @Override
    public void advance(double share) {
        scheduler.advance(id(), share);
    }

    /**
     * A watcher to hand to the mechanics, which then turns its outcome into the result.
     *
     * @param onePath whether the load steps follow one another, and so make a curve and measure progress
     */
    public Recorder recorder(List<String> stages, boolean onePath) {
        return new Recorder(this, stages, onePath);
    }

    /** A watcher for an analysis of one stage whose iterations are too many to keep. */
    public Progress passingOn(String stage) {
        return new Progress() {
            @Override
            public void checkpoint() {
                scheduler.checkpoint();
            }

            @Override
            public void iterated(int index, double fraction, int iteration, double outOfBalance) {
                monitor().iterated(id(), stage, fraction, iteration, outOfBalance);
            }
        };
    }

    /** Copies a state of the mechanics that is no stage's end. */
    public State read(Equilibrium state) {
        return new StateReader(this).read(state);
    }

    @Override
    public AnalysisResult emptyResult() {
        return AnalysisResult.empty(id(), type());
    }

    @Override
    public AnalysisResult stopped(Stop.Cause cause, Remark remark) {
        return AnalysisResult.stopped(id(), type(), cause, remark);
    }

    @Override
    public void addEnvelope(Envelope envelope) {
        PartCheck.require(envelope.parts(), drawing());
        envelopes.add(envelope);
    }

    void noteSolved(StageResult result, StageOutcome outcome) {
        if (!scheduler.startsIn(id()).isEmpty()) {
            solved.put(result, outcome);
        }
    }

    Scheduler.Finished finish(AnalysisResult result) {
        Map<Start, StageOutcome> starts = new HashMap<>();
        for (Start start : scheduler.startsIn(id())) {
            start.in(result).map(solved::get).ifPresent(outcome -> starts.put(start, outcome));
        }
        return new Scheduler.Finished(completed(result), List.copyOf(envelopes), starts);
    }

    /** The result with where it began, and with units in its messages. */
    private AnalysisResult completed(AnalysisResult result) {
        Stop stop = result.stop();
        return new AnalysisResult(
                result.id(),
                result.type(),
                result.stages(),
                result.warnings().stream().map(this::inUnits).toList(),
                stop == null
                        ? null
                        : new Stop(
                                stop.cause(),
                                inUnits(stop.remark()),
                                stop.stage(),
                                stop.fraction(),
                                stop.lastState(),
                                stop.motion()),
                result.history(),
                result.shape(),
                result.series(),
                result.parts(),
                startPoint);
    }

    /** The mechanics know no unit by name, and leave a mark for it after each number in a message. */
    private Remark inUnits(Remark remark) {
        return new Remark(inUnits(remark.message()), remark.nodes(), remark.members());
    }

    public String unitOf(Dimension dimension) {
        return snapshot.units().of(dimension);
    }

    /** A message of the mechanics, with the model's units. */
    public String inUnits(String message) {
        return Figures.inUnits(
                message, snapshot.units().force(), snapshot.units().length());
    }

    boolean isUnevenlyLoaded(int member) {
        return snapshot.unevenlyLoaded().get(member);
    }

    public Capacity capacity(int member) {
        return snapshot.capacities().get(member);
    }

    Monitor monitor() {
        return scheduler.monitor();
    }

    /** Whether an envelope will look for the extremes along its members. */
    boolean isEnveloped() {
        return enveloped;
    }
}
