package org.tautline.mechanics.beam;

/** Legendre's polynomials on the interval from 0 to 1, and Gauss's integration rule. */
final class Legendre {
    /** From the asymptotic estimate of a root, Newton's method is at round-off well within this many steps. */
    private static final int ROOT_STEPS = 8;

    private Legendre() {}

    /** Points between 0 and 1 and their weights. */
    record Rule(double[] points, double[] weights) {}

    /** The values of the polynomials of degree 0 to {@code degree}. */
    static double[] values(int degree, double at) {
        double[] values = new double[degree + 1];
        fill(at, values);
        return values;
    }

    /** Fills an array with the values of the polynomials from degree 0 on. */
    static void fill(double at, double[] values) {
        double x = 2 * at - 1;
        values[0] = 1;
        values[1] = x;
        for (int k = 1; k + 1 < values.length; k++) {
            values[k + 1] = next(k, x, values[k], values[k - 1]);
        }
    }

    /** Bonnet's recurrence for degree k + 1, arranged so that no division has to wait for the value before. */
    static double next(int k, double x, double value, double before) {
        double rising = x * value;
        return rising + k / (k + 1.0) * (rising - before);
    }

    /** The rule that is exact for polynomials of degree below 2 × count. */
    static Rule rule(int count) {
        double[] points = new double[count];
        double[] weights = new double[count];
        for (int point = 0; point < count; point++) {
            double x = -Math.cos(Math.PI * (point + 0.75) / (count + 0.5));
            double slope = 1;
            for (int step = 0; step < ROOT_STEPS; step++) {
                double[] values = values(count, (x + 1) / 2);
                slope = count * (x * values[count] - values[count - 1]) / (x * x - 1);
                x -= values[count] / slope;
            }
            points[point] = (x + 1) / 2;
            weights[point] = 1 / ((1 - x * x) * slope * slope);
        }
        return new Rule(points, weights);
    }
}
