package org.tautline.mechanics.linear;

import java.util.Arrays;

/** A set of small integers that keeps their order of arrival and is emptied in constant time. */
final class VertexSet {
    private final int[] members;
    private final int[] addedIn;
    private int generation = 1;
    private int size;

    VertexSet(int bound) {
        members = new int[bound];
        addedIn = new int[bound];
    }

    void clear() {
        generation++;
        size = 0;
    }

    /** Adds a vertex, and tells whether it is new. */
    boolean add(int vertex) {
        if (contains(vertex)) {
            return false;
        }
        addedIn[vertex] = generation;
        members[size++] = vertex;
        return true;
    }

    boolean contains(int vertex) {
        return addedIn[vertex] == generation;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    int[] toArray() {
        return Arrays.copyOf(members, size);
    }

    int[] sorted() {
        int[] result = toArray();
        Arrays.sort(result);
        return result;
    }
}
