package org.tautline.mechanics.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The mass along one member. Places are fractions of its unstressed length, and intensities are per unstressed length.
 *
 * @param polarInertia the mass moment of inertia about a beam's axis, per unstressed length
 */
public record MemberMass(List<Line> lines, List<Lump> lumps, List<OnSpan> spans, double polarInertia) {
    public static final MemberMass NONE = new MemberMass(List.of(), List.of(), List.of(), 0);

    /** Mass that changes linearly from {@code start} at {@code from} to {@code end} at {@code to}. */
    public record Line(double from, double to, double start, double end) {
        double at(double place) {
            return start + (end - start) * (place - from) / (to - from);
        }
    }

    /** A mass at one place. */
    public record Lump(double at, double mass) {}

    /** Uniform mass on one span, counted from 0, of a member with several. */
    public record OnSpan(int span, double perLength) {}

    /** Takes a part of the mass, at a fraction of the stretch that is sampled. */
    @FunctionalInterface
    public interface Sampler {
        void take(double at, double mass);
    }

    public MemberMass {
        lines = List.copyOf(lines);
        lumps = List.copyOf(lumps);
        spans = List.copyOf(spans);
    }

    public static MemberMass uniform(double perLength, double polarInertia) {
        return perLength > 0
                ? new MemberMass(List.of(new Line(0, 1, perLength, perLength)), List.of(), List.of(), polarInertia)
                : NONE;
    }

    public boolean isEmpty() {
        return lines.isEmpty() && lumps.isEmpty() && spans.isEmpty();
    }

    public MemberMass plus(MemberMass other) {
        return new MemberMass(
                Stream.concat(lines.stream(), other.lines.stream()).toList(),
                Stream.concat(lumps.stream(), other.lumps.stream()).toList(),
                Stream.concat(spans.stream(), other.spans.stream()).toList(),
                polarInertia + other.polarInertia);
    }

    /** The same mass with that of the spans as lines, given the places of the member's nodes. */
    public MemberMass withSpansBetween(double[] nodes) {
        if (spans.isEmpty()) {
            return this;
        }
        List<Line> all = new ArrayList<>(lines);
        spans.stream()
                .filter(on -> on.span + 1 < nodes.length)
                .forEach(on -> all.add(new Line(nodes[on.span], nodes[on.span + 1], on.perLength, on.perLength)));
        return new MemberMass(all, lumps, List.of(), polarInertia);
    }

    /** A bound on the mass per length between two places. */
    public double greatestBetween(double from, double to) {
        double sum = 0;
        for (Line line : lines) {
            if (line.from < to && line.to > from) {
                sum += Math.max(line.at(Math.max(from, line.from)), line.at(Math.min(to, line.to)));
            }
        }
        return sum;
    }

    /**
     * Hands over the mass between two places in parts that integrate the product of two cubics exactly. A lump on a
     * border goes to the stretch that starts there.
     *
     * @param length the unstressed length of the whole member
     */
    public void sample(double from, double to, double length, Sampler sampler) {
        for (Line line : lines) {
            double first = Math.max(from, line.from);
            double width = Math.min(to, line.to) - first;
            for (int point = 0; width > 0 && point < GaussRule.POINTS; point++) {
                double place = first + width * GaussRule.place(point);
                sampler.take((place - from) / (to - from), line.at(place) * length * width * GaussRule.weight(point));
            }
        }
        for (Lump lump : lumps) {
            if (lump.at >= from && (lump.at < to || to == 1)) {
                sampler.take((lump.at - from) / (to - from), lump.mass);
            }
        }
    }
}
