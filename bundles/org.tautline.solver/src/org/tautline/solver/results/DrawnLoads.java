package org.tautline.solver.results;

import java.util.List;
import org.tautline.mechanics.Vector3;

/** The loads of one load case, placed on the structure as drawn. Wind, ice and area loads are line loads here. */
public record DrawnLoads(String id, List<AtPoint> points, List<AlongLine> lines, List<Imposed> imposed) {
    /** A force and a moment at one place. */
    public record AtPoint(Vector3 at, Vector3 force, Vector3 moment) {}

    /** A load per length of a straight line, which changes linearly from {@code start} to {@code end}. */
    public record AlongLine(Vector3 from, Vector3 to, Vector3 start, Vector3 end) {}

    /** An action that is no force, at its node or at the middle of its member. */
    public record Imposed(Vector3 at, Kind kind, double size) {}

    /** What is imposed: a support's displacement or rotation, or a member's change of temperature or of length. */
    public enum Kind {
        SETTLEMENT,
        ROTATION,
        TEMPERATURE,
        LENGTH_CHANGE
    }

    public DrawnLoads {
        points = List.copyOf(points);
        lines = List.copyOf(lines);
        imposed = List.copyOf(imposed);
    }

    /** The sum of its forces. */
    public Vector3 total() {
        Vector3 sum = Vector3.ZERO;
        for (AtPoint point : points) {
            sum = sum.plus(point.force);
        }
        for (AlongLine line : lines) {
            sum = sum.plus(
                    line.start.plus(line.end).times(line.to.minus(line.from).length() / 2));
        }
        return sum;
    }
}
