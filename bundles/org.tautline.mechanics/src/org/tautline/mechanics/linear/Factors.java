package org.tautline.mechanics.linear;

import java.util.Arrays;

/**
 * The numbers of a factorisation A = (L D) D⁻¹ (D U), in the order of elimination. Each supernode has one array for its
 * columns of L D and one for its rows of D U, packed as {@link Supernode#columnOffset} says.
 *
 * @param upper the same array as lower for a symmetric matrix
 * @param inverses the reciprocals of the pivots
 */
record Factors(Supernode[] supernodes, double[][] lower, double[][] upper, double[] inverses) {

    /** Returns the factors of the transposed matrix, which share these numbers. */
    Factors transposed() {
        return new Factors(supernodes, upper, lower, inverses);
    }

    /** Overwrites x with (L D)⁻¹ x. */
    void forward(double[] x, double[] scratch) {
        for (int index = 0; index < supernodes.length; index++) {
            Supernode supernode = supernodes[index];
            int[] rows = supernode.rows();
            Arrays.fill(scratch, 0, rows.length, 0);
            for (int p = 0; p < supernode.pivots(); p++) {
                x[rows[p]] = (x[rows[p]] - scratch[p]) * inverses[rows[p]];
                accumulate(lower[index], supernode.columnOffset(p), x[rows[p]], scratch, p + 1, rows.length);
            }
            for (int i = supernode.pivots(); i < rows.length; i++) {
                x[rows[i]] -= scratch[i];
            }
        }
    }

    /** Overwrites x with U⁻¹ x. */
    void backward(double[] x, double[] scratch) {
        for (int index = supernodes.length - 1; index >= 0; index--) {
            Supernode supernode = supernodes[index];
            int[] rows = supernode.rows();
            for (int i = supernode.pivots(); i < rows.length; i++) {
                scratch[i] = x[rows[i]];
            }
            for (int p = supernode.pivots() - 1; p >= 0; p--) {
                double sum = dot(upper[index], supernode.columnOffset(p), scratch, p + 1, rows.length);
                x[rows[p]] -= sum * inverses[rows[p]];
                scratch[p] = x[rows[p]];
            }
        }
    }

    private static void accumulate(double[] packed, int offset, double weight, double[] sums, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] += packed[offset + i] * weight;
        }
    }

    private static double dot(double[] packed, int offset, double[] x, int from, int to) {
        // Separate sums, so that no addition waits for the one before it.
        double even = 0;
        double odd = 0;
        int i = from;
        for (; i + 1 < to; i += 2) {
            even += packed[offset + i] * x[i];
            odd += packed[offset + i + 1] * x[i + 1];
        }
        return even + odd + (i < to ? packed[offset + i] * x[i] : 0);
    }
}
