package org.tautline.mechanics.cable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.sliding.Reeving;
import org.tautline.mechanics.cable.sliding.Sharing;
import org.tautline.mechanics.cable.sliding.SlipMemory;
import org.tautline.mechanics.cable.sliding.SpanChain;
import org.tautline.mechanics.cable.span.CatenarySpan;
import org.tautline.mechanics.cable.span.ParabolicSpan;
import org.tautline.mechanics.structure.Divisible;
import org.tautline.mechanics.structure.Interior;

/**
 * One cable through several nodes, of which the inner ones are rollers: the third and fourth models of Maeda, Hayashi
 * and Maeda (1976), made complete. The spans' unstressed lengths are unknowns inside the element. They have a fixed
 * sum, and at each roller the tensions are equal or, with friction, within the capstan law.
 */
public final class SlidingCable implements Divisible {
    private final Reeving reeving;

    /** The shape of the spans. */
    public enum Sag {
        CATENARY,
        PARABOLIC,
        /** Straight spans, whose loads are shared as their installed lengths are and go half to each end. */
        NONE
    }

    /** A cable whose messages name its spans by number alone. */
    public SlidingCable(CrossSection section, int nodeCount, Sag sag, double friction) {
        this(section, nodeCount, List.of(), sag, friction);
    }

    /** A cable whose messages also name the nodes of a span. */
    public SlidingCable(CrossSection section, List<String> nodeNames, Sag sag, double friction) {
        this(section, nodeNames.size(), nodeNames, sag, friction);
    }

    private SlidingCable(CrossSection section, int nodeCount, List<String> nodeNames, Sag sag, double friction) {
        if (nodeCount < 3 || !(friction >= 0)) {
            throw new IllegalArgumentException("A sliding cable needs three nodes or more, and no negative friction");
        }
        reeving = new Reeving(
                section,
                nodeCount - 1,
                sag == Sag.PARABOLIC ? ParabolicSpan::new : CatenarySpan::new,
                sag != Sag.NONE,
                friction,
                List.copyOf(nodeNames));
    }

    @Override
    public boolean takesCompression() {
        return false;
    }

    /** A heavy cable has a history even without friction: it stays in the one of its equilibria that it came to. */
    @Override
    public boolean hasHistory() {
        return reeving.friction() > 0 || reeving.sags();
    }

    @Override
    public boolean hasFriction() {
        return reeving.friction() > 0;
    }

    @Override
    public int memorySize(MemberLoads everyLoad) {
        return SlipMemory.size(reeving.spans());
    }

    @Override
    public void install(ElementState state) {
        SlipMemory.install(strung(state), state.trial());
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        SaggingCable.requireUniform(state.loads());
        SaggingCable.requireNoPoints(state.loads());
        Sharing sharing = shared(state);
        sharing.addTo(response);
        SlipMemory.remember(sharing.run(), state.committed(), state.trial());
    }

    @Override
    public MemberResult report(ElementState state) {
        SpanChain run = shared(state).run();
        List<MemberResult.Span> spans = new ArrayList<>();
        for (int span = 0; span < reeving.spans(); span++) {
            spans.add(run.span(span).report(reeving.section().area()));
        }
        return new MemberResult.Spans(
                state.unstressedLength(), spans, SlipMemory.of(state).slips(run));
    }

    @Override
    public List<Station> profile(ElementState state) {
        SpanChain run = shared(state).run();
        List<Station> stations = new ArrayList<>();
        double from = 0;
        for (int span = 0; span < reeving.spans(); span++) {
            double to = span == reeving.spans() - 1 ? 1 : from + run.length(span) / state.unstressedLength();
            stations.addAll(run.span(span).profile(state.position(span), from, to));
            from = to;
        }
        return stations;
    }

    @Override
    public Vector3 totalLoad(ElementState state) {
        MemberLoads loads = state.loads();
        Vector3 total = loads.withWeight(reeving.section().weight()).times(state.unstressedLength());
        if (loads.spans().isEmpty()) {
            return total;
        }
        SpanChain run = shared(state).run();
        for (MemberLoads.OnSpan load : loads.spans()) {
            double length = reeving.sags()
                    ? run.length(load.span())
                    : SlipMemory.of(state).drawnShare(load.span()) * state.unstressedLength();
            total = total.plus(load.intensity().times(length));
        }
        return total;
    }

    @Override
    public List<String> warnings(ElementState state) {
        SpanChain run = shared(state).run();
        return IntStream.range(0, reeving.spans())
                .filter(span -> ParabolicSpan.isTooDeep(run.span(span)))
                .mapToObj(span -> "has a " + reeving.name(span) + " that " + ParabolicSpan.TOO_DEEP)
                .toList();
    }

    /** The value is that of the first span. */
    @Override
    public double lengthFor(Given given, ElementState state) {
        if (given.kind() == Given.Kind.SAG && !reeving.sags()) {
            throw new ElementFailure("has straight spans, so it cannot be given a sag: give its tension or its length");
        }
        LengthSearch.requirePossible(given, state.chord(0, 1), false);
        LengthSearch.requireWeight(
                given, !state.loads().withWeight(reeving.section().weight()).isZero());
        return LengthSearch.find(given, state.pathLength(), length -> {
            state.setUnstressedLength(length);
            return strung(state).span(0).report(reeving.section().area());
        });
    }

    /** The cable as it is put in, with equal tension on both sides of each roller. */
    private SpanChain strung(ElementState state) {
        return Sharing.find(reeving.withoutFriction(), state, SlipMemory.asDrawn(reeving, state))
                .run();
    }

    private Sharing shared(ElementState state) {
        return Sharing.find(reeving, state, SlipMemory.of(state));
    }

    @Override
    public @Nullable Interior interior(ElementState state) {
        return SlidingInterior.of(reeving, shared(state).run(), state);
    }
}
