package org.tautline.mechanics.influence;

import java.util.Arrays;

/**
 * Finds the worst positions of the traffic for one result after another, on one thread. The vehicle is not moved in steps:
 * each interval of its runs has its peak in closed form, and those whose bound cannot beat the best so far are passed over.
 */
public final class PositionSearch {
    /** A position must be worse by this share to count as worse, so that round-off does not choose between equal ones. */
    private static final double WORSE = 1 + 1e-9;
    /** The vehicle is kept this share of an interval inside it, so that an axle at a jump is on the side that was meant. */
    private static final double INSIDE = 1e-5;
    /** Over the lane's length: the round-off of a distance. */
    private static final double SAME_PLACE = 1e-12;

    private final Lane lane;
    private final VehicleRuns runs;
    private final double laneLoad;
    private final double vehicleWeight;
    private final InfluenceLine line;
    private final int[] visited;
    /** The sum over the axles, in powers of the distance from the start of an interval. */
    private final double[] powers = new double[4];

    private int search;
    private int sign;
    private double best;
    private double front;
    private int heading;

    PositionSearch(Lane lane, VehicleRuns runs, Traffic traffic) {
        this.lane = lane;
        this.runs = runs;
        laneLoad = traffic.laneLoad();
        vehicleWeight = traffic.vehicleWeight();
        line = new InfluenceLine(lane);
        visited = new int[runs.intervals.length];
    }

    /** Both extremes of a result, which lies at a fraction of its member. */
    public Worst.Pair extremes(Effect effect, double at) {
        line.set(effect);
        if (laneLoad > 0) {
            line.integrate();
        }
        return new Worst.Pair(worst(effect, -1, at), worst(effect, 1, at));
    }

    private Worst worst(Effect effect, int wanted, double at) {
        sign = wanted;
        best = 0;
        heading = 0;
        search++;
        double[] bounds = sign > 0 ? line.upper : line.lower;
        int highest = 0;
        for (int piece = 1; piece < bounds.length; piece++) {
            highest = wanted * bounds[piece] > wanted * bounds[highest] ? piece : highest;
        }
        visit(highest, bounds);
        for (int piece = 0; piece < bounds.length; piece++) {
            if (wanted * bounds[piece] * vehicleWeight > WORSE * best) {
                visit(piece, bounds);
            }
        }
        double value = effect.start() + sign * best + laneLoad * line.area(sign);
        return new Worst(value, sign, heading == 0 ? Placement.OFF : new Placement(front, heading), effect, at);
    }

    private void visit(int piece, double[] bounds) {
        for (int index : runs.touching[piece]) {
            if (visited[index] != search) {
                visited[index] = search;
                VehicleRuns.Interval interval = runs.intervals[index];
                int[] pieces = interval.pieces();
                double bound = 0;
                for (int axle = 0; axle < pieces.length; axle++) {
                    bound += pieces[axle] < 0 ? 0 : runs.weights[axle] * bounds[pieces[axle]];
                }
                if (sign * bound > WORSE * best) {
                    cross(interval);
                }
            }
        }
    }

    /** An axle on the result's own element cuts the interval further, at each joint of the line's segments. */
    private void cross(VehicleRuns.Interval interval) {
        Arrays.fill(powers, 0);
        int[] pieces = interval.pieces();
        for (int axle = 0; axle < pieces.length; axle++) {
            if (pieces[axle] >= 0 && !line.isOwn(pieces[axle])) {
                addCubic(
                        pieces[axle],
                        interval.from() - interval.heading() * runs.offsets[axle],
                        sign * runs.weights[axle]);
            }
        }
        double from = 0;
        while (from < interval.width()) {
            double to = interval.width();
            double constant = powers[0];
            double slope = powers[1];
            for (int axle = 0; axle < pieces.length; axle++) {
                if (line.isOwn(pieces[axle])) {
                    double origin = interval.from() - interval.heading() * runs.offsets[axle];
                    int segment = segmentAt(origin + from + SAME_PLACE * lane.length());
                    double rate = (line.atEnd[segment] - line.atStart[segment])
                            / (line.joints[segment + 1] - line.joints[segment]);
                    constant += sign
                            * runs.weights[axle]
                            * (line.atStart[segment] + rate * (origin - line.joints[segment]));
                    slope += sign * runs.weights[axle] * rate;
                    to = segment + 1 < line.atStart.length ? Math.min(to, line.joints[segment + 1] - origin) : to;
                }
            }
            if (to - from > SAME_PLACE * lane.length()) {
                climb(interval, constant, slope, from, to);
            }
            from = to;
        }
    }

    private int segmentAt(double distance) {
        int found = Arrays.binarySearch(line.joints, distance);
        return Math.max(0, Math.min(found < 0 ? -found - 2 : found, line.atStart.length - 1));
    }

    /** Adds the Taylor series of a piece's cubic about a distance. */
    private void addCubic(int piece, double origin, double weight) {
        double[] controls = line.controls;
        int first = lane.firstColumn[piece];
        double perLength = 1 / (lane.starts[piece + 1] - lane.starts[piece]);
        double at = (origin - lane.starts[piece]) * perLength;
        double linear = 3 * (controls[first + 1] - controls[first]);
        double square = 3 * (controls[first + 2] - controls[first + 1]) - linear;
        double cube = controls[first + 3] - controls[first] - linear - square;
        powers[0] += weight * (controls[first] + at * (linear + at * (square + at * cube)));
        powers[1] += weight * (linear + at * (2 * square + 3 * at * cube)) * perLength;
        powers[2] += weight * (square + 3 * at * cube) * perLength * perLength;
        powers[3] += weight * cube * perLength * perLength * perLength;
    }

    /** A cubic is greatest at an end of its range, or at the one root of its derivative where it curves down. */
    private void climb(VehicleRuns.Interval interval, double constant, double slope, double from, double to) {
        double root = Math.sqrt(powers[2] * powers[2] - 3 * powers[3] * slope);
        double crest = powers[2] <= 0 ? slope / (root - powers[2]) : -(root + powers[2]) / (3 * powers[3]);
        for (int trial = 0; trial < (crest > from && crest < to ? 3 : 2); trial++) {
            double place = trial == 0 ? from : trial == 1 ? to : crest;
            double value = constant + place * (slope + place * (powers[2] + place * powers[3]));
            if (value > WORSE * best) {
                double margin = INSIDE * (to - from);
                best = value;
                front = interval.from() + Math.max(from + margin, Math.min(place, to - margin));
                heading = interval.heading();
            }
        }
    }
}
