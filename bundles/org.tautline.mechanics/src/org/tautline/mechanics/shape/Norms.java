package org.tautline.mechanics.shape;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on lists of lengths or misses. */
final class Norms {
    private Norms() {}

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    static double of(double[] values) {
        return Math.sqrt(dot(values, values));
    }

    /** The base plus {@code factor} times the change. */
    static double[] plus(double[] base, double factor, double[] change) {
        double[] sum = new double[base.length];
        Arrays.setAll(sum, i -> base[i] + factor * change[i]);
        return sum;
    }

    /** The greatest change over the length that it changes. */
    static double relative(double[] change, double[] lengths) {
        return IntStream.range(0, change.length)
                .mapToDouble(i -> Math.abs(change[i]) / lengths[i])
                .max()
                .orElse(0);
    }
}
