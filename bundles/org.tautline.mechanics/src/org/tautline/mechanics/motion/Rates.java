package org.tautline.mechanics.motion;

/**
 * Derivatives to time, each with six values a node.
 *
 * @param ofRestoring that of the restoring forces as far as movement changes them, which is the tangent stiffness times
 *     the velocity
 */
record Rates(double[] velocity, double[] acceleration, double[] ofRestoring) {
    static Rates zero(int size) {
        return new Rates(new double[size], new double[size], new double[size]);
    }

    Rates times(double factor) {
        return new Rates(
                Vectors.times(factor, velocity),
                Vectors.times(factor, acceleration),
                Vectors.times(factor, ofRestoring));
    }

    Rates plus(double factor, Rates other) {
        return new Rates(
                Vectors.plus(velocity, factor, other.velocity),
                Vectors.plus(acceleration, factor, other.acceleration),
                Vectors.plus(ofRestoring, factor, other.ofRestoring));
    }
}
