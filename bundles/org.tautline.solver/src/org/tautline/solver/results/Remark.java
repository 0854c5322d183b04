package org.tautline.solver.results;

import java.util.List;

/** Something that the engineer must know, in whole sentences, with the nodes and members to point at. */
public record Remark(String message, List<Integer> nodes, List<Integer> members) {
    public Remark {
        nodes = List.copyOf(nodes);
        members = List.copyOf(members);
    }

    public static Remark of(String message) {
        return new Remark(message, List.of(), List.of());
    }
}
