package org.tautline.model.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import org.tautline.model.CatenaryCable;
import org.tautline.model.DiscreteCable;
import org.tautline.model.Freedom;
import org.tautline.model.Ground;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.meta.Geometry;

/** How the members of a model stand to its ground. */
public final class Anchors {
    /** A node is on the ground if its level agrees to the digits that a change of units keeps. */
    private static final double SAME_LEVEL = 1e-12;

    private Anchors() {}

    /** Whether a member can rest on the ground between its nodes. */
    public static boolean rests(Member member) {
        return member instanceof CatenaryCable || member instanceof DiscreteCable;
    }

    /** How far a node is drawn above the ground; exactly zero if it is on it. */
    public static double height(Node node, Ground ground) {
        double height = node.getZ() - ground.getZ();
        return Math.abs(height) <= SAME_LEVEL * Math.abs(ground.getZ()) ? 0 : height;
    }

    /** The nodes on the ground that a support holds against sliding. */
    public static List<Node> on(Ground ground, Structure structure) {
        return structure.getSupports().stream()
                .filter(support -> support.getNode() != null
                        && height(support.getNode(), ground) == 0
                        && (support.getFixed().contains(Freedom.UX)
                                || support.getFixed().contains(Freedom.UY)
                                || support.getKx() + support.getKy() > 0))
                .map(Support::getNode)
                .toList();
    }

    /**
     * How far each node is from the nearest anchor, along the members as drawn. A line ends at a node whose supports fix
     * it, so nodes that lie only beyond one are left out, as are those that are joined to no anchor.
     */
    public static Map<Node, Double> distances(Ground ground, Structure structure) {
        Map<Node, List<Node>> neighbours = new HashMap<>();
        for (Member member : structure.getMembers()) {
            for (Node node : member.getNodes()) {
                neighbours.computeIfAbsent(node, key -> new ArrayList<>()).addAll(member.getNodes());
            }
        }
        Set<Node> fixed = structure.getSupports().stream()
                .filter(support -> support.getFixed().containsAll(List.of(Freedom.UX, Freedom.UZ)))
                .map(Support::getNode)
                .collect(Collectors.toSet());
        Map<Node, Double> distances = new HashMap<>();
        PriorityQueue<Map.Entry<Node, Double>> queue = new PriorityQueue<>(Map.Entry.comparingByValue());
        on(ground, structure).forEach(anchor -> queue.add(Map.entry(anchor, 0.0)));
        while (!queue.isEmpty()) {
            Map.Entry<Node, Double> next = queue.remove();
            Node node = next.getKey();
            if ((next.getValue() == 0 || !fixed.contains(node))
                    && distances.putIfAbsent(node, next.getValue()) == null) {
                neighbours
                        .getOrDefault(node, List.of())
                        .forEach(
                                other -> queue.add(Map.entry(other, next.getValue() + Geometry.distance(node, other))));
            }
        }
        return distances;
    }
}
