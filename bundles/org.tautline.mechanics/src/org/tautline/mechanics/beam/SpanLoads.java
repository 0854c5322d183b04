package org.tautline.mechanics.beam;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberLoads.Partial;
import org.tautline.mechanics.MemberLoads.Point;
import org.tautline.mechanics.Vector3;

/** The loads along a beam, in global axes, without those that have no size. */
final class SpanLoads {
    private final Vector3 uniform;
    private final List<Partial> partials;
    private final List<Point> points;

    SpanLoads(MemberLoads loads, double weight) {
        uniform = loads.withWeight(weight);
        boolean even = isUniform(loads);
        partials = even
                ? List.of()
                : loads.partials().stream().filter(SpanLoads::acts).toList();
        points = even
                ? List.of()
                : loads.points().stream().filter(load -> !load.force().isZero()).toList();
    }

    static boolean acts(Partial load) {
        return load.to() > load.from() && !(load.start().isZero() && load.end().isZero());
    }

    /** Whether there is no point load, and no line load but one of the same intensity from end to end. */
    static boolean isUniform(MemberLoads loads) {
        for (int index = 0; index < loads.partials().size(); index++) {
            if (acts(loads.partials().get(index))) {
                return false;
            }
        }
        for (int index = 0; index < loads.points().size(); index++) {
            if (!loads.points().get(index).force().isZero()) {
                return false;
            }
        }
        return true;
    }

    /** The sum of the loads from the first node up to a place, with or without a point load at that very place. */
    Vector3 upTo(double at, boolean inclusive, double length) {
        Vector3 sum = uniform.times(at * length);
        if (partials.isEmpty() && points.isEmpty()) {
            return sum;
        }
        for (Partial load : partials) {
            double width = Math.min(at, load.to()) - load.from();
            if (width > 0) {
                sum = sum.plus(load.at(load.from() + width / 2).times(width * length));
            }
        }
        for (Point load : points) {
            if (load.at() < at || inclusive && load.at() == at) {
                sum = sum.plus(load.force());
            }
        }
        return sum;
    }

    /** The sum of the sizes of all the loads, which no part of them can exceed. */
    double size(double length) {
        double size = uniform.length() * length;
        for (Partial load : partials) {
            size += (load.start().length() + load.end().length()) / 2 * (load.to() - load.from()) * length;
        }
        for (Point load : points) {
            size += load.force().length();
        }
        return size;
    }

    boolean hasPointLoadAt(double at) {
        for (Point load : points) {
            if (load.at() == at) {
                return true;
            }
        }
        return false;
    }

    /** The places where a load starts, stops or acts. */
    SortedSet<Double> breaks() {
        SortedSet<Double> breaks = new TreeSet<>();
        for (Partial load : partials) {
            breaks.add(load.from());
            breaks.add(load.to());
        }
        for (Point load : points) {
            breaks.add(load.at());
        }
        return breaks;
    }
}
