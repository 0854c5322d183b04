package org.tautline.mechanics.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * All that can ever be part of an analysis.
 *
 * @param plane whether the freedoms out of the XZ plane are held
 */
public record Structure(List<Node> nodes, List<Support> supports, List<Member> members, boolean plane) {
    public Structure {
        nodes = List.copyOf(nodes);
        supports = List.copyOf(supports);
        members = List.copyOf(members);
    }

    /** How far the furthest node is drawn from the first. */
    public double extent() {
        return nodes.stream()
                .mapToDouble(
                        node -> node.position().minus(nodes.get(0).position()).length())
                .max()
                .orElse(0);
    }

    /** The same structure with new unstressed lengths for some members, by index. */
    public Structure withLengths(Map<Integer, Double> lengths) {
        List<Member> changed = new ArrayList<>(members);
        lengths.forEach(
                (member, length) -> changed.set(member, members.get(member).withLength(length)));
        return withMembers(changed);
    }

    public Structure withMembers(List<Member> others) {
        return new Structure(nodes, supports, others, plane);
    }
}
