package org.tautline.mechanics.erection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.SparsityPattern;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.diagnosis.Unsupported;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.iteration.Convergence;
import org.tautline.mechanics.path.LoadPath;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/** Takes a structure through its stages: {@link #next} opens each, and {@link StageSolver#finish} ends it. */
public final class StageSequence {
    final Settings settings;
    final Progress progress;
    final RigidMembers rigidMembers;

    private final List<Stage> stages;
    private final Erection erection;
    private final List<StageOutcome> finished = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();

    /** The ordered matrices that the analyses which go on from one state hand on to each other. */
    private final Queue<SparsityPattern> idlePatterns;

    private final boolean continues;
    private Configuration configuration;
    private Loading loading;
    private @Nullable SparsityPattern pattern;
    /** The greatest load at each node so far. */
    private double[] greatestLoads;

    /** Self-weight, times its factor, comes on with the first stage. */
    public StageSequence(
            Structure structure, double selfWeight, List<Stage> stages, Settings settings, Progress progress) {
        this.stages = stages;
        this.settings = settings;
        this.progress = progress;
        idlePatterns = new ConcurrentLinkedQueue<>();
        continues = false;
        rigidMembers = new RigidMembers(structure, selfWeight, stages, progress);
        Mesh mesh = new Mesh(rigidMembers.structure);
        greatestLoads = new double[mesh.nodeCount];
        erection = new Erection(mesh, selfWeight, stages);
        configuration = new Configuration(mesh);
        loading = Loading.none(mesh);
    }

    /**
     * Goes on from the end of a stage of another analysis, which is left as it is.
     *
     * @param selfWeight the total factor on the weight, if it is to change in the first stage
     */
    public StageSequence(
            StageOutcome start, OptionalDouble selfWeight, List<Stage> stages, Settings settings, Progress progress) {
        this(start, selfWeight, stages, 0, settings, progress);
    }

    private StageSequence(
            StageOutcome start,
            OptionalDouble selfWeight,
            List<Stage> stages,
            int done,
            Settings settings,
            Progress progress) {
        this.stages = stages;
        this.settings = settings;
        this.progress = progress;
        if (!(start.state() instanceof SolvedState state) || state.sequel() == null) {
            throw new IllegalArgumentException("Only the end of a static stage or a shape finding can be continued");
        }
        Sequel sequel = Objects.requireNonNull(state.sequel());
        erection = new Erection(sequel.erection());
        erection.continueWith(selfWeight, stages.subList(done, stages.size()));
        idlePatterns = sequel.idlePatterns();
        continues = true;
        greatestLoads = sequel.greatestLoads();
        rigidMembers = sequel.rigidMembers();
        configuration = committed(state);
        loading = state.loading();
    }

    /** Another sequence that has come as far as this one, and goes on with the rest of these stages. */
    public StageSequence branch(List<Stage> all, Progress watcher) {
        StageSequence branch =
                new StageSequence(finished.get(stage() - 1), OptionalDouble.empty(), all, stage(), settings, watcher);
        branch.finished.addAll(finished);
        branch.warnings.addAll(warnings);
        branch.warned.addAll(warned);
        return branch;
    }

    /** Gives up the matrix after the last stage. That of a first analysis is dropped, since no other may ever want it. */
    public void releasePattern() {
        SparsityPattern used = pattern;
        if (used != null && continues) {
            idlePatterns.add(used);
        }
        pattern = null;
    }

    /** What a later analysis needs to go on from the end of a stage, besides its state. */
    record Sequel(
            Erection erection,
            RigidMembers rigidMembers,
            double[] greatestLoads,
            Queue<SparsityPattern> idlePatterns) {}

    public Structure structure() {
        return configuration.mesh.structure;
    }

    private static Configuration committed(SolvedState state) {
        Configuration configuration = state.configuration().copy();
        IntStream.range(0, configuration.trial.length).forEach(configuration::commit);
        return configuration;
    }

    /** Opens the first stage that is not finished. */
    public StageSolver next() throws NoAnswer {
        try {
            rigidMembers.requireSolvable(configuration.mesh);
            Erection.Setup setup = erection.begin(stages.get(stage()), configuration, loading);
            SparsityPattern known = pattern == null ? idlePatterns.poll() : pattern;
            SparsityPattern current =
                    known != null && known.serves(setup.dofs()) ? known : new SparsityPattern(setup.dofs(), progress);
            current.setProgress(progress);
            pattern = current;
            Vector3[] totalLoads = setup.configuration()
                    .totalLoads(setup.dofs().elements, setup.ramp().to());
            Unsupported.requireNone(
                    setup.dofs(), setup.configuration(), setup.ramp().to(), totalLoads);
            noteLoads(setup.dofs(), setup.ramp().to(), totalLoads);
            setup.warnings().forEach(this::warn);
            return new StageSolver(this, setup, current, new Convergence(settings.tolerance(), greatestLoads));
        } catch (Refusal refusal) {
            throw noAnswer(refusal, 0, null);
        } catch (MemberException failure) {
            throw noAnswer(new Refusal(failure), 0, null);
        }
    }

    private void noteLoads(DofMap dofs, Loading end, Vector3[] totalLoads) {
        double[] greatest = greatestLoads.clone();
        for (int freedom : dofs.freedomOf) {
            greatest[freedom / 6] =
                    Math.max(greatest[freedom / 6], Math.abs(end.nodeLoads()[freedom]) / dofs.lever(freedom));
        }
        for (int slot = 0; slot < totalLoads.length; slot++) {
            for (int node : dofs.mesh.elements[dofs.elements[slot]].nodes()) {
                greatest[node] = Math.max(greatest[node], totalLoads[slot].length());
            }
        }
        greatestLoads = greatest;
    }

    /** The stages finished so far, with the failure that stopped the next one, if any. */
    public Outcome outcome(@Nullable Failure failure) {
        return new Outcome(List.copyOf(finished), List.copyOf(warnings), failure);
    }

    /** The sum of the changes of length among the loads on a member so far. */
    public double lengthChange(int member) {
        return erection.lengthChange(member);
    }

    int stage() {
        return finished.size();
    }

    void end(SolvedState checked, double outOfBalance, int iterations, Map<Integer, Double> jacked) {
        SolvedState state = new SolvedState(
                checked, outOfBalance, new Sequel(new Erection(erection), rigidMembers, greatestLoads, idlePatterns));
        progress.stepped(stage(), 1, state);
        finished.add(new StageOutcome(stages.get(stage()).name(), iterations, state, jacked));
        loading = state.loading();
        if (stage() < stages.size()) {
            configuration = committed(state);
        }
    }

    /** A warning is given in the first stage to which it applies. */
    public void warn(Finding finding) {
        if (warned.add(finding.message())) {
            warnings.add(new Finding(stageName() + ": " + finding.message(), finding.nodes(), finding.members()));
        }
    }

    NoAnswer noAnswer(Refusal refusal, double fraction, @Nullable Equilibrium lastState) {

        String carried = fraction < 10 * LoadPath.SMALLEST_STEP
                ? ": "
                : " stops with " + Figures.percent(fraction) + " of its load carried. ";
        Finding cause = refusal.finding();
        Finding finding =
                new Finding(stageName() + carried + cause.message(), cause.nodes(), cause.members(), cause.motion());
        return new NoAnswer(new Failure(refusal.kind(), finding, stage(), fraction, lastState));
    }

    private String stageName() {
        String name = stages.get(stage()).name();
        return "Stage " + (name.isBlank() ? String.valueOf(stage() + 1) : '"' + name + '"');
    }
}
