package org.tautline.mechanics.path;

import java.util.Arrays;

/**
 * A step or a direction along an equilibrium path.
 *
 * @param movement six values a node, those of the supports included
 * @param factor the change of the load factor
 */
record PathVector(double[] movement, double factor) {
    PathVector times(double scale) {
        double[] scaled = new double[movement.length];
        Arrays.setAll(scaled, freedom -> scale * movement[freedom]);
        return new PathVector(scaled, scale * factor);
    }

    /** This vector and {@code scale} times another. */
    PathVector plus(double scale, PathVector other) {
        double[] sum = new double[movement.length];
        Arrays.setAll(sum, freedom -> movement[freedom] + scale * other.movement[freedom]);
        return new PathVector(sum, factor + scale * other.factor);
    }
}
