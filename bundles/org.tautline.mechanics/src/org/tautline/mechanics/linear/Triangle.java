package org.tautline.mechanics.linear;

import java.util.Arrays;

/**
 * The lower triangle of a dense front, or the transpose of its upper triangle, with a stack of the remainders that wait
 * for their parents. Each column is an array of its own, indexed by the row, as the {@link Kernels} need.
 */
final class Triangle {
    private static final int DOUBLES_PER_CACHE_LINE = 8;
    private static final int ARRAY_HEADER_DOUBLES = 2;

    private double[][] columns = new double[0][];
    private int height;
    private double[] stack = new double[0];
    private int top;

    double[] column(int index) {
        return columns[index];
    }

    /** Makes room for fronts up to a height. */
    void reserve(int greatestHeight) {
        if (columns.length < greatestHeight) {
            // Columns that fill whole cache lines are aligned with each other when allocated together.
            int lines = (greatestHeight + ARRAY_HEADER_DOUBLES) / DOUBLES_PER_CACHE_LINE + 1;
            int capacity = lines * DOUBLES_PER_CACHE_LINE - ARRAY_HEADER_DOUBLES;
            columns = new double[capacity][capacity];
        }
    }

    /** Starts a front of zeros. */
    void clear(int newHeight) {
        height = newHeight;
        for (int j = 0; j < height; j++) {
            // Working on pairs of columns also changes the entry above a diagonal, which must not drift.
            Arrays.fill(columns[j], Math.max(0, j - 1), height, 0);
        }
    }

    /** Adds the remainder of a child, which is the last one that was pushed. */
    void addFromStack(Supernode child) {
        top -= child.remainderEntries();
        add(child, stack, top);
    }

    /** Adds the remainder of a child. */
    void add(Supernode child, double[] packed, int offset) {
        int[] rows = child.rowsInParent();
        int start = offset;
        for (int j = 0; j < rows.length; j++) {
            scatter(packed, start - j, rows, j, columns[rows[j]]);
            start += rows.length - j;
        }
    }

    private static void scatter(double[] packed, int offset, int[] rows, int from, double[] column) {
        for (int i = from; i < rows.length; i++) {
            column[rows[i]] += packed[offset + i];
        }
    }

    /** Keeps what remains after the pivots for {@link #addFromStack}. */
    void pushRemainder(Supernode supernode) {
        int end = Math.addExact(top, supernode.remainderEntries());
        if (stack.length < end) {
            stack = Arrays.copyOf(stack, Math.max(end, 2 * stack.length));
        }
        pack(supernode.pivots(), height, stack, top);
        top = end;
    }

    /** Copies columns one after another, each from its diagonal down. */
    void pack(int from, int to, double[] packed, int offset) {
        int start = offset;
        for (int j = from; j < to; j++) {
            System.arraycopy(columns[j], j, packed, start, height - j);
            start += height - j;
        }
    }

    /**
     * Applies pivots to later columns: a(i, j) −= a(i, p) a(p, j) / d(p).
     *
     * @param mirror the other triangle, which holds a(p, j)
     * @param inverses 1 / d for each pivot of the front
     */
    void update(int from, int to, int firstPivot, int endPivot, Triangle mirror, double[] inverses) {
        double[] weights = new double[2 * Kernels.SOURCES];
        int pairedEnd = to - (to - from) % 2;
        int groupedEnd = endPivot - (endPivot - firstPivot) % Kernels.SOURCES;
        for (int p = firstPivot; p < groupedEnd; p += Kernels.SOURCES) {
            double[] a = mirror.columns[p];
            double[] b = mirror.columns[p + 1];
            double[] c = mirror.columns[p + 2];
            for (int j = from; j < pairedEnd; j += 2) {
                weights[0] = a[j] * inverses[p];
                weights[1] = b[j] * inverses[p + 1];
                weights[2] = c[j] * inverses[p + 2];
                weights[3] = a[j + 1] * inverses[p];
                weights[4] = b[j + 1] * inverses[p + 1];
                weights[5] = c[j + 1] * inverses[p + 2];
                Kernels.subtract(columns, j, p, weights, j, height);
            }
        }
        updateSingly(from, pairedEnd, groupedEnd, endPivot, mirror, inverses);
        updateSingly(pairedEnd, to, firstPivot, endPivot, mirror, inverses);
    }

    private void updateSingly(int from, int to, int firstPivot, int endPivot, Triangle mirror, double[] inverses) {
        for (int p = firstPivot; p < endPivot; p++) {
            for (int j = from; j < to; j++) {
                Kernels.subtract(columns[j], columns[p], mirror.columns[p][j] * inverses[p], j, height);
            }
        }
    }
}
