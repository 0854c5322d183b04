package org.tautline.mechanics.equilibrium;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/** Takes a structure through its stages: {@link #next} opens each, and {@link Passage#finish} ends it. */
public final class StageSequence {
    final Settings settings;
    final Progress progress;

    private final List<Stage> stages;
    private final Erection erection;
    private final List<StageOutcome> finished = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
    private Pose pose;
    private Loading loading;
    private @Nullable Pattern pattern;
    private double greatestLoad;

    /** Self-weight, times its factor, comes on with the first stage. */
    public StageSequence(
            Structure structure, double selfWeight, List<Stage> stages, Settings settings, Progress progress) {
        this.stages = stages;
        this.settings = settings;
        this.progress = progress;
        Mesh mesh = new Mesh(structure);
        erection = new Erection(mesh, selfWeight, stages);
        pose = new Pose(mesh);
        loading = Loading.none(mesh);
    }

    /** Opens the first stage that is not finished. */
    public Passage next() throws NoAnswer {
        try {
            Erection.Setup setup = erection.begin(stages.get(stage()), pose, loading);
            Pattern known = pattern;
            Pattern current =
                    known != null && known.serves(setup.layout()) ? known : new Pattern(setup.layout(), progress);
            pattern = current;
            noteLoads(setup);
            return new Passage(this, setup, current, new Convergence(settings.tolerance(), greatestLoad));
        } catch (Setback setback) {
            throw noAnswer(setback, 0, null);
        } catch (MemberException failure) {
            throw noAnswer(new Setback(failure), 0, null);
        }
    }

    private void noteLoads(Erection.Setup setup) {
        Layout layout = setup.layout();
        Loading end = setup.ramp().to();
        for (int freedom : layout.freedomOf) {
            greatestLoad = Math.max(greatestLoad, Math.abs(end.nodeLoads()[freedom]) / layout.lever(freedom));
        }
        for (Vector3 load : setup.pose().totalLoads(layout.pieces, end)) {
            greatestLoad = Math.max(greatestLoad, load.length());
        }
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

    void end(Snapshot state, int iterations, Map<Integer, Double> jacked) {
        progress.stepped(stage(), 1, state);
        finished.add(new StageOutcome(stages.get(stage()).name(), iterations, state, jacked));
        loading = state.loading();
        if (stage() < stages.size()) {
            pose = state.pose().copy();
            IntStream.range(0, pose.trial.length).forEach(pose::commit);
        }
    }

    /** A warning is given in the first stage to which it applies. */
    public void warn(Finding finding) {
        if (warned.add(finding.message())) {
            warnings.add(new Finding(stageName() + ": " + finding.message(), finding.nodes(), finding.members()));
        }
    }

    NoAnswer noAnswer(Setback setback, double fraction, @Nullable Equilibrium lastState) {
        // Rounded down, so that the message never claims more than was carried.
        BigDecimal percent = new BigDecimal(100 * fraction, new MathContext(3, RoundingMode.DOWN));
        String carried = fraction < 10 * Tolerances.SMALLEST_STEP
                ? ": "
                : " stops with " + percent.toPlainString() + "% of its load carried. ";
        Finding cause = setback.finding();
        Finding finding = new Finding(stageName() + carried + cause.message(), cause.nodes(), cause.members());
        return new NoAnswer(new Failure(setback.kind(), finding, stage(), fraction, lastState));
    }

    private String stageName() {
        String name = stages.get(stage()).name();
        return "Stage " + (name.isBlank() ? String.valueOf(stage() + 1) : '"' + name + '"');
    }
}
