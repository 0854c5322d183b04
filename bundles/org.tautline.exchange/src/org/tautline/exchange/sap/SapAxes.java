package org.tautline.exchange.sap;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tautline.mechanics.Vector3;

/** SAP2000's local axes 1, 2 and 3. */
final class SapAxes {
    /** A line counts as vertical where the sine of its angle to Z is under this. */
    private static final double VERTICAL = 1e-3;

    /** An axis whose cosine with a global one is this near to 1 lies along it. */
    private static final double ALIGNED = 1e-9;

    private SapAxes() {}

    /** Axis 1 runs from I to J. Axis 2 points up, or along X if the line is vertical, and is then turned about axis 1. */
    static List<Vector3> ofLine(Vector3 chord, double degrees) {
        Vector3 one = chord.isZero() ? Vector3.Z : chord.unit();
        Vector3 up = Math.hypot(one.x(), one.y()) < VERTICAL ? Vector3.X : Vector3.Z;
        Vector3 two = up.minus(one.times(one.dot(up))).unit();
        return turn(List.of(one, two, one.cross(two)), 0, degrees);
    }

    /** The global axes, turned about 3, then about the new 2, then about the new 1. */
    static List<Vector3> turned(double aboutThree, double aboutTwo, double aboutOne) {
        return turn(turn(turn(List.of(Vector3.X, Vector3.Y, Vector3.Z), 2, aboutThree), 1, aboutTwo), 0, aboutOne);
    }

    /**
     * The value along each global axis of something that has one along each of these axes, such as a stiffness. It is
     * empty if a skew axis couples the global ones.
     */
    static Optional<double[]> alongGlobal(double[] values, List<Vector3> axes) {
        double[] global = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            Set<Double> met = new HashSet<>();
            for (int local = 0; local < 3; local++) {
                if (Math.pow(axes.get(local).get(axis), 2) > ALIGNED) {
                    met.add(values[local]);
                }
            }
            if (met.size() != 1) {
                return Optional.empty();
            }
            global[axis] = met.iterator().next();
        }
        return Optional.of(global);
    }

    private static List<Vector3> turn(List<Vector3> axes, int about, double degrees) {
        boolean square = degrees % 90 == 0;
        double cos = square ? Math.rint(Math.cos(Math.toRadians(degrees))) : Math.cos(Math.toRadians(degrees));
        double sin = square ? Math.rint(Math.sin(Math.toRadians(degrees))) : Math.sin(Math.toRadians(degrees));
        Vector3 first = axes.get((about + 1) % 3);
        Vector3 second = axes.get((about + 2) % 3);
        List<Vector3> turned = new ArrayList<>(axes);
        turned.set((about + 1) % 3, first.times(cos).plus(second.times(sin)));
        turned.set((about + 2) % 3, second.times(cos).minus(first.times(sin)));
        return turned;
    }
}
