package org.tautline.mechanics.series;

/** Arithmetic on lists of numbers of one length. */
final class Sums {
    private Sums() {}

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    static void addTo(double[] sum, double factor, double[] values) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * values[k];
        }
    }

    /** The products, entry by entry. */
    static double[] scaled(double[] factors, double[] values) {
        double[] products = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            products[k] = factors[k] * values[k];
        }
        return products;
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
