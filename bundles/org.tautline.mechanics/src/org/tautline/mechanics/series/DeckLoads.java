package org.tautline.mechanics.series;

import java.util.List;

/** The vertical loads on a deck, its own weight included. They are positive upward, and places are values of x. */
public record DeckLoads(List<Line> lines, List<Point> points) {
    /** An intensity that changes linearly from {@code start} at {@code from} to {@code end} at the greater {@code to}. */
    public record Line(double from, double to, double start, double end) {
        double at(double place) {
            return start + (end - start) * (place - from) / (to - from);
        }
    }

    /** A force at one place. */
    public record Point(double at, double force) {}

    public DeckLoads {
        lines = List.copyOf(lines);
        points = List.copyOf(points);
    }
}
