package org.tautline.mechanics.linear;

import java.util.Arrays;

/**
 * The dependence between the block columns of L. Steps are numbered so that every subtree is consecutive and ends in its
 * root, and the child with the longest column comes last.
 *
 * @param vertices the vertex that each step eliminates
 * @param parents the first later step that each step changes, or −1
 * @param heights the number of rows of L in each step's first column, counted from the diagonal
 */
record EliminationTree(int[] vertices, int[] parents, int[] heights) {

    /** Finds the tree of an order of elimination, and rearranges that order without changing its fill. */
    static EliminationTree of(BlockGraph graph, int[] order, Runnable checkpoint) {
        int size = order.length;
        int[] stepOf = inverse(order);
        int[] parents = new int[size];
        int[] heights = new int[size];
        int[] lastRow = new int[size];
        Arrays.fill(parents, -1);
        for (int row = 0; row < size; row++) {
            checkpoint.run();
            int weight = graph.weight(order[row]);
            heights[row] = weight;
            lastRow[row] = row;
            // A row of L has entries along the paths from its entries in A up to its diagonal.
            for (int neighbour : graph.neighbours()[order[row]]) {
                for (int step = stepOf[neighbour]; step < row && lastRow[step] != row; step = parents[step]) {
                    lastRow[step] = row;
                    heights[step] += weight;
                    if (parents[step] < 0) {
                        parents[step] = row;
                    }
                }
            }
        }
        return new EliminationTree(order, parents, heights).inPostorder();
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    private EliminationTree inPostorder() {
        int size = vertices.length;
        int[] descendants = new int[size];
        int[] tallestChild = new int[size];
        for (int step = 0; step < size; step++) {
            int parent = parents[step];
            if (parent >= 0) {
                if (descendants[parent] == 0 || heights[step] >= heights[tallestChild[parent]]) {
                    tallestChild[parent] = step;
                }
                descendants[parent] += descendants[step] + 1;
            }
        }
        EliminationTree result = new EliminationTree(new int[size], new int[size], new int[size]);
        int[] place = new int[size];
        int[] nextFree = new int[size];
        int nextRoot = size - 1;
        for (int step = size - 1; step >= 0; step--) {
            int parent = parents[step];
            if (parent < 0) {
                place[step] = nextRoot;
                nextRoot -= descendants[step] + 1;
            } else if (tallestChild[parent] == step) {
                place[step] = place[parent] - 1;
            } else {
                place[step] = nextFree[parent] + descendants[step];
                nextFree[parent] = place[step] + 1;
            }
            nextFree[step] = place[step] - descendants[step];
            result.vertices[place[step]] = vertices[step];
            result.parents[place[step]] = parent < 0 ? -1 : place[parent];
            result.heights[place[step]] = heights[step];
        }
        return result;
    }
}
