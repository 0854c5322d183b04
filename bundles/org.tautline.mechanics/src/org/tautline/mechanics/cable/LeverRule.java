package org.tautline.mechanics.cable;

import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

/** Sums of a member's point and partial loads, and their shares at the ends of a straight member. */
final class LeverRule {
    private LeverRule() {}

    static Vector3 points(MemberLoads loads) {
        return loads.points().stream().map(MemberLoads.Point::force).reduce(Vector3.ZERO, Vector3::plus);
    }

    /** The partial loads between two positions, for a member of unit length. */
    static Vector3 partials(MemberLoads loads, double from, double to) {
        Vector3 sum = Vector3.ZERO;
        for (MemberLoads.Partial load : loads.partials()) {
            double start = Math.max(from, load.from());
            double end = Math.min(to, load.to());
            if (start < end) {
                sum = sum.plus(load.at((start + end) / 2).times(end - start));
            }
        }
        return sum;
    }

    /** Adds the end forces that hold the point and partial loads. */
    static void addTo(ElementResponse response, MemberLoads loads, double length) {
        for (MemberLoads.Point load : loads.points()) {
            share(response.forces(), load.at(), load.force());
        }
        for (MemberLoads.Partial load : loads.partials()) {
            // A trapezium is two triangles, each acting at a third of its extent.
            double extent = load.to() - load.from();
            for (int third = 1; third <= 2; third++) {
                double at = load.from() + third * extent / 3;
                Vector3 perLength = (third == 1 ? load.start() : load.end()).times(extent / 2);
                share(response.forces(), at, perLength.times(length));
                if (response.wantsDerivatives()) {
                    share(response.lengthDerivative(), at, perLength);
                }
            }
        }
    }

    private static void share(double[] forces, double at, Vector3 load) {
        load.times(at - 1).addTo(forces, 0);
        load.times(-at).addTo(forces, 3);
    }
}
