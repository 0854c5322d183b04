package org.tautline.model.cells;

import java.util.List;
import org.tautline.model.meta.Geometry;

/** An area that members enclose, seen along a load. */
public final class Cell {
    /** A corner that turns back by less than this angle is a straight side in two members. */
    private static final double STRAIGHT = 1e-5;

    private final List<List<Edge>> loops;
    private final double area;

    /** Makes a cell from its outline, anticlockwise, and those of the islands in it, clockwise. */
    Cell(List<List<Edge>> loops) {
        this.loops = loops;
        area = loops.stream().mapToDouble(Edge::area).sum();
    }

    /** Its sides in order, then those of each island in it. */
    public List<List<Side>> outlines() {
        return loops.stream()
                .map(loop -> loop.stream().map(Edge::side).toList())
                .toList();
    }

    /** Its area as seen along the load. */
    public double projectedArea() {
        return area;
    }

    /** The area of its surface. A warped convex cell is taken as triangles that meet at the mean of its outline. */
    public double surfaceArea() {
        double[] middle = new double[3];
        double perimeter =
                loops.get(0).stream().mapToDouble(edge -> edge.chord().length()).sum();
        for (Edge edge : loops.get(0)) {
            middle = Geometry.combine(
                    1, middle, edge.chord().length() / perimeter, edge.side().position(0.5));
        }
        double[] vectorSum = new double[3];
        double sum = 0;
        for (Edge edge : loops.stream().flatMap(List::stream).toList()) {
            double[] twice = Plan.cross(
                    Geometry.combine(1, edge.side().position(0), -1, middle),
                    Geometry.combine(1, edge.side().position(1), -1, middle));
            vectorSum = Geometry.combine(1, vectorSum, 1, twice);
            sum += Math.sqrt(Geometry.dot(twice, twice));
        }
        return (isConvex() ? sum : Math.sqrt(Geometry.dot(vectorSum, vectorSum))) / 2;
    }

    /** Its projected area as its sides carry it, with the cell's own sum and centre. */
    public List<Share> shares() {
        return new Tributary(loops, area).shares(isConvex());
    }

    private boolean isConvex() {
        List<Edge> outline = loops.get(0);
        Edge before = outline.get(outline.size() - 1);
        for (Edge edge : outline) {
            if (before.chord().left().cross(edge.chord().left()) < -STRAIGHT) {
                return false;
            }
            before = edge;
        }
        return loops.size() == 1;
    }
}
