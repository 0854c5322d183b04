package org.tautline.mechanics.linear;

import java.util.Arrays;

/**
 * Orders a graph by always eliminating the vertex that promises the least fill for each of its unknowns.
 *
 * <p>This is approximate minimum degree on a quotient graph, with the score (d² − c²) / w in place of the degree. Here d
 * bounds the weight of the vertex's neighbours, c is the weight of those already coupled by its newest clique, and w is
 * its own weight. An eliminated vertex lives on as the clique of its neighbours, and swallows the cliques that this
 * covers, so the graph never grows. Vertices with the same neighbours are merged and eliminated together.
 */
final class MinimumFill {
    private static final int[] NONE = {};
    /** A hub with more neighbours than this times √n goes last, since updating it would take quadratic time. */
    private static final int HUB_FACTOR = 10;

    private final VertexQueue queue;
    /** Zero for a vertex that is eliminated, merged into another, or a hub. */
    private final int[] weight;

    private final int[] degree;
    /** For each vertex, first its cliques and then the neighbours that no clique covers. */
    private final int[][] links;

    private final int[] cliqueCount;
    private final int[] linkCount;
    private final int[][] members;
    /** Zero for a clique that is swallowed. */
    private final int[] cliqueWeight;
    /** For each clique that touches the newest one, the weight of its members outside that. */
    private final int[] outside;
    /** Merged vertices form a ring. */
    private final int[] nextTwin;

    private final long[] signatures;
    private final VertexSet newest;
    private final VertexSet seen;
    private final VertexSet order;
    private int remaining;

    private MinimumFill(BlockGraph graph) {
        int size = graph.size();
        queue = new VertexQueue(size);
        weight = new int[size];
        degree = new int[size];
        links = new int[size][];
        cliqueCount = new int[size];
        linkCount = new int[size];
        members = new int[size][];
        cliqueWeight = new int[size];
        outside = new int[size];
        nextTwin = new int[size];
        signatures = new long[size];
        newest = new VertexSet(size);
        seen = new VertexSet(size);
        order = new VertexSet(size);
        double hubDegree = HUB_FACTOR * Math.sqrt(size);
        for (int vertex = 0; vertex < size; vertex++) {
            weight[vertex] = graph.neighbours()[vertex].length > hubDegree ? 0 : graph.weight(vertex);
            remaining += weight[vertex];
        }
        for (int vertex = 0; vertex < size; vertex++) {
            if (weight[vertex] > 0) {
                enter(vertex, graph.neighbours()[vertex]);
            }
        }
    }

    /** Returns the vertices in the order of their elimination. */
    static int[] order(BlockGraph graph, Runnable checkpoint) {
        MinimumFill ordering = new MinimumFill(graph);
        while (!ordering.queue.isEmpty()) {
            checkpoint.run();
            ordering.eliminate(ordering.queue.removeFirst());
        }
        for (int hub = 0; hub < graph.size(); hub++) {
            ordering.order.add(hub);
        }
        return ordering.order.toArray();
    }

    private void enter(int vertex, int[] neighbours) {
        links[vertex] = new int[neighbours.length];
        for (int neighbour : neighbours) {
            if (neighbour != vertex && weight[neighbour] > 0) {
                links[vertex][linkCount[vertex]++] = neighbour;
                degree[vertex] += weight[neighbour];
            }
        }
        nextTwin[vertex] = vertex;
        enqueue(vertex, 0);
    }

    private void enqueue(int vertex, int coupled) {
        float score = (float) (degree[vertex] - coupled) * (degree[vertex] + coupled) / weight[vertex];
        // The bits of a float that is not negative sort as it does. Ties go to the lowest vertex.
        queue.put(vertex, (long) Float.floatToRawIntBits(score) << Integer.SIZE | vertex);
    }

    private void eliminate(int pivot) {
        int twin = pivot;
        while (order.add(twin)) {
            twin = nextTwin[twin];
        }
        remaining -= weight[pivot];
        weight[pivot] = 0;
        int[] clique = formClique(pivot);
        seen.clear();
        for (int vertex : clique) {
            measureOverlaps(vertex);
        }
        for (int i = 0; i < clique.length; i++) {
            signatures[i] = (long) relink(clique[i], pivot) << Integer.SIZE | clique[i];
        }
        mergeTwins(clique.length);
        for (int vertex : clique) {
            if (weight[vertex] > 0) {
                int coupled = cliqueWeight[pivot] - weight[vertex];
                degree[vertex] = Math.min(degree[vertex] + coupled, remaining - weight[vertex]);
                enqueue(vertex, coupled);
            }
        }
    }

    private int[] formClique(int pivot) {
        newest.clear();
        int[] own = links[pivot];
        for (int i = 0; i < cliqueCount[pivot]; i++) {
            gather(members[own[i]], 0, members[own[i]].length, pivot);
            swallow(own[i]);
        }
        gather(own, cliqueCount[pivot], linkCount[pivot], pivot);
        links[pivot] = NONE;
        members[pivot] = newest.toArray();
        return members[pivot];
    }

    private void gather(int[] vertices, int from, int to, int pivot) {
        for (int i = from; i < to; i++) {
            if (weight[vertices[i]] > 0 && newest.add(vertices[i])) {
                cliqueWeight[pivot] += weight[vertices[i]];
            }
        }
    }

    private void swallow(int clique) {
        members[clique] = NONE;
        cliqueWeight[clique] = 0;
    }

    private void measureOverlaps(int vertex) {
        for (int i = 0; i < cliqueCount[vertex]; i++) {
            int clique = links[vertex][i];
            if (seen.add(clique)) {
                outside[clique] = cliqueWeight[clique];
            }
            outside[clique] -= weight[vertex];
        }
    }

    /**
     * Replaces the links that the pivot's clique covers by one to that clique, and bounds the degree outside it.
     *
     * @return a hash of the links
     */
    private int relink(int vertex, int pivot) {
        int[] own = links[vertex];
        int kept = 0;
        int hash = 0;
        long beyond = 0;
        for (int i = 0; i < cliqueCount[vertex]; i++) {
            int clique = own[i];
            if (outside[clique] > 0) {
                own[kept++] = clique;
                beyond += outside[clique];
                hash += clique;
            } else {
                swallow(clique);
            }
        }
        int cliques = kept;
        for (int i = cliqueCount[vertex]; i < linkCount[vertex]; i++) {
            int neighbour = own[i];
            if (weight[neighbour] > 0 && !newest.contains(neighbour)) {
                own[kept++] = neighbour;
                beyond += weight[neighbour];
                hash += neighbour;
            }
        }
        // There is room, since the link by which the pivot reached this vertex is gone.
        own[kept] = own[cliques];
        own[cliques] = pivot;
        cliqueCount[vertex] = cliques + 1;
        linkCount[vertex] = kept + 1;
        degree[vertex] = (int) Math.min(degree[vertex], beyond);
        return hash;
    }

    private void mergeTwins(int count) {
        Arrays.sort(signatures, 0, count);
        for (int i = 0; i < count; i++) {
            int vertex = (int) signatures[i];
            long hash = signatures[i] >> Integer.SIZE;
            for (int j = i + 1; weight[vertex] > 0 && j < count && signatures[j] >> Integer.SIZE == hash; j++) {
                int other = (int) signatures[j];
                if (weight[other] > 0 && haveSameLinks(vertex, other)) {
                    merge(vertex, other);
                }
            }
        }
    }

    private boolean haveSameLinks(int vertex, int other) {
        if (linkCount[vertex] != linkCount[other]) {
            return false;
        }
        seen.clear();
        for (int i = 0; i < linkCount[vertex]; i++) {
            seen.add(links[vertex][i]);
            seen.add(links[other][i]);
        }
        return seen.size() == linkCount[vertex];
    }

    private void merge(int vertex, int twin) {
        weight[vertex] += weight[twin];
        weight[twin] = 0;
        links[twin] = NONE;
        queue.remove(twin);
        int next = nextTwin[vertex];
        nextTwin[vertex] = nextTwin[twin];
        nextTwin[twin] = next;
    }
}
