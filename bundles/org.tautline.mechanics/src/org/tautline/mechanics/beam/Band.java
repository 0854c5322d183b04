package org.tautline.mechanics.beam;

/**
 * Arithmetic on a small symmetric band matrix that is stored row by row up to the diagonal, with {@code band} entries
 * before it. The leading rows are then a matrix of their own. The first two unknowns are the turns of a beam's ends,
 * and the others are inner ones, which are eliminated.
 */
final class Band {
    /**
     * The band of a beam with a uniform load and no shear deformation. Its full rows have code of their own, since loops
     * this short cost more than their arithmetic.
     */
    private static final int USUAL = 4;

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
        int general = band == USUAL ? Math.min(size, USUAL) : size;
        for (int row = 0; row < general; row++) {
            int first = at(band, row, 0);
            double own = vector[row];
            double sum = matrix[first + row] * own;
            for (int column = Math.max(row - band, 0); column < row; column++) {
                sum += matrix[first + column] * vector[column];
                product[column] += matrix[first + column] * own;
            }
            product[row] = sum;
        }
        for (int row = general; row < size; row++) {
            int last = at(USUAL, row, row);
            double own = vector[row];
            product[row] = matrix[last] * own
                    + matrix[last - 4] * vector[row - 4]
                    + matrix[last - 3] * vector[row - 3]
                    + matrix[last - 2] * vector[row - 2]
                    + matrix[last - 1] * vector[row - 1];
            subtractRow(matrix, row, -own, product);
        }
    }

    /** Subtracts a multiple of the entries left of the diagonal in a full row of the usual band. */
    private static void subtractRow(double[] matrix, int row, double factor, double[] from) {
        int last = at(USUAL, row, row);
        from[row - 4] -= factor * matrix[last - 4];
        from[row - 3] -= factor * matrix[last - 3];
        from[row - 2] -= factor * matrix[last - 2];
        from[row - 1] -= factor * matrix[last - 1];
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
            if (band == USUAL && pivot >= USUAL) {
                eliminateUsual(matrix, first + pivot, inverse);
                continue;
            }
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

    /** The same for the pivot at a place. The diagonal entries of the rows above it lie 5, 10, 15 and 20 places before. */
    private static void eliminateUsual(double[] matrix, int pivot, double inverse) {
        double a = matrix[pivot - 1];
        double b = matrix[pivot - 2];
        double c = matrix[pivot - 3];
        double d = matrix[pivot - 4];
        double share = a * inverse;
        matrix[pivot - 1] = share;
        matrix[pivot - 5] -= share * a;
        matrix[pivot - 6] -= share * b;
        matrix[pivot - 7] -= share * c;
        matrix[pivot - 8] -= share * d;
        share = b * inverse;
        matrix[pivot - 2] = share;
        matrix[pivot - 10] -= share * b;
        matrix[pivot - 11] -= share * c;
        matrix[pivot - 12] -= share * d;
        share = c * inverse;
        matrix[pivot - 3] = share;
        matrix[pivot - 15] -= share * c;
        matrix[pivot - 16] -= share * d;
        share = d * inverse;
        matrix[pivot - 4] = share;
        matrix[pivot - 20] -= share * d;
    }

    /** A pivot of zero holds its unknown at zero. */
    static double reciprocal(double pivot) {
        return pivot == 0 ? 0 : 1 / pivot;
    }

    /** Applies the elimination to a right-hand side. */
    static void reduce(double[] eliminated, int band, int size, double[] load) {
        int pivot = size - 1;
        for (; band == USUAL && pivot >= USUAL; pivot--) {
            subtractRow(eliminated, pivot, load[pivot], load);
        }
        for (; pivot >= 2; pivot--) {
            int first = at(band, pivot, 0);
            double own = load[pivot];
            for (int row = Math.max(pivot - band, 0); row < pivot; row++) {
                load[row] -= own * eliminated[first + row];
            }
        }
    }

    /** Turns a reduced right-hand side, whose first two entries have become the ends' turns, into the solution. */
    static void substitute(double[] eliminated, int band, int size, double[] values) {
        int general = band == USUAL ? Math.min(size, USUAL) : size;
        for (int pivot = 2; pivot < general; pivot++) {
            int first = at(band, pivot, 0);
            double value = values[pivot] * eliminated[first + pivot];
            for (int row = Math.max(pivot - band, 0); row < pivot; row++) {
                value -= eliminated[first + row] * values[row];
            }
            values[pivot] = value;
        }
        for (int pivot = general; pivot < size; pivot++) {
            int last = at(USUAL, pivot, pivot);
            values[pivot] = values[pivot] * eliminated[last]
                    - eliminated[last - 4] * values[pivot - 4]
                    - eliminated[last - 3] * values[pivot - 3]
                    - eliminated[last - 2] * values[pivot - 2]
                    - eliminated[last - 1] * values[pivot - 1];
        }
    }
}
