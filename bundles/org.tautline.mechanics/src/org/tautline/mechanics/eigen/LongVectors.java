package org.tautline.mechanics.eigen;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Products of sets of long vectors, on all cores. Every sum has a fixed order. */
public final class LongVectors {
    /** So many rows of a few vectors stay in the processor's cache while the others pass. */
    private static final int ROWS = 1024;

    private LongVectors() {}

    public static double dot(double[] one, double[] other) {
        return dot(one, other, 0, one.length);
    }

    private static double dot(double[] one, double[] other, int from, int to) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int row = from;
        for (; row < to - 3; row += 4) {
            first += one[row] * other[row];
            second += one[row + 1] * other[row + 1];
            third += one[row + 2] * other[row + 2];
            fourth += one[row + 3] * other[row + 3];
        }
        for (; row < to; row++) {
            first += one[row] * other[row];
        }
        return first + second + (third + fourth);
    }

    /** Adds a multiple of one vector to another. */
    public static void add(double factor, double[] vector, double[] sum) {
        add(factor, vector, sum, 0, sum.length);
    }

    private static void add(double factor, double[] vector, double[] sum, int from, int to) {
        for (int row = from; row < to; row++) {
            sum[row] += factor * vector[row];
        }
    }

    public static void scale(double factor, double[] vector) {
        for (int row = 0; row < vector.length; row++) {
            vector[row] *= factor;
        }
    }

    /** For each vector of a block, its product with each of a basis. */
    static double[][] dots(double[][] block, List<double[]> basis) {
        int size = block.length == 0 ? 0 : block[0].length;
        double[][][] parts = new double[chunks(size)][block.length][basis.size()];
        inChunks(size, chunk -> {
            for (int other = 0; other < basis.size(); other++) {
                for (int own = 0; own < block.length; own++) {
                    parts[chunk][own][other] =
                            dot(block[own], basis.get(other), chunk * ROWS, Math.min(size, (chunk + 1) * ROWS));
                }
            }
        });
        double[][] sums = new double[block.length][basis.size()];
        for (double[][] part : parts) {
            for (int own = 0; own < block.length; own++) {
                add(1, part[own], sums[own]);
            }
        }
        return sums;
    }

    /** Adds to each vector of a block the combination of a basis that its row of factors gives, times a sign. */
    static void addCombinations(double sign, double[][] factors, List<double[]> basis, double[][] block) {
        int size = block.length == 0 ? 0 : block[0].length;
        inChunks(size, chunk -> {
            int end = Math.min(size, (chunk + 1) * ROWS);
            for (int other = 0; other < basis.size(); other++) {
                for (int own = 0; own < block.length; own++) {
                    add(sign * factors[own][other], basis.get(other), block[own], chunk * ROWS, end);
                }
            }
        });
    }

    /** The combinations of a basis, which is not empty, that the rows of factors give. */
    public static double[][] combinations(double[][] factors, List<double[]> basis) {
        double[][] block = new double[factors.length][basis.get(0).length];
        addCombinations(1, factors, basis, block);
        return block;
    }

    private static int chunks(int size) {
        return (size + ROWS - 1) / ROWS;
    }

    private static void inChunks(int size, IntConsumer job) {
        IntStream chunks = IntStream.range(0, chunks(size));
        (size > 4 * ROWS ? chunks.parallel() : chunks).forEach(job);
    }
}
