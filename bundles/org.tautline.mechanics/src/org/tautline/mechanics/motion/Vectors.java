package org.tautline.mechanics.motion;

import java.util.Arrays;
import org.tautline.mechanics.assembly.DofMap;

/** Sums and products of arrays of one length. */
final class Vectors {
    private Vectors() {}

    /** A new array: one, and a multiple of another. */
    static double[] plus(double[] one, double factor, double[] other) {
        double[] sum = one.clone();
        add(sum, factor, other);
        return sum;
    }

    /** Adds a multiple of an array, which may be shorter, in place. */
    static void add(double[] sum, double factor, double[] other) {
        for (int index = 0; index < other.length; index++) {
            sum[index] += factor * other[index];
        }
    }

    static double[] times(double factor, double[] vector) {
        double[] scaled = new double[vector.length];
        add(scaled, factor, vector);
        return scaled;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }

    /** Those of six values a node that belong to unknowns. */
    static double[] byUnknown(double[] values, DofMap dofs) {
        double[] picked = new double[dofs.freedomOf.length];
        Arrays.setAll(picked, unknown -> values[dofs.freedomOf[unknown]]);
        return picked;
    }
}
