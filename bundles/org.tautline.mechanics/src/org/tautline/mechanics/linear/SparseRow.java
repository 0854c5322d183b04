package org.tautline.mechanics.linear;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** The entries of one row of a matrix that are not zero, by ascending column. The arrays are never written to. */
public record SparseRow(int[] columns, double[] values) {
    public static final SparseRow EMPTY = new SparseRow(new int[0], new double[0]);

    /** A row with one entry. */
    public static SparseRow of(int column, double value) {
        return new SparseRow(new int[] {column}, new double[] {value});
    }

    /** A row whose entries follow each other from a first column. */
    public static SparseRow from(int first, double... values) {
        int[] columns = new int[values.length];
        for (int at = 0; at < columns.length; at++) {
            columns[at] = first + at;
        }
        return new SparseRow(columns, values).plus(0, EMPTY);
    }

    public double get(int column) {
        int at = Arrays.binarySearch(columns, column);
        return at < 0 ? 0 : values[at];
    }

    public double dot(double[] vector) {
        double sum = 0;
        for (int at = 0; at < columns.length; at++) {
            sum += values[at] * vector[columns[at]];
        }
        return sum;
    }

    /** The sum of the sizes of the terms of {@link #dot}, which bounds its round-off. */
    public double grossDot(double[] vector) {
        double sum = 0;
        for (int at = 0; at < columns.length; at++) {
            sum += Math.abs(values[at] * vector[columns[at]]);
        }
        return sum;
    }

    /** Adds this row, times a factor, to a full vector. */
    public void addTo(double[] vector, double factor) {
        for (int at = 0; at < columns.length; at++) {
            vector[columns[at]] += factor * values[at];
        }
    }

    /** This row plus a multiple of another. */
    public SparseRow plus(double factor, SparseRow other) {
        int[] sumColumns = new int[columns.length + other.columns.length];
        double[] sumValues = new double[sumColumns.length];
        int count = 0;
        int own = 0;
        int theirs = 0;
        while (own < columns.length || theirs < other.columns.length) {
            int ownColumn = own < columns.length ? columns[own] : Integer.MAX_VALUE;
            int theirColumn = theirs < other.columns.length ? other.columns[theirs] : Integer.MAX_VALUE;
            double value = (ownColumn <= theirColumn ? values[own++] : 0)
                    + (theirColumn <= ownColumn ? factor * other.values[theirs++] : 0);
            if (value != 0) {
                sumColumns[count] = Math.min(ownColumn, theirColumn);
                sumValues[count++] = value;
            }
        }
        return new SparseRow(Arrays.copyOf(sumColumns, count), Arrays.copyOf(sumValues, count));
    }

    /** The row with its columns numbered anew, in the same order. Those that get a negative number are left out. */
    public SparseRow renumbered(IntUnaryOperator number) {
        int[] newColumns = new int[columns.length];
        double[] newValues = new double[columns.length];
        int count = 0;
        for (int at = 0; at < columns.length; at++) {
            int column = number.applyAsInt(columns[at]);
            if (column >= 0) {
                newColumns[count] = column;
                newValues[count++] = values[at];
            }
        }
        return new SparseRow(Arrays.copyOf(newColumns, count), Arrays.copyOf(newValues, count));
    }

    SparseRow without(int column) {
        return renumbered(own -> own == column ? -1 : own);
    }
}
