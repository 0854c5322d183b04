package org.tautline.mechanics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A pattern, which can be filled with random values that are also handed to a reference matrix. */
record TestSystem(String name, int[] blockSizes, int[][] cliques) {

    /** Receives the terms of a matrix's entries. */
    interface Sink {
        void add(int row, int column, double value);
    }

    static TestSystem grid(int side, int blockSize) {
        List<int[]> cliques = new ArrayList<>();
        for (int node = 0; node < side * side; node++) {
            if (node % side > 0) {
                cliques.add(new int[] {node, node - 1});
            }
            if (node >= side) {
                cliques.add(new int[] {node, node - side});
            }
        }
        return new TestSystem("grid", sizes(side * side, blockSize), cliques.toArray(int[][]::new));
    }

    /** Blocks of 0 to 6 unknowns, in cliques that may repeat a block and need not connect them all. */
    static TestSystem random(String name, long seed, int blocks, int cliqueCount, int cliqueLength) {
        Random random = new Random(seed);
        int[][] cliques = new int[cliqueCount][];
        Arrays.setAll(cliques, i -> random.ints(cliqueLength, 0, blocks).toArray());
        return new TestSystem(name, random.ints(blocks, 0, 7).toArray(), cliques);
    }

    static TestSystem wheel(int spokes) {
        int[][] cliques = new int[spokes][];
        Arrays.setAll(cliques, i -> new int[] {0, 1 + i, 1 + (i + 1) % spokes});
        return new TestSystem("wheel", sizes(spokes + 1, 1), cliques);
    }

    static TestSystem clique(int blocks) {
        int[][] cliques = {IntStream.range(0, blocks).toArray()};
        return new TestSystem("one clique", sizes(blocks, 1), cliques);
    }

    private static int[] sizes(int blocks, int size) {
        return IntStream.range(0, blocks).map(i -> size).toArray();
    }

    int size() {
        return Arrays.stream(blockSizes).sum();
    }

    /**
     * Joins the unknowns of each clique by random springs, which gives a semidefinite matrix with one null vector for
     * each connected part. Then adds a diagonal and a random skew-symmetric part.
     */
    void fill(double diagonal, double skew, Sink sink) {
        Random random = new Random(1);
        int[] first = new int[blockSizes.length + 1];
        Arrays.setAll(first, block -> block == 0 ? 0 : first[block - 1] + blockSizes[block - 1]);
        for (int[] clique : cliques) {
            int[] unknowns = Arrays.stream(clique)
                    .distinct()
                    .flatMap(block -> IntStream.range(first[block], first[block + 1]))
                    .toArray();
            for (int i = 0; i < unknowns.length; i++) {
                for (int j = 0; j < i; j++) {
                    double spring = (0.5 + random.nextDouble()) / unknowns.length;
                    double twist = skew * random.nextGaussian() * spring;
                    sink.add(unknowns[i], unknowns[i], spring);
                    sink.add(unknowns[j], unknowns[j], spring);
                    sink.add(unknowns[i], unknowns[j], twist - spring);
                    sink.add(unknowns[j], unknowns[i], -twist - spring);
                }
            }
        }
        for (int i = 0; i < first[blockSizes.length]; i++) {
            sink.add(i, i, diagonal);
        }
    }

    SparseMatrix sparse(double diagonal, double skew) {
        SparseMatrix matrix = SparseMatrix.of(blockSizes, cliques);
        refill(matrix, diagonal, skew);
        return matrix;
    }

    void refill(SparseMatrix matrix, double diagonal, double skew) {
        matrix.clear();
        fill(diagonal, skew, (row, column, value) -> matrix.values()[matrix.indexOf(row, column)] += value);
    }

    DMatrixRMaj dense(double diagonal, double skew) {
        DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
        fill(diagonal, skew, matrix::add);
        return matrix;
    }

    double[] vector(long seed) {
        return new Random(seed).doubles(size(), -1, 1).toArray();
    }

    @Override
    public String toString() {
        return name;
    }
}
