package org.tautline.mechanics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Everything that acts along one member. Directions are global, intensities are per unstressed length, and positions
 * are fractions of the unstressed length from the first node.
 *
 * @param selfWeight the factor on the section's weight
 * @param uniform the line load over the whole member, besides its weight
 * @param temperature the temperature change in kelvin
 * @param alongChord the part of the line loads that is meant per length of the drawn chord, or null. The solver rescales
 *     it to the unstressed length, so an element need not read it.
 */
public record MemberLoads(
        double selfWeight,
        Vector3 uniform,
        double temperature,
        List<Partial> partials,
        List<Point> points,
        List<OnSpan> spans,
        @Nullable MemberLoads alongChord) {

    public static final MemberLoads NONE = ofSelfWeight(0);

    /** A line load that changes linearly from {@code start} at {@code from} to {@code end} at {@code to}. */
    public record Partial(double from, double to, Vector3 start, Vector3 end) {
        /** The intensity at a position between {@code from} and {@code to}. */
        public Vector3 at(double position) {
            return start.plus(end.minus(start).times((position - from) / (to - from)));
        }
    }

    /** A force at one place. Several may share a place, and a force may be zero. */
    public record Point(double at, Vector3 force) {}

    /** A uniform line load on one span, counted from 0, of a member with several. */
    public record OnSpan(int span, Vector3 intensity) {}

    public MemberLoads {
        partials = List.copyOf(partials);
        points = List.copyOf(points);
        spans = List.copyOf(spans);
    }

    /** Loads whose intensities are all per unstressed length. */
    public MemberLoads(
            double selfWeight,
            Vector3 uniform,
            double temperature,
            List<Partial> partials,
            List<Point> points,
            List<OnSpan> spans) {
        this(selfWeight, uniform, temperature, partials, points, spans, null);
    }

    public static MemberLoads ofSelfWeight(double factor) {
        return new MemberLoads(factor, Vector3.ZERO, 0, List.of(), List.of(), List.of());
    }

    public static MemberLoads ofUniform(Vector3 intensity) {
        return new MemberLoads(0, intensity, 0, List.of(), List.of(), List.of());
    }

    public static MemberLoads ofTemperature(double change) {
        return new MemberLoads(0, Vector3.ZERO, change, List.of(), List.of(), List.of());
    }

    public static MemberLoads of(Partial load) {
        return new MemberLoads(0, Vector3.ZERO, 0, List.of(load), List.of(), List.of());
    }

    public static MemberLoads of(Point load) {
        return new MemberLoads(0, Vector3.ZERO, 0, List.of(), List.of(load), List.of());
    }

    public static MemberLoads of(OnSpan load) {
        return new MemberLoads(0, Vector3.ZERO, 0, List.of(), List.of(), List.of(load));
    }

    /** The uniform line load together with the factored {@code weight} per length. */
    public Vector3 withWeight(double weight) {
        return new Vector3(uniform.x(), uniform.y(), uniform.z() - selfWeight * weight);
    }

    /** These line loads, with their intensities taken per length of the drawn chord. */
    public MemberLoads perChordLength() {
        return withAlongChord(this);
    }

    /** The same loads per unstressed length, for a member whose drawn chord is this many times that length. */
    public MemberLoads perUnstressedLength(double chordOverLength) {
        MemberLoads part = alongChord;
        return part == null ? this : withAlongChord(null).plus(chordOverLength - 1, part);
    }

    private MemberLoads withAlongChord(@Nullable MemberLoads part) {
        return new MemberLoads(selfWeight, uniform, temperature, partials, points, spans, part);
    }

    /** These loads and {@code factor} times the others. */
    public MemberLoads plus(double factor, MemberLoads other) {
        List<Partial> allPartials = new ArrayList<>(partials);
        for (Partial load : other.partials) {
            allPartials.add(new Partial(load.from, load.to, load.start.times(factor), load.end.times(factor)));
        }
        List<Point> allPoints = new ArrayList<>(points);
        for (Point load : other.points) {
            allPoints.add(new Point(load.at, load.force.times(factor)));
        }
        List<OnSpan> allSpans = new ArrayList<>(spans);
        for (OnSpan load : other.spans) {
            allSpans.add(new OnSpan(load.span, load.intensity.times(factor)));
        }
        MemberLoads part = other.alongChord;
        return new MemberLoads(
                selfWeight + factor * other.selfWeight,
                uniform.plus(other.uniform.times(factor)),
                temperature + factor * other.temperature,
                allPartials,
                allPoints,
                allSpans,
                part == null
                        ? alongChord
                        : Objects.requireNonNullElse(alongChord, NONE).plus(factor, part));
    }

    /** The loads on one of {@code count} equal pieces. A point load on a joint goes to the piece that starts there. */
    public MemberLoads onPiece(int piece, int count) {
        if (count == 1 || partials.isEmpty() && points.isEmpty()) {
            return this;
        }
        List<Partial> ownPartials = new ArrayList<>();
        for (Partial load : partials) {
            double from = Math.max(load.from * count - piece, 0);
            double to = Math.min(load.to * count - piece, 1);
            if (from < to) {
                ownPartials.add(new Partial(from, to, load.at((piece + from) / count), load.at((piece + to) / count)));
            }
        }
        List<Point> ownPoints = new ArrayList<>();
        for (Point load : points) {
            if (Math.min((int) (load.at * count), count - 1) == piece) {
                ownPoints.add(new Point(load.at * count - piece, load.force));
            }
        }
        MemberLoads part = alongChord;
        return new MemberLoads(
                selfWeight,
                uniform,
                temperature,
                ownPartials,
                ownPoints,
                spans,
                part == null ? null : part.onPiece(piece, count));
    }
}
