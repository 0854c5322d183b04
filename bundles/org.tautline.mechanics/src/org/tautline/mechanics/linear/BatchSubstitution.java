package org.tautline.mechanics.linear;

/**
 * Forward and backward substitution for several right sides at once. Each unknown has one array across the right sides,
 * along which the {@link Kernels} run, so that the factors are read once for the batch.
 */
final class BatchSubstitution {
    private final Factors factors;
    private final double[][] x;
    private final int width;
    /** The arrays of x for the rows of the current supernode. */
    private final double[][] rows;

    private final double[] weights = new double[2 * Kernels.SOURCES];

    private BatchSubstitution(Factors factors, double[][] x, int width) {
        this.factors = factors;
        this.x = x;
        this.width = width;
        rows = new double[x.length][];
    }

    /** Overwrites x, indexed by the column of L and then by the right side, with A⁻¹ x. */
    static void solve(Factors factors, double[][] x, int width, Runnable checkpoint) {
        BatchSubstitution batch = new BatchSubstitution(factors, x, width);
        for (int index = 0; index < factors.supernodes().length; index++) {
            checkpoint.run();
            batch.forward(batch.select(index), factors.lower()[index]);
        }
        for (int index = factors.supernodes().length - 1; index >= 0; index--) {
            checkpoint.run();
            batch.backward(batch.select(index), factors.upper()[index]);
        }
    }

    private Supernode select(int index) {
        Supernode supernode = factors.supernodes()[index];
        for (int i = 0; i < supernode.height(); i++) {
            rows[i] = x[supernode.rows()[i]];
        }
        return supernode;
    }

    private void forward(Supernode supernode, double[] lower) {
        int height = supernode.height();
        for (int first = 0; first < supernode.pivots(); first += Kernels.SOURCES) {
            int end = Math.min(first + Kernels.SOURCES, supernode.pivots());
            // The rows from here down go in pairs; those before, which include the group's own, go singly.
            int paired = end - first == Kernels.SOURCES ? end + (height - end) % 2 : height;
            for (int p = first; p < end; p++) {
                scale(rows[p], factors.inverses()[supernode.firstColumn() + p]);
                int offset = supernode.columnOffset(p);
                for (int i = p + 1; i < paired; i++) {
                    Kernels.subtract(rows[i], rows[p], lower[offset + i], 0, width);
                }
            }
            for (int i = paired; i < height; i += 2) {
                for (int k = 0; k < Kernels.SOURCES; k++) {
                    int entry = supernode.columnOffset(first + k) + i;
                    weights[k] = lower[entry];
                    weights[Kernels.SOURCES + k] = lower[entry + 1];
                }
                Kernels.subtract(rows, i, first, weights, 0, width);
            }
        }
    }

    private void backward(Supernode supernode, double[] upper) {
        int height = supernode.height();
        for (int p = supernode.pivots() - 1; p >= 0; p -= 2) {
            // The rows from here down go in groups to both p and p − 1.
            int grouped = p == 0 ? height : p + 1 + (height - p - 1) % Kernels.SOURCES;
            if (p > 0) {
                backwardPair(supernode, upper, p - 1, grouped);
            }
            for (int target = p; target >= Math.max(0, p - 1); target--) {
                int offset = supernode.columnOffset(target);
                double inverse = factors.inverses()[supernode.firstColumn() + target];
                for (int i = target + 1; i < grouped; i++) {
                    Kernels.subtract(rows[target], rows[i], upper[offset + i] * inverse, 0, width);
                }
            }
        }
    }

    private void backwardPair(Supernode supernode, double[] upper, int target, int from) {
        int firstOffset = supernode.columnOffset(target);
        int secondOffset = supernode.columnOffset(target + 1);
        double firstInverse = factors.inverses()[supernode.firstColumn() + target];
        double secondInverse = factors.inverses()[supernode.firstColumn() + target + 1];
        for (int i = from; i < supernode.height(); i += Kernels.SOURCES) {
            for (int k = 0; k < Kernels.SOURCES; k++) {
                weights[k] = upper[firstOffset + i + k] * firstInverse;
                weights[Kernels.SOURCES + k] = upper[secondOffset + i + k] * secondInverse;
            }
            Kernels.subtract(rows, target, i, weights, 0, width);
        }
    }

    private static void scale(double[] row, double factor) {
        for (int i = 0; i < row.length; i++) {
            row[i] *= factor;
        }
    }
}
