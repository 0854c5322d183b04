package org.tautline.mechanics.cable;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Span;
import org.tautline.mechanics.structure.Interior;

/**
 * The cable that a chain of straight segments stands for. Each segment becomes the catenary through its two joints that
 * has its tension in the middle, so the kinks that its weight and uniform load made are gone. Left in, they would let
 * the cable swing between them without stretching, and lower its frequencies.
 */
final class SmoothChain extends CableInterior {
    /** A segment that bends by more than this, in radians, is too long to give the cable's shape. */
    private static final double GREATEST_BEND = 0.5;

    /** A catenary reaches its second joint to this share of its chord. */
    private static final double REACHES = 1e-13;

    private static final int MOST_CORRECTIONS = 60;

    private final boolean coarse;

    private SmoothChain(List<CableStretch> segments, ElementState state) {
        super(segments.stream().map(segment -> hung(segment, state)).toList(), state);
        coarse = segments.stream().anyMatch(segment -> bend(segment, state) > GREATEST_BEND);
    }

    /** Null if the chain has no shape. */
    static @Nullable SmoothChain of(@Nullable Interior polygon) {
        return polygon instanceof CableInterior chain ? new SmoothChain(chain.stretches, chain.state) : null;
    }

    private static Vector3 load(CableStretch segment, ElementState state) {
        return state.loads().withWeight(segment.section().weight());
    }

    private static double bend(CableStretch segment, ElementState state) {
        return load(segment, state).cross(segment.curve().offset(1).unit()).length()
                * segment.length()
                / segment.tension().applyAsDouble(0.5);
    }

    /** The segment itself if it bends so far that no such catenary is found. */
    private static CableStretch hung(CableStretch segment, ElementState state) {
        Vector3 chord = segment.curve().offset(1);
        Vector3 load = load(segment, state);
        double tension = segment.tension().applyAsDouble(0.5);
        double expansion = Span.expansion(segment.section(), state.loads());
        Vector3 along = chord.unit();
        double length = segment.length();
        for (int step = 0; step < MOST_CORRECTIONS && length < 2 * segment.length(); step++) {
            Vector3 start = along.times(tension).plus(load.times(length / 2));
            CableStretch catenary = CableStretch.hanging(
                    segment.from(), segment.to(), segment.section(), length, start, load, expansion);
            Vector3 reached = catenary.curve().offset(1);
            if (reached.minus(chord).length() <= REACHES * chord.length()) {
                return catenary;
            }
            length *= chord.length() / reached.length();
            along = along.plus(chord.unit()).minus(reached.unit()).unit();
        }
        return segment;
    }

    @Override
    public boolean isCoarse() {
        return coarse;
    }
}
