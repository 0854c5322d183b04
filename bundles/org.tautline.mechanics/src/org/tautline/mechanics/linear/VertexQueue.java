package org.tautline.mechanics.linear;

import java.util.Arrays;

/** A binary heap of vertices, least key first, whose keys can change. */
final class VertexQueue {
    private final int[] vertices;
    private final long[] keys;
    private final int[] placeOf;
    private int size;

    VertexQueue(int bound) {
        vertices = new int[bound];
        keys = new long[bound];
        placeOf = new int[bound];
        Arrays.fill(placeOf, -1);
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds a vertex, or changes its key. */
    void put(int vertex, long key) {
        settle(placeOf[vertex] < 0 ? size++ : placeOf[vertex], vertex, key);
    }

    int removeFirst() {
        int first = vertices[0];
        remove(first);
        return first;
    }

    void remove(int vertex) {
        int place = placeOf[vertex];
        placeOf[vertex] = -1;
        if (place < --size) {
            settle(place, vertices[size], keys[size]);
        }
    }

    private void settle(int start, int vertex, long key) {
        int hole = start;
        while (hole > 0 && keys[(hole - 1) / 2] > key) {
            hole = fill(hole, (hole - 1) / 2);
        }
        while (2 * hole + 1 < size) {
            int child = 2 * hole + 1;
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            hole = fill(hole, child);
        }
        vertices[hole] = vertex;
        keys[hole] = key;
        placeOf[vertex] = hole;
    }

    private int fill(int hole, int from) {
        vertices[hole] = vertices[from];
        keys[hole] = keys[from];
        placeOf[vertices[hole]] = hole;
        return from;
    }
}
