package org.tautline.mechanics.eigen;

import java.util.List;

/**
 * The lowest positive eigenvalues of a pencil, rising, each with its vector x scaled so that xᵀ K x = 1.
 *
 * @param proven whether a Sturm count has shown that none was skipped
 */
public record EigenPairs(double[] values, List<double[]> vectors, boolean proven) {
    /** Eigenvalues that differ by less than this share are one repeated value. */
    public static final double REPEATED = 1e-7;

    public int count() {
        return values.length;
    }

    /** The index after the last pair that repeats the value of this one. */
    public int endOfRepeats(int first) {
        int end = first + 1;
        while (end < values.length && values[end] <= values[first] * (1 + REPEATED)) {
            end++;
        }
        return end;
    }
}
