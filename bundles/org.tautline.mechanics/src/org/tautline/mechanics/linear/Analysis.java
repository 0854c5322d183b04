package org.tautline.mechanics.linear;

import java.util.Arrays;

/** All that follows from a matrix's pattern alone: the order, the supernodes, and the place of each value in them. */
final class Analysis {
    /** The share of stored zeros at which a wider supernode stops paying for its extra arithmetic and memory. */
    private static final double PADDING = 0.1;

    /** The caller's unknown for each column of L. */
    final int[] unknowns;

    final Supernode[] supernodes;
    /** Where the matrix's entries on and below the diagonal of each column of L begin in the next three arrays. */
    final int[] entryStart;
    /** The entry's row in its front. */
    final int[] entryRow;
    /** The entry's index among the matrix's values. */
    final int[] entryIndex;
    /** The index of the entry's image across the diagonal. */
    final int[] mirrorIndex;

    private final SparseMatrix matrix;
    private final BlockGraph graph;
    private final EliminationTree tree;
    /** The first column of L of each vertex. */
    private final int[] columnOf;

    Analysis(SparseMatrix matrix, Runnable checkpoint) {
        this.matrix = matrix;
        graph = matrix.graph();
        tree = EliminationTree.of(graph, MinimumFill.order(graph, checkpoint), checkpoint);
        int size = matrix.size();
        unknowns = new int[size];
        columnOf = new int[graph.size()];
        int column = 0;
        for (int vertex : tree.vertices()) {
            columnOf[vertex] = column;
            for (int i = 0; i < graph.weight(vertex); i++) {
                unknowns[column++] = graph.firstUnknown()[vertex] + i;
            }
        }
        entryStart = new int[size + 1];
        entryRow = new int[(matrix.values().length - size) / 2 + size];
        entryIndex = new int[entryRow.length];
        mirrorIndex = new int[entryRow.length];
        int[] firstSteps = groupSteps();
        supernodes = new Supernode[firstSteps.length - 1];
        int[] orphans = new int[supernodes.length];
        int orphanCount = 0;
        int[] rowInFront = new int[size];
        VertexSet rows = new VertexSet(size);
        for (int index = 0; index < supernodes.length; index++) {
            checkpoint.run();
            int end = firstSteps[index + 1];
            int waiting = orphanCount;
            while (orphanCount > 0 && tree.parents()[firstSteps[orphans[orphanCount - 1] + 1] - 1] < end) {
                orphanCount--;
            }
            int[] children = Arrays.copyOfRange(orphans, orphanCount, waiting);
            supernodes[index] = supernode(firstSteps[index], end, children, rows);
            placeChildren(supernodes[index], rowInFront);
            for (int step = firstSteps[index]; step < end; step++) {
                placeEntries(tree.vertices()[step], rowInFront);
            }
            if (tree.parents()[end - 1] >= 0) {
                orphans[orphanCount++] = index;
            }
        }
    }

    /** Joins each step to its parent while that adds few zeros. Returns each group's first step, and then the end. */
    private int[] groupSteps() {
        int[] firstSteps = new int[graph.size() + 1];
        int groups = 0;
        int pivots = 0;
        long needed = 0;
        for (int step = 0; step < graph.size(); step++) {
            int weight = graph.weight(tree.vertices()[step]);
            int height = tree.heights()[step];
            long own = Supernode.trapezium(height, weight);
            long stored = Supernode.trapezium(pivots + height, pivots + weight);
            if (step == 0 || tree.parents()[step - 1] != step || stored - needed - own > PADDING * stored) {
                firstSteps[groups++] = step;
                pivots = 0;
                needed = 0;
            }
            pivots += weight;
            needed += own;
        }
        firstSteps[groups] = graph.size();
        return Arrays.copyOf(firstSteps, groups + 1);
    }

    private Supernode supernode(int firstStep, int endStep, int[] children, VertexSet rows) {
        rows.clear();
        int firstColumn = columnOf[tree.vertices()[firstStep]];
        int pivots = 0;
        for (int step = firstStep; step < endStep; step++) {
            int vertex = tree.vertices()[step];
            pivots += graph.weight(vertex);
            for (int neighbour : graph.neighbours()[vertex]) {
                for (int i = 0; columnOf[neighbour] >= firstColumn && i < graph.weight(neighbour); i++) {
                    rows.add(columnOf[neighbour] + i);
                }
            }
        }
        for (int index : children) {
            Supernode child = supernodes[index];
            for (int i = child.pivots(); i < child.height(); i++) {
                rows.add(child.rows()[i]);
            }
        }
        return new Supernode(pivots, rows.sorted(), children, new int[rows.size() - pivots]);
    }

    private void placeChildren(Supernode parent, int[] rowInFront) {
        for (int i = 0; i < parent.height(); i++) {
            rowInFront[parent.rows()[i]] = i;
        }
        for (int index : parent.children()) {
            Supernode child = supernodes[index];
            for (int i = child.pivots(); i < child.height(); i++) {
                child.rowsInParent()[i - child.pivots()] = rowInFront[child.rows()[i]];
            }
        }
    }

    private void placeEntries(int vertex, int[] rowInFront) {
        for (int column = columnOf[vertex]; column < columnOf[vertex] + graph.weight(vertex); column++) {
            int entry = entryStart[column];
            for (int neighbour : graph.neighbours()[vertex]) {
                int end = columnOf[neighbour] + graph.weight(neighbour);
                for (int row = Math.max(column, columnOf[neighbour]); row < end; row++) {
                    entryRow[entry] = rowInFront[row];
                    entryIndex[entry] = matrix.indexOf(unknowns[row], unknowns[column]);
                    mirrorIndex[entry++] = matrix.indexOf(unknowns[column], unknowns[row]);
                }
            }
            entryStart[column + 1] = entry;
        }
    }
}
