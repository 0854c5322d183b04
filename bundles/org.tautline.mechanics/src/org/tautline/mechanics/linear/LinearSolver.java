package org.tautline.mechanics.linear;

/**
 * Solves A x = b by the factorisation A = L D U of a reordered {@link SparseMatrix}, where L and U have unit diagonals
 * and no rows are exchanged. Results are the same to the last bit on any number of threads. A solver serves one caller
 * at a time.
 */
public interface LinearSolver {

    /** Orders the matrix and analyses its pattern. The values are not read until {@link #factor}. */
    static LinearSolver of(SparseMatrix matrix) {
        return of(matrix, () -> {});
    }

    /**
     * Makes a solver that can be cancelled.
     *
     * @param checkpoint called often, on large systems from several threads at once. What it throws reaches the caller
     *     unchanged, after all threads have stopped. An interrupted factorisation leaves no factors, but can be repeated.
     */
    static LinearSolver of(SparseMatrix matrix, Runnable checkpoint) {
        return new MultifrontalSolver(matrix, checkpoint);
    }

    /**
     * Factors the matrix's current values, which it leaves unchanged.
     *
     * @param symmetric whether to read only the lower triangle and take U as the transpose of L, at half the cost
     * @param floor for each unknown, the magnitude at or below which its pivot counts as vanished
     * @param substitute for each unknown, the non-zero value that replaces a vanished pivot
     */
    Pivots factor(boolean symmetric, double[] floor, double[] substitute);

    /** Overwrites b with the solution of A x = b. */
    void solve(double[] rightSide);

    /** Overwrites each b with the solution of A x = b, faster than one by one. */
    void solve(double[][] rightSides);

    /** Overwrites b with the solution of Aᵀ x = b. */
    void solveTransposed(double[] rightSide);

    /**
     * Returns x = U⁻¹ e, where e is the unit vector of the unknown. It is one at that unknown and zero at all that are
     * eliminated later, and xᵀ A x is the pivot if A is symmetric and no earlier pivot was replaced. So it is a direction
     * of negative curvature for a negative pivot, and a null vector of a semidefinite matrix for a vanished one.
     */
    double[] mode(int unknown);

    /** Returns how many numbers are stored for L and D. An unsymmetric factorisation stores as many again for U. */
    long factorEntries();
}
