package org.tautline.mechanics.linear;

/**
 * One thread's workspace, in which a supernode is assembled and its pivots are eliminated. For a symmetric matrix the
 * two triangles are one.
 */
final class Front {
    /** Pivots are applied to the rest of the front in panels, which stay in the second-level cache. */
    private static final int PANEL = 48;
    /** Columns are updated in strips, which stay in the first-level cache. */
    private static final int STRIP = 6;
    /** A panel's update of fewer columns than this is over before another thread has woken. */
    private static final int SHARED_COLUMNS = 200;

    final Triangle lower = new Triangle();
    final Triangle upper;
    private double[] inverses = new double[0];

    Front(boolean symmetric) {
        upper = symmetric ? lower : new Triangle();
    }

    /** Decides what to divide by. */
    interface PivotRule {
        /** Returns the reciprocal of the pivot of a column of L, or of its substitute. */
        double invert(int column, double pivot);
    }

    /** Makes room for fronts up to a height. */
    void reserve(int height) {
        lower.reserve(height);
        upper.reserve(height);
        if (inverses.length < height) {
            inverses = new double[height];
        }
    }

    /** Starts the front of a supernode with the matrix's own entries. */
    void load(Supernode supernode, Analysis analysis, double[] values) {
        lower.clear(supernode.height());
        if (upper != lower) {
            upper.clear(supernode.height());
        }
        for (int p = 0; p < supernode.pivots(); p++) {
            int column = supernode.firstColumn() + p;
            for (int entry = analysis.entryStart[column]; entry < analysis.entryStart[column + 1]; entry++) {
                int row = analysis.entryRow[entry];
                if (upper == lower) {
                    // Of two mirrored entries, the one in the caller's lower triangle is stored first.
                    lower.column(p)[row] = values[Math.min(analysis.entryIndex[entry], analysis.mirrorIndex[entry])];
                } else {
                    lower.column(p)[row] = values[analysis.entryIndex[entry]];
                    upper.column(p)[row] = values[analysis.mirrorIndex[entry]];
                }
            }
        }
    }

    /** Leaves L D and D U in the pivots' columns, and the Schur complement in the others. */
    void eliminate(Supernode supernode, PivotRule rule, int threads, Runnable checkpoint) {
        int height = supernode.height();
        for (int first = 0; first < supernode.pivots(); first += PANEL) {
            checkpoint.run();
            int end = Math.min(first + PANEL, supernode.pivots());
            factorPanel(first, end, supernode.firstColumn(), rule);
            if (threads > 1 && height - end >= SHARED_COLUMNS) {
                updateOnThreads(first, end, height, threads);
            } else {
                for (int from = end; from < height; from += STRIP) {
                    update(from, Math.min(from + STRIP, height), first, end);
                }
            }
        }
    }

    private void factorPanel(int first, int end, int firstColumn, PivotRule rule) {
        for (int from = first; from < end; from += STRIP) {
            int to = Math.min(from + STRIP, end);
            update(from, to, first, from);
            for (int p = from; p < to; p++) {
                update(p, p + 1, from, p);
                inverses[p] = rule.invert(firstColumn + p, lower.column(p)[p]);
            }
        }
    }

    private void updateOnThreads(int firstPivot, int endPivot, int height, int threads) {
        Workers.run(threads, (height - endPivot + STRIP - 1) / STRIP, strip -> {
            int from = endPivot + strip * STRIP;
            update(from, Math.min(from + STRIP, height), firstPivot, endPivot);
        });
    }

    private void update(int from, int to, int firstPivot, int endPivot) {
        lower.update(from, to, firstPivot, endPivot, upper, inverses);
        if (upper != lower) {
            upper.update(from, to, firstPivot, endPivot, lower, inverses);
        }
    }
}
