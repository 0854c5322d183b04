package org.tautline.mechanics.cable;

import java.util.List;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Hanging;
import org.tautline.mechanics.cable.span.Span;

/** A cable that is one {@link Span} under a uniform load. The first number of its memory is the span's next guess. */
abstract class SaggingCable implements Element {
    /** Newton's method needs two or three steps from Ernst's estimate; more mean that the value is near its limit. */
    private static final int QUICK_STEPS = 12;

    /** A correction of the tension by less than this share leaves an error of its square. */
    private static final double LAST_CORRECTION = 1e-7;

    final CrossSection section;

    SaggingCable(CrossSection section) {
        this.section = section;
    }

    /** This thread's workspace. */
    abstract Span workspace();

    @Override
    public final boolean takesCompression() {
        return false;
    }

    @Override
    public int memorySize(MemberLoads everyLoad) {
        return 1;
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        Span span = solved(state);
        span.addTo(response, 0);
        if (response.wantsDerivatives()) {
            span.addLengthDerivative(response.lengthDerivative(), 0);
        }
    }

    @Override
    public MemberResult report(ElementState state) {
        return solved(state).report(section.area());
    }

    @Override
    public List<Station> profile(ElementState state) {
        return solved(state).profile(state.position(0), 0, 1);
    }

    @Override
    public final Vector3 totalLoad(ElementState state) {
        Vector3 line = state.loads().withWeight(section.weight()).times(state.unstressedLength());
        return state.loads().points().isEmpty() ? line : line.plus(LeverRule.points(state.loads()));
    }

    @Override
    public double lengthFor(Given given, ElementState state) {
        Span span = workspace();
        span.set(section, state, 0);
        LengthSearch.requirePossible(given, span.chord(), false);
        LengthSearch.requireWeight(given, !span.load().isZero());
        double quick = given.kind() == Given.Kind.SAG ? Double.NaN : byNewton(given, span);
        if (!Double.isNaN(quick)) {
            return quick;
        }
        return LengthSearch.find(given, span.distance(), length -> {
            span.solve(length, 0);
            return span.report(section.area());
        });
    }

    /** The length for a tension on the branch where it falls with length, or NaN if that is not found at once. */
    private double byNewton(Given given, Span span) {
        boolean whole = given.kind() == Given.Kind.TENSION;
        Vector3 chord = span.chord();
        double distance = span.distance();
        double force = whole ? given.value() : given.value() * distance / Hanging.horizontal(chord);
        double bending = span.load().cross(chord).length() / force;
        if (!(bending < 1)) {
            return Double.NaN;
        }
        double length = distance * (1 + bending * bending / 24) / (1 + force / section.axialStiffness());
        double guess = 0;
        for (int step = 0; step < QUICK_STEPS && length > 0 && length < 2 * distance; step++) {
            guess = span.solve(length, guess);
            Vector3 start = span.tension(0);
            Vector3 counted = whole ? start : new Vector3(start.x(), start.y(), 0);
            double miss = counted.length() - given.value();
            double slope = counted.unit().dot(span.tensionByLength(0));
            if (!(slope < 0)) {
                break;
            }
            length -= miss / slope;
            if (Math.abs(miss) <= LAST_CORRECTION * given.value()) {
                return length;
            }
        }
        return Double.NaN;
    }

    final Span solved(ElementState state) {
        requireUniform(state.loads());
        Span span = workspace();
        span.set(section, state, 0);
        state.trial()[0] = span.solve(state.unstressedLength(), state.trial()[0]);
        return span;
    }

    static void requireUniform(MemberLoads loads) {
        if (!loads.partials().isEmpty()) {
            throw new ElementFailure("takes line loads only over its whole length: use a discrete cable");
        }
    }

    static void requireNoPoints(MemberLoads loads) {
        if (!loads.points().isEmpty()) {
            throw new ElementFailure("takes no point load: use a catenary or a discrete cable, or add a node");
        }
    }
}
