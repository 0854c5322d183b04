package org.tautline.analyses;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.motion.MotionObserver;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.Overstress;
import org.tautline.solver.run.TaskContext;

/** What is kept of a motion as it passes: its extremes, its histories and its frames. */
final class MotionRecord {
    /** A cable that dips below the ground by less than this share of its length only grazes it. */
    private static final double GRAZING = 1e-4;

    /** A member when it was used most. */
    private record Peak(MemberState member, String name) {}

    private final TaskContext context;
    private final double duration;
    private final double ground;
    private final EnvelopeBuilder extremes;
    private final MotionHistories histories;
    private final Playback playback;
    private final Map<Integer, Peak> peaks = new TreeMap<>();
    private final Set<Integer> sunk = new TreeSet<>();
    private double reached;

    MotionRecord(TaskContext context, double duration, double ground, MotionHistories histories) {
        this.ground = ground;
        this.context = context;
        this.duration = duration;
        this.histories = histories;
        extremes = new EnvelopeBuilder(context);
        playback = new Playback(context, duration / Playback.MOST_FRAMES);
    }

    void add(MotionObserver.Sample sample) {
        reached = sample.time();
        State state = context.read(sample.state());
        String time = "t = " + Figures.of(reached) + " s";
        String name = context.id() + "/" + time;
        extremes.add(state, name);
        histories.add(sample, state);
        playback.offer(reached, time, () -> state);
        for (MemberState member : state.members()) {
            if (Double.isFinite(ground) && isBelowGround(member)) {
                sunk.add(member.member());
            }
            Peak peak = peaks.get(member.member());
            if (member.utilisation() > (peak == null ? -1 : peak.member.utilisation())) {
                peaks.put(member.member(), new Peak(member, name));
            }
        }
        context.advance(reached / duration);
    }

    private boolean isBelowGround(MemberState member) {
        double lowest = ground - GRAZING * member.forces().unstressedLength();
        return !member.spans().isEmpty()
                && member.curve().stream()
                        .anyMatch(station -> station.position().z() < lowest);
    }

    /** Gives the envelope to the run, and returns the result with the histories, the frames and what the peaks warn of. */
    AnalysisResult complete(AnalysisResult end) {
        String span = "0 to " + Figures.of(reached) + " s";
        List<String> missing = end.converged() ? List.of() : List.of("the motion after " + Figures.of(reached) + " s");
        Envelope envelope =
                extremes.build(Stream.concat(Stream.of(span), missing.stream()).toList(), missing);
        List<Peak> rows = peaks.values().stream()
                .sorted(Comparator.comparingDouble(peak -> -peak.member.utilisation()))
                .toList();
        context.addEnvelope(envelope.with(ResultTable.bySubject(
                        SweptRanges.UTILISATIONS,
                        "Greatest utilisations",
                        rows,
                        peak -> Subject.member(peak.member.member()))
                .number(
                        ResultQuantity.of(SweptRanges.UTILISATION, "Utilisation", "1"),
                        peak -> peak.member.utilisation())
                .text(SweptRanges.CASE, "Case", Peak::name)
                .build()));
        AnalysisResult result = playback.addTo(end).with(histories.parts());
        for (Remark warning : overstress()) {
            result = result.withWarning(warning);
        }
        if (!sunk.isEmpty()) {
            result = result.withWarning(new Remark(
                    "Member " + context.drawing().memberId(sunk.iterator().next())
                            + " passes through the ground. A cable that"
                            + " vibrates between its nodes does not meet it there: split the cable, or set cableModes=\"false\".",
                    List.of(),
                    List.copyOf(sunk)));
        }
        return result;
    }

    /** The last state tells of the members that have yielded. */
    private List<Remark> overstress() {
        List<MemberState> members = peaks.values().stream()
                .map(Peak::member)
                .filter(member -> !member.yielded() || member.basis().rope() && member.utilisation() > 1)
                .toList();
        State worst = new State(List.of(), List.of(), members, new State.Balance(Vector3.ZERO, Vector3.ZERO, 0));
        return Overstress.in(List.of(new StageResult("peaks of the motion", 0, worst, List.of())), context.drawing());
    }
}
