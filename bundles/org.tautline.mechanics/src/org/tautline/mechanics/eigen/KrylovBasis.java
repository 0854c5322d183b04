package org.tautline.mechanics.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Displacements u that are orthonormal in the stiffness, each with the force f = K u that causes it. So uᵢᵀ fⱼ is one or
 * zero, K is never multiplied by, and every u comes from the solver and obeys whatever constraints that holds.
 */
final class KrylovBasis {
    /** What is left of a vector, below this share of its size, is round-off and no new direction. */
    private static final double DEPENDENT = 1e-11;

    /** A vector that shrinks by more than this in one pass is no longer orthogonal, and needs another. */
    private static final double SHRUNK = 1e-3;

    private static final int MOST_PASSES = 4;

    final List<double[]> displacements = new ArrayList<>();
    final List<double[]> forces = new ArrayList<>();

    private final Pencil pencil;

    KrylovBasis(Pencil pencil) {
        this.pencil = pencil;
    }

    int size() {
        return forces.size();
    }

    /**
     * Adds the directions of some forces that are new. It takes their arrays.
     *
     * @param nearFrom the index from which on the basis holds most of what is not new in them
     * @return for each force, its coordinates in the enlarged basis
     */
    double[][] extend(double[][] block, int nearFrom) {
        int known = size();
        double[][] coordinates = new double[block.length][known + block.length];
        if (nearFrom < known) {
            project(block, nearFrom, coordinates);
        }
        double[][] before = Arrays.stream(coordinates).map(double[]::clone).toArray(double[][]::new);
        project(block, 0, coordinates);
        double[][] moved = solved(block);
        for (int own = 0; own < block.length; own++) {
            double[] row = coordinates[own];
            double rest = Math.max(LongVectors.dot(moved[own], block[own]), 0);
            double whole = LongVectors.dot(row, row) + rest;
            LongVectors.add(-1, row, before[own]);
            append(block[own], moved[own], known, row, whole, LongVectors.dot(before[own], before[own]) + rest);
        }
        return coordinates;
    }

    /**
     * Takes out of one vector the new ones before it, and adds it if anything is left.
     *
     * @param whole its squared size at the outset
     * @param lately its squared size before it was last made orthogonal to the old vectors
     */
    private void append(double[] force, double[] displacement, int known, double[] row, double whole, double lately) {
        double[] moved = displacement;
        for (int other = known; other < size(); other++) {
            double share = LongVectors.dot(displacements.get(other), force);
            LongVectors.add(-share, forces.get(other), force);
            LongVectors.add(-share, displacements.get(other), moved);
            row[other] += share;
        }
        double last = lately;
        double left = LongVectors.dot(moved, force);
        for (int pass = 0; pass < MOST_PASSES && !(left > SHRUNK * SHRUNK * last) && last > 0; pass++) {
            double[][] single = {force};
            project(single, 0, new double[][] {row});
            moved = solved(single)[0];
            last = Math.abs(left);
            left = LongVectors.dot(moved, force);
        }
        if (left > DEPENDENT * DEPENDENT * whole && left > SHRUNK * SHRUNK * last && size() < pencil.size()) {
            double norm = Math.sqrt(left);
            LongVectors.scale(1 / norm, force);
            LongVectors.scale(1 / norm, moved);
            row[size()] = norm;
            forces.add(force);
            displacements.add(moved);
        }
    }

    private void project(double[][] block, int from, double[][] coordinates) {
        double[][] shares = LongVectors.dots(block, displacements.subList(from, size()));
        LongVectors.addCombinations(-1, shares, forces.subList(from, size()), block);
        for (int own = 0; own < block.length; own++) {
            for (int other = from; other < size(); other++) {
                coordinates[own][other] += shares[own][other - from];
            }
        }
    }

    private double[][] solved(double[][] block) {
        double[][] moved = Arrays.stream(block).map(double[]::clone).toArray(double[][]::new);
        pencil.solve(moved);
        return moved;
    }

    /** Replaces the first {@code count} vectors by some orthonormal combinations of them. */
    void compress(int count, double[][] factors) {
        for (List<double[]> vectors : List.of(displacements, forces)) {
            double[][] kept = LongVectors.combinations(factors, vectors.subList(0, count));
            vectors.subList(0, count).clear();
            vectors.addAll(0, Arrays.asList(kept));
        }
    }
}
