package org.tautline.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tautline.mechanics.Station;
import org.tautline.solver.AnalysisContext;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.History;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.State;

/** Keeps evenly spaced states of a path or a motion to be played back, in bounded memory. */
final class Playback {
    /** As many as make a smooth film. */
    static final int MOST_FRAMES = 400;

    /** The nodes and the points along members that all frames may hold, about 40 MB. */
    private static final int MOST_POINTS = 250_000;

    /** A member's curve is cut down to about this many steps. */
    private static final int STEPS = 10;

    /** Fewer frames than this are no film, so so large a structure gets none. */
    private static final int LEAST_FRAMES = 5;

    private final List<History.Frame> frames = new ArrayList<>();
    private final int capacity;
    private double spacing;
    private double due;

    /** @param spacing the least that frames lie apart, on the scale on which they are offered */
    Playback(AnalysisContext context, double spacing) {
        this.spacing = spacing;
        Drawing drawing = context.drawing();
        int fitting = MOST_POINTS
                / (1 + drawing.nodes().size() + (STEPS + 1) * drawing.members().size());
        capacity = context.options().detail() && fitting >= LEAST_FRAMES ? Math.min(MOST_FRAMES, fitting) : 0;
    }

    /** Takes the state at a time or a count, if a frame is due. When they are too many, every other one goes. */
    void offer(double at, String name, Supplier<State> state) {
        if (capacity == 0 || at < due) {
            return;
        }
        State whole = state.get();
        List<MemberState> members =
                whole.members().stream().map(Playback::thinned).toList();
        frames.add(new History.Frame(name, new State(whole.nodes(), whole.reactions(), members, whole.balance())));
        if (frames.size() > capacity + 1) {
            List<History.Frame> kept = IntStream.range(0, (frames.size() + 1) / 2)
                    .mapToObj(index -> frames.get(2 * index))
                    .toList();
            frames.clear();
            frames.addAll(kept);
            spacing *= 2;
        }
        due = (Math.floor(at / spacing) + 1) * spacing;
    }

    /** A cable over rollers keeps all its points, so that it still meets them. */
    private static MemberState thinned(MemberState member) {
        List<Station> curve = member.curve();
        int last = curve.size() - 1;
        int every = member.spans().size() > 1 ? 1 : Math.max(1, last / STEPS);
        List<Station> few = IntStream.rangeClosed(0, last)
                .filter(index -> index % every == 0 || index == last)
                .mapToObj(curve::get)
                .toList();
        return new MemberState(
                member.member(),
                member.forces(),
                member.utilisation(),
                few,
                member.extras(),
                member.extremes(),
                member.strength());
    }

    AnalysisResult addTo(AnalysisResult result) {
        History history = result.history();
        return new AnalysisResult(
                result.id(),
                result.type(),
                result.stages(),
                result.warnings(),
                result.stop(),
                new History(history.iterations(), history.steps(), history.corrections(), frames),
                result.shape(),
                result.series(),
                result.parts(),
                result.startPoint());
    }
}
