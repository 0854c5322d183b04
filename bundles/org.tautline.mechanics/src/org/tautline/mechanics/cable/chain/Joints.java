package org.tautline.mechanics.cable.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

/** Where a chain's links meet, as rising fractions of its length from 0 to 1, and the point loads there. */
public final class Joints {
    /** Positions closer than this are one joint, as where 0.3333333333 is typed for a third. */
    private static final double SAME_PLACE = 1e-9;

    private final double[] positions;
    private final Vector3[] pointLoads;

    private Joints(double[] positions) {
        this.positions = positions;
        pointLoads = new Vector3[positions.length];
        Arrays.fill(pointLoads, Vector3.ZERO);
    }

    /** The joints of equal segments, with one more at each extra position and under each point load of any size. */
    public static Joints of(int segments, List<Double> extra, MemberLoads loads) {
        double[] wanted = DoubleStream.concat(
                        IntStream.rangeClosed(0, segments).mapToDouble(joint -> (double) joint / segments),
                        DoubleStream.concat(
                                extra.stream().mapToDouble(Double::doubleValue),
                                loads.points().stream().mapToDouble(MemberLoads.Point::at)))
                .filter(at -> at >= 0 && at <= 1)
                .sorted()
                .toArray();
        int count = 1;
        for (double at : wanted) {
            if (at > wanted[count - 1] + SAME_PLACE) {
                wanted[count++] = at;
            }
        }
        wanted[count - 1] = 1;
        Joints joints = new Joints(Arrays.copyOf(wanted, count));
        for (MemberLoads.Point load : loads.points()) {
            int link = joints.linkAt(load.at());
            int joint = load.at() < joints.at(link) + joints.share(link) / 2 ? link : link + 1;
            joints.pointLoads[joint] = joints.pointLoads[joint].plus(load.force());
        }
        return joints;
    }

    public int links() {
        return positions.length - 1;
    }

    /** The position of a joint; link i runs from joint i to joint i + 1. */
    public double at(int joint) {
        return positions[joint];
    }

    /** A link's share of the length. */
    public double share(int link) {
        return positions[link + 1] - positions[link];
    }

    /** The sum of the point loads on a joint. */
    public Vector3 pointLoad(int joint) {
        return pointLoads[joint];
    }

    int linkAt(double position) {
        int found = Arrays.binarySearch(positions, position);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, links() - 1));
    }
}
