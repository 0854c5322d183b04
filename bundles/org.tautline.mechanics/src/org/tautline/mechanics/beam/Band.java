package org.tautline.mechanics.beam;

/**
 * Arithmetic on a small symmetric band matrix that is stored row by row up to the diagonal, with {@code band} entries
 * before it. The leading rows are then a matrix of their own. The first two unknowns are the turns of a beam's ends,
 * and the others are inner ones, which are eliminated.
 */
final class Band {
    private Band() {}

    /** The place of an entry on or to the left of the diagonal. */
    static int at(int band, int row, int column) {
        return (row + 1) * band + column;
    }

    static double dot(double[] one, double[] other, int size) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    /** Adds factor × values to the first entries of a sum. */
    static void add(double factor, double[] values, int size, double[] sum) {
        for (int k = 0; k < size; k++) {
            sum[k] += factor * values[k];
        }
    }

    static void multiply(double[] matrix, int band, int size, double[] vector, double[] product) {
        for (int row = 0; row < size; row++) {
            int first = at(band, row, 0);
            double own = vector[row];
            double sum = matrix[first + row] * own;
            for (int column = Math.max(row - band, 0); column < row; column++) {
                sum += matrix[first + column] * vector[column];
                product[column] += matrix[first + column] * own;
            }
            product[row] = sum;
        }
    }

    /**
     * Eliminates the inner unknowns from the last on, without pivoting. Their rows are left divided by their pivots,
     * with the reciprocals of the pivots on the diagonal.
     *
     * @return whether all those pivots are positive
     */
    static boolean eliminate(double[] matrix, int band, int size) {
        boolean positive = true;
        for (int pivot = size - 1; pivot >= 2; pivot--) {
            int first = at(band, pivot, 0);
            positive &= matrix[first + pivot] > 0;
            double inverse = reciprocal(matrix[first + pivot]);
            matrix[first + pivot] = inverse;
            int lowest = Math.max(pivot - band, 0);
            for (int row = pivot - 1; row >= lowest; row--) {
                double share = matrix[first + row] * inverse;
                int own = at(band, row, 0);
                for (int column = lowest; column <= row; column++) {
                    matrix[own + column] -= share * matrix[first + column];
                }
                matrix[first + row] = share;
            }
        }
        return positive;
    }

    /** A pivot of zero holds its unknown at zero. */
    static double reciprocal(double pivot) {
        return pivot == 0 ? 0 : 1 / pivot;
    }

    /** Applies the elimination to a right-hand side. */
    static void reduce(double[] eliminated, int band, int size, double[] load) {
        for (int pivot = size - 1; pivot >= 2; pivot--) {
            int first = at(band, pivot, 0);
            double own = load[pivot];
            for (int row = Math.max(pivot - band, 0); row < pivot; row++) {
                load[row] -= own * eliminated[first + row];
            }
        }
    }

    /** Turns a reduced right-hand side, whose first two entries have become the ends' turns, into the solution. */
    static void substitute(double[] eliminated, int band, int size, double[] values) {
        for (int pivot = 2; pivot < size; pivot++) {
            int first = at(band, pivot, 0);
            double value = values[pivot] * eliminated[first + pivot];
            for (int row = Math.max(pivot - band, 0); row < pivot; row++) {
                value -= eliminated[first + row] * values[row];
            }
            values[pivot] = value;
        }
    }
}
