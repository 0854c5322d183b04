package org.tautline.model.cells;

import java.util.List;

/** A side as it is seen along the load, between two numbered vertices. Its cell lies to its left. */
record Edge(Side side, int tail, int head, Point start, Point end) {
    Point chord() {
        return end.minus(start);
    }

    Point at(double share) {
        return start.plus(chord().times(share));
    }

    Edge reversed() {
        return new Edge(side.reversed(), head, tail, end, start);
    }

    /** The fraction of the edge that is nearest to a point. */
    double nearest(Point point) {
        Point chord = chord();
        return Math.max(0, Math.min(1, point.minus(start).dot(chord) / chord.dot(chord)));
    }

    /** The area inside a closed run of edges; negative if they run clockwise. */
    static double area(List<Edge> loop) {
        Point origin = loop.get(0).start;
        double twice = 0;
        for (Edge edge : loop) {
            twice += edge.start.minus(origin).cross(edge.chord());
        }
        return twice / 2;
    }
}
