package org.tautline.mechanics.linear;

/**
 * The inner loops, which subtract multiples of source vectors from target vectors.
 *
 * <p>Their shape is dictated by HotSpot 17, which vectorises a loop only if all arrays have the same index and the body
 * is small: two targets by three sources is the most that it takes. {@link Math#fma} is avoided because it gains little
 * here and is emulated very slowly where the processor lacks it. Every entry meets its sources one by one, in order, so
 * the result does not depend on which loop served it.
 */
final class Kernels {
    /** The number of sources that one pass takes. */
    static final int SOURCES = 3;

    private Kernels() {}

    /** Subtracts three sources from two targets. The weights are those for the first target, then for the second. */
    static void subtract(double[][] vectors, int target, int source, double[] weights, int from, int to) {
        double[] first = vectors[target];
        double[] second = vectors[target + 1];
        double[] a = vectors[source];
        double[] b = vectors[source + 1];
        double[] c = vectors[source + 2];
        double firstA = weights[0];
        double firstB = weights[1];
        double firstC = weights[2];
        double secondA = weights[3];
        double secondB = weights[4];
        double secondC = weights[5];
        for (int i = from; i < to; i++) {
            double x = a[i];
            double y = b[i];
            double z = c[i];
            first[i] = first[i] - x * firstA - y * firstB - z * firstC;
            second[i] = second[i] - x * secondA - y * secondB - z * secondC;
        }
    }

    /** Subtracts one source from one target. */
    static void subtract(double[] target, double[] source, double weight, int from, int to) {
        for (int i = from; i < to; i++) {
            target[i] -= source[i] * weight;
        }
    }
}
