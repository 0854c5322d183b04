package org.tautline.mechanics.linear;

/**
 * Consecutive columns of L that share their rows, and so are eliminated in one dense front. Rows and columns are
 * numbered in the order of elimination.
 *
 * @param pivots the number of columns
 * @param rows the rows of the front, ascending, so that its own columns come first
 * @param children the earlier supernodes whose remainders are added to the front
 * @param rowsInParent where each row after the pivots lies in the parent's front
 */
record Supernode(int pivots, int[] rows, int[] children, int[] rowsInParent) {

    /** Returns the number of entries on and below the diagonal in the first columns of a square matrix. */
    static long trapezium(long height, long columns) {
        return columns * height - columns * (columns - 1) / 2;
    }

    int firstColumn() {
        return rows[0];
    }

    int height() {
        return rows.length;
    }

    int factorEntries() {
        return Math.toIntExact(trapezium(height(), pivots));
    }

    int remainderEntries() {
        return Math.toIntExact(trapezium(rowsInParent.length, rowsInParent.length));
    }

    /** Returns where row 0 of a column would lie, when the columns are packed from their diagonals down. */
    int columnOffset(int column) {
        return (int) trapezium(height(), column) - column;
    }

    /** Estimates the time to process the front, in floating-point operations. */
    double work() {
        double middle = height() - pivots / 2.0;
        // Clearing, adding and copying an entry takes about as long as this many operations in the dense kernel.
        double handling = 24;
        return pivots * middle * middle + handling * trapezium(height(), height());
    }
}
