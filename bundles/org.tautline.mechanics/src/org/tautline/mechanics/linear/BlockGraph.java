package org.tautline.mechanics.linear;

import java.util.Arrays;

/**
 * Which blocks of unknowns are coupled. Each block that has unknowns is a vertex, and they keep their order.
 *
 * @param firstUnknown where each vertex's unknowns begin, and at the end their total
 * @param neighbours for each vertex, itself and those coupled to it, ascending
 */
record BlockGraph(int[] firstUnknown, int[][] neighbours) {

    static BlockGraph of(int[] blockSizes, int[][] cliques) {
        int[] vertexOf = new int[blockSizes.length];
        int[] firstUnknown = new int[blockSizes.length + 1];
        int count = 0;
        for (int block = 0; block < blockSizes.length; block++) {
            if (blockSizes[block] < 0) {
                throw new IllegalArgumentException("Block " + block + " has a negative size.");
            }
            vertexOf[block] = blockSizes[block] == 0 ? -1 : count;
            if (blockSizes[block] > 0) {
                firstUnknown[count + 1] = firstUnknown[count] + blockSizes[block];
                count++;
            }
        }
        int[][] memberships = memberships(blockSizes.length, cliques);
        int[][] neighbours = new int[count][];
        VertexSet found = new VertexSet(count);
        for (int block = 0; block < blockSizes.length; block++) {
            if (vertexOf[block] >= 0) {
                found.clear();
                found.add(vertexOf[block]);
                for (int clique : memberships[block]) {
                    addVertices(cliques[clique], vertexOf, found);
                }
                neighbours[vertexOf[block]] = found.sorted();
            }
        }
        return new BlockGraph(Arrays.copyOf(firstUnknown, count + 1), neighbours);
    }

    private static void addVertices(int[] blocks, int[] vertexOf, VertexSet found) {
        for (int block : blocks) {
            if (vertexOf[block] >= 0) {
                found.add(vertexOf[block]);
            }
        }
    }

    private static int[][] memberships(int blockCount, int[][] cliques) {
        int[] counts = new int[blockCount];
        for (int[] clique : cliques) {
            for (int block : clique) {
                if (block < 0 || block >= blockCount) {
                    throw new IllegalArgumentException("A clique names block " + block + " of " + blockCount + ".");
                }
                counts[block]++;
            }
        }
        int[][] memberships = new int[blockCount][];
        for (int block = 0; block < blockCount; block++) {
            memberships[block] = new int[counts[block]];
        }
        for (int clique = 0; clique < cliques.length; clique++) {
            for (int block : cliques[clique]) {
                memberships[block][--counts[block]] = clique;
            }
        }
        return memberships;
    }

    int size() {
        return neighbours.length;
    }

    int unknowns() {
        return firstUnknown[neighbours.length];
    }

    /** Returns the number of unknowns of a vertex. */
    int weight(int vertex) {
        return firstUnknown[vertex + 1] - firstUnknown[vertex];
    }
}
