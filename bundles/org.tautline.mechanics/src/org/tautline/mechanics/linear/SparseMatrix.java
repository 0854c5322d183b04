package org.tautline.mechanics.linear;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A square matrix with a symmetric, locked pattern of dense blocks. Values are stored column by column, both triangles,
 * with rows ascending, so the rows of one block are consecutive within a column.
 */
public final class SparseMatrix {
    private final BlockGraph graph;
    private final int[] vertexOf;
    private final int[] columnStart;
    /** For each vertex, where the rows of each of its neighbours begin within any of its columns. */
    private final int[][] rowOffsets;

    private final double[] values;

    private SparseMatrix(BlockGraph graph) {
        this.graph = graph;
        vertexOf = new int[graph.unknowns()];
        columnStart = new int[graph.unknowns() + 1];
        rowOffsets = new int[graph.size()][];
        for (int vertex = 0; vertex < graph.size(); vertex++) {
            layOutColumns(vertex);
        }
        values = new double[columnStart[graph.unknowns()]];
    }

    /**
     * Makes a matrix of zeros, in which every diagonal block is present.
     *
     * @param blockSizes how many consecutive unknowns each block has, possibly none
     * @param cliques lists of blocks that are all coupled to each other; a list may repeat a block
     */
    public static SparseMatrix of(int[] blockSizes, int[][] cliques) {
        return new SparseMatrix(BlockGraph.of(blockSizes, cliques));
    }

    private void layOutColumns(int vertex) {
        int[] neighbours = graph.neighbours()[vertex];
        rowOffsets[vertex] = new int[neighbours.length];
        int height = 0;
        for (int i = 0; i < neighbours.length; i++) {
            rowOffsets[vertex][i] = height;
            height += graph.weight(neighbours[i]);
        }
        for (int column = graph.firstUnknown()[vertex]; column < graph.firstUnknown()[vertex + 1]; column++) {
            vertexOf[column] = vertex;
            columnStart[column + 1] = Math.addExact(columnStart[column], height);
        }
    }

    /** Returns the number of rows, and of columns. */
    public int size() {
        return vertexOf.length;
    }

    /** Returns the stored values themselves, to be read and written at {@link #indexOf}. */
    public double[] values() {
        return values;
    }

    /**
     * Returns the place of an entry in {@link #values}.
     *
     * @throws IllegalArgumentException if the pattern has no such entry
     */
    public int indexOf(int row, int column) {
        int vertex = vertexOf[column];
        int found = Arrays.binarySearch(graph.neighbours()[vertex], vertexOf[row]);
        if (found < 0) {
            throw new IllegalArgumentException("No clique couples unknowns " + row + " and " + column + ".");
        }
        return columnStart[column] + rowOffsets[vertex][found] + row - graph.firstUnknown()[vertexOf[row]];
    }

    /** Returns the rows that a column has in the pattern, ascending. */
    public int[] rowsOf(int column) {
        return Arrays.stream(graph.neighbours()[vertexOf[column]])
                .flatMap(vertex -> IntStream.range(graph.firstUnknown()[vertex], graph.firstUnknown()[vertex + 1]))
                .toArray();
    }

    /** Sets every value to zero. */
    public void clear() {
        Arrays.fill(values, 0);
    }

    /** Replaces the matrix by the mean of itself and its transpose. */
    public void symmetrise() {
        for (int column = 0; column < size(); column++) {
            int index = columnStart[column];
            for (int row : rowsOf(column)) {
                if (row > column) {
                    int mirror = indexOf(column, row);
                    values[index] = (values[index] + values[mirror]) / 2;
                    values[mirror] = values[index];
                }
                index++;
            }
        }
    }

    /** Overwrites the result, which must be another array than x, with A x. */
    public void multiply(double[] x, double[] result) {
        requireSize(x);
        requireSize(result);
        Arrays.fill(result, 0);
        int[] firstUnknown = graph.firstUnknown();
        int index = 0;
        for (int column = 0; column < x.length; column++) {
            for (int neighbour : graph.neighbours()[vertexOf[column]]) {
                for (int row = firstUnknown[neighbour]; row < firstUnknown[neighbour + 1]; row++) {
                    result[row] += values[index++] * x[column];
                }
            }
        }
    }

    void requireSize(double[] vector) {
        if (vector.length != size()) {
            throw new IllegalArgumentException("A vector has " + vector.length + " entries, not " + size() + ".");
        }
    }

    BlockGraph graph() {
        return graph;
    }
}
