package org.tautline.mechanics.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The vehicle's runs along the lane and back, cut into intervals in which no axle passes from one piece to the next. In each
 * interval any result is a cubic in the vehicle's position.
 */
final class VehicleRuns {
    /** Over the lane's length: a shorter interval only comes of round-off. */
    private static final double SHORTEST = 1e-11;

    /**
     * One interval.
     *
     * @param from the position of the vehicle's front at its start
     * @param pieces the piece under each axle, or −1
     */
    record Interval(int heading, double from, double width, int[] pieces) {}

    final double[] offsets;
    final double[] weights;
    final Interval[] intervals;
    /** For each piece, the intervals in which an axle is on it. */
    final int[][] touching;

    VehicleRuns(Lane lane, List<Traffic.Axle> axles) {
        offsets = axles.stream().mapToDouble(Traffic.Axle::offset).toArray();
        weights = axles.stream().mapToDouble(Traffic.Axle::weight).toArray();
        List<Interval> all = new ArrayList<>();
        run(lane, 1, all);
        if (axles.size() > 1) {
            run(lane, -1, all);
        }
        intervals = all.toArray(Interval[]::new);
        List<IntStream.Builder> found =
                Stream.generate(IntStream::builder).limit(lane.pieceCount()).toList();
        for (int index = 0; index < intervals.length; index++) {
            for (int piece : intervals[index].pieces) {
                if (piece >= 0) {
                    found.get(piece).add(index);
                }
            }
        }
        touching = found.stream().map(indices -> indices.build().toArray()).toArray(int[][]::new);
    }

    private void run(Lane lane, int heading, List<Interval> into) {
        double[] events = Arrays.stream(offsets)
                .flatMap(offset -> Arrays.stream(lane.starts).map(start -> start + heading * offset))
                .sorted()
                .toArray();
        for (int event = 1; event < events.length; event++) {
            double width = events[event] - events[event - 1];
            if (width > SHORTEST * lane.length()) {
                double middle = events[event] - width / 2;
                int[] pieces = new int[offsets.length];
                Arrays.setAll(pieces, axle -> lane.pieceAt(middle - heading * offsets[axle]));
                into.add(new Interval(heading, events[event - 1], width, pieces));
            }
        }
    }
}
