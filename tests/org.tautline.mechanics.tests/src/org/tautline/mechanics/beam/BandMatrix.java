package org.tautline.mechanics.beam;

/** A small symmetric band matrix, whose first two unknowns may be held at given values. */
final class BandMatrix {
    private final int size;
    private final int band;

    /** Row by row, from the diagonal to the right. */
    private final double[] entries;

    /** A matrix of zeros with {@code band} entries on each side of the diagonal. */
    BandMatrix(int size, int band) {
        this.size = size;
        this.band = Math.min(band, size - 1);
        entries = new double[size * (this.band + 1)];
    }

    /** The last column of a row that lies within the band. */
    int reach(int row) {
        return Math.min(row + band, size - 1);
    }

    /** Sets an entry on or to the right of the diagonal. */
    void set(int row, int column, double value) {
        entries[row * band + column] = value;
    }

    /** Adds a multiple of a matrix whose band is no wider. */
    void add(double factor, BandMatrix other) {
        for (int row = 0; row < size; row++) {
            for (int column = other.reach(row); column >= row; column--) {
                entries[row * band + column] += factor * other.entries[row * other.band + column];
            }
        }
    }

    BandMatrix plus(double factor, BandMatrix other) {
        BandMatrix sum = new BandMatrix(size, band);
        System.arraycopy(entries, 0, sum.entries, 0, entries.length);
        sum.add(factor, other);
        return sum;
    }

    double[] times(double[] vector) {
        double[] product = new double[size];
        for (int row = 0; row < size; row++) {
            double sum = entries[row * band + row] * vector[row];
            for (int column = reach(row); column > row; column--) {
                sum += entries[row * band + column] * vector[column];
                product[column] += entries[row * band + column] * vector[row];
            }
            product[row] += sum;
        }
        return product;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    /**
     * Eliminates the unknowns from the last to the first, without pivoting, and leaves out the held ones.
     *
     * @param held whether each of the first two unknowns is given
     */
    Factors factor(boolean[] held) {
        double[] reduced = entries.clone();
        boolean positive = true;
        for (int pivot = size - 1; pivot >= 0; pivot--) {
            if (pivot < held.length && held[pivot]) {
                continue;
            }
            double diagonal = reduced[pivot * band + pivot];
            positive &= diagonal > 0;
            double inverse = diagonal == 0 ? 0 : 1 / diagonal;
            reduced[pivot * band + pivot] = inverse;
            for (int row = Math.max(pivot - band, 0); row < pivot; row++) {
                double share = reduced[row * band + pivot] * inverse;
                for (int column = row; column < pivot; column++) {
                    reduced[row * band + column] -= share * reduced[column * band + pivot];
                }
            }
        }
        return new Factors(band, reduced, held, positive);
    }

    /**
     * A matrix after elimination.
     *
     * @param positive whether it is positive definite in the unknowns that are not held
     */
    record Factors(int band, double[] reduced, boolean[] held, boolean positive) {
        /**
         * Solves the equations of the free unknowns.
         *
         * @param ends brings the values of the held unknowns, and takes away by how much their equations are exceeded
         */
        double[] solve(double[] load, double[] ends) {
            double[] x = load.clone();
            for (int pivot = x.length - 1; pivot > 0; pivot--) {
                double share = isHeld(pivot) ? 0 : x[pivot] * reduced[pivot * band + pivot];
                for (int row = Math.max(pivot - band, 0); row < pivot; row++) {
                    x[row] -= share * reduced[row * band + pivot];
                }
            }
            double coupling = reduced[1];
            double first = held[0] ? ends[0] : reduced[0] * (x[0] - (held[1] ? coupling * ends[1] : 0));
            double second = held[1] ? ends[1] : reduced[band + 1] * (x[1] - coupling * first);
            ends[0] = held[0] ? reduced[0] * first + (held[1] ? coupling * second : 0) - x[0] : 0;
            ends[1] = held[1] ? reduced[band + 1] * second + coupling * first - x[1] : 0;
            x[0] = first;
            x[1] = second;
            for (int pivot = 2; pivot < x.length; pivot++) {
                double rest = x[pivot];
                for (int row = Math.max(pivot - band, 0); row < pivot; row++) {
                    rest -= reduced[row * band + pivot] * x[row];
                }
                x[pivot] = rest * reduced[pivot * band + pivot];
            }
            return x;
        }

        private boolean isHeld(int unknown) {
            return unknown < held.length && held[unknown];
        }
    }
}
