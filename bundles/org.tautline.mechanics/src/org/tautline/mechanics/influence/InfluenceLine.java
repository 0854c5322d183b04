package org.tautline.mechanics.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The value of a result under a unit load at each place on the lane. It is a cubic on each piece of the lane. On the element
 * in which the result lies it has a kink or a jump, and is held as short straight segments. One instance serves for one
 * result after another.
 */
public final class InfluenceLine {
    /** A part of the line that stays below this share of its peak is too small to tell where the lane load should lie. */
    private static final double NEGLIGIBLE = 1e-7;
    /** The straight segments for a piece of the line that changes sign, and for one that is plotted. */
    private static final int SEGMENTS = 24;

    private static final int PLOTTED = 400;

    /** A point of the line. Two at one distance make a jump. */
    public record Ordinate(double distance, double value) {}

    /** A length of the lane. */
    record Stretch(double from, double to) {}

    final Lane lane;
    final double[] controls;
    /** Bounds on each piece. */
    final double[] upper;

    final double[] lower;

    /** The pieces of the result's own element, and its segments, with the values at their two ends. */
    int firstOwn;

    int lastOwn;
    double[] joints = {};
    double[] atStart = {};
    double[] atEnd = {};

    private double areaAbove;
    private double areaBelow;
    private double peak;

    InfluenceLine(Lane lane) {
        this.lane = lane;
        controls = new double[lane.columns.size()];
        upper = new double[lane.pieceCount()];
        lower = new double[upper.length];
    }

    void set(Effect effect) {
        Arrays.fill(controls, 0);
        double[][] rows = effect.rows();
        double[] weights = effect.weights();
        int row = 0;
        for (; row + 2 < rows.length; row += 3) {
            add(weights[row], rows[row], weights[row + 1], rows[row + 1], weights[row + 2], rows[row + 2]);
        }
        for (; row < rows.length; row++) {
            add(weights[row], rows[row], 0, rows[row], 0, rows[row]);
        }
        setOwn(effect.own());
        measure();
    }

    private void add(double a, double[] first, double b, double[] second, double c, double[] third) {
        double[] sum = controls;
        for (int column = 0; column < sum.length; column++) {
            sum[column] += a * first[column] + b * second[column] + c * third[column];
        }
    }

    private void setOwn(Effect.@Nullable Own own) {
        firstOwn = 0;
        lastOwn = -1;
        if (own == null) {
            return;
        }
        LaneElement element = Objects.requireNonNull(lane.find(own.element()));
        firstOwn = lane.firstPieceOf(own.element());
        lastOwn = lane.lastPieceOf(own.element());
        int segments = own.places().length - 1;
        joints = new double[segments + 1];
        atStart = new double[segments];
        atEnd = new double[segments];
        boolean reversed = element.leg.reversed();
        int piece = firstOwn;
        for (int joint = 0; joint <= segments; joint++) {
            int place = reversed ? segments - joint : joint;
            joints[joint] = element.distance(own.places()[place]);
            while (piece < lastOwn && joints[joint] > lane.starts[piece + 1]) {
                piece++;
            }
            double throughNodes =
                    cubic(piece, (joints[joint] - lane.starts[piece]) / (lane.starts[piece + 1] - lane.starts[piece]));
            if (joint < segments) {
                atStart[joint] = throughNodes + (reversed ? own.before() : own.after())[place];
            }
            if (joint > 0) {
                atEnd[joint - 1] = throughNodes + (reversed ? own.after() : own.before())[place];
            }
        }
    }

    private double cubic(int piece, double at) {
        int first = lane.firstColumn[piece];
        return Lane.cubic(controls[first], controls[first + 1], controls[first + 2], controls[first + 3], at);
    }

    boolean isOwn(int piece) {
        return piece >= firstOwn && piece <= lastOwn;
    }

    private void measure() {
        areaAbove = 0;
        areaBelow = 0;
        double greatest = 0;
        for (int piece = 0; piece < upper.length; piece++) {
            int first = lane.firstColumn[piece];
            double high = controls[first];
            double low = high;
            for (int column = first + 1; column < first + 4; column++) {
                high = controls[column] > high ? controls[column] : high;
                low = controls[column] < low ? controls[column] : low;
            }
            upper[piece] = high;
            lower[piece] = low;
        }
        if (lastOwn >= 0) {
            measureOwn();
        }
        for (int piece = 0; piece < upper.length; piece++) {
            greatest = upper[piece] > greatest ? upper[piece] : greatest;
            greatest = -lower[piece] > greatest ? -lower[piece] : greatest;
        }
        peak = greatest;
    }

    private void measureOwn() {
        double high = Double.NEGATIVE_INFINITY;
        double low = Double.POSITIVE_INFINITY;
        for (int segment = 0; segment < atStart.length; segment++) {
            high = Math.max(high, Math.max(atStart[segment], atEnd[segment]));
            low = Math.min(low, Math.min(atStart[segment], atEnd[segment]));
        }
        Arrays.fill(upper, firstOwn, lastOwn + 1, high);
        Arrays.fill(lower, firstOwn, lastOwn + 1, low);
    }

    /** Finds the areas above and below the axis, which a lane load needs. */
    void integrate() {
        double small = NEGLIGIBLE * peak;
        for (int piece = 0; piece < upper.length; piece++) {
            if (isOwn(piece)) {
                continue;
            }
            int first = lane.firstColumn[piece];
            double length = lane.starts[piece + 1] - lane.starts[piece];
            double area =
                    (controls[first] + controls[first + 1] + controls[first + 2] + controls[first + 3]) / 4 * length;
            if (lower[piece] >= -small && area >= 0) {
                areaAbove += area;
            } else if (upper[piece] <= small) {
                areaBelow += area;
            } else {
                split(piece, length, area);
            }
        }
        for (int segment = 0; lastOwn >= 0 && segment < atStart.length; segment++) {
            double length = joints[segment + 1] - joints[segment];
            areaAbove += meanAbove(atStart[segment], atEnd[segment]) * length;
            areaBelow -= meanAbove(-atStart[segment], -atEnd[segment]) * length;
        }
    }

    /** The smaller side is summed in segments, and the larger is what that leaves of the exact area. */
    private void split(int piece, double length, double area) {
        double sign = area < 0 ? 1 : -1;
        double smaller = 0;
        double before = sign * cubic(piece, 0);
        for (int segment = 1; segment <= SEGMENTS; segment++) {
            double after = sign * cubic(piece, (double) segment / SEGMENTS);
            smaller += meanAbove(before, after) * length / SEGMENTS;
            before = after;
        }
        areaAbove += smaller + Math.max(area, 0);
        areaBelow += Math.min(area, 0) - smaller;
    }

    private static double meanAbove(double one, double other) {
        if (one <= 0 && other <= 0) {
            return 0;
        }
        double high = Math.max(one, other);
        return one >= 0 && other >= 0 ? (one + other) / 2 : high * high / (2 * Math.abs(one - other));
    }

    /** The area on one side of the axis, with its sign, after {@link #integrate}. */
    double area(int sign) {
        return sign > 0 ? areaAbove : areaBelow;
    }

    /** Points along the whole lane, close enough to join with straight lines. */
    public List<Ordinate> ordinates() {
        List<Ordinate> points = new ArrayList<>();
        int steps = Math.max(2, Math.min(2 * SEGMENTS, PLOTTED / upper.length));
        for (int piece = 0; piece < upper.length; piece++) {
            for (int segment = 0; piece == firstOwn && isOwn(piece) && segment < atStart.length; segment++) {
                extend(points, joints[segment], atStart[segment]);
                extend(points, joints[segment + 1], atEnd[segment]);
            }
            for (int step = 0; !isOwn(piece) && step <= steps; step++) {
                double at = (double) step / steps;
                extend(points, (1 - at) * lane.starts[piece] + at * lane.starts[piece + 1], cubic(piece, at));
            }
        }
        return points;
    }

    private static void extend(List<Ordinate> points, double distance, double value) {
        Ordinate point = new Ordinate(distance, value);
        if (points.isEmpty() || !points.get(points.size() - 1).equals(point)) {
            points.add(point);
        }
    }

    /** Where the line has a sign. */
    List<Stretch> stretches(int sign) {
        List<Ordinate> points = ordinates();
        List<Stretch> stretches = new ArrayList<>();
        for (int index = 1; index < points.size(); index++) {
            double from = points.get(index - 1).distance;
            double to = points.get(index).distance;
            double before = sign * points.get(index - 1).value;
            double after = sign * points.get(index).value;
            if (to > from && Math.max(before, after) > NEGLIGIBLE * peak) {
                double crossing = from + (to - from) * before / (before - after);
                double start = before < -NEGLIGIBLE * peak ? crossing : from;
                int last = stretches.size() - 1;
                if (last >= 0 && start - stretches.get(last).to <= NEGLIGIBLE * lane.length()) {
                    start = stretches.remove(last).from;
                }
                stretches.add(new Stretch(start, after < -NEGLIGIBLE * peak ? crossing : to));
            }
        }
        return stretches;
    }
}
