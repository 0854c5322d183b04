package org.tautline.model.loading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.meta.Geometry;

/** Follows the members of a lane, each of which has two nodes and may be drawn either way. */
public final class LaneRoute {
    /** Two nodes that are closer than this share of a member's length are the two sides of one joint. */
    private static final double SAME_PLACE = 1e-6;

    private LaneRoute() {}

    /**
     * For each member in turn, whether the lane runs through it from its last node to its first. The list ends before the
     * first member that does not begin where the one before it ends.
     */
    public static List<Boolean> reversals(List<Member> lane) {
        List<Boolean> forward = follow(lane, false);
        List<Boolean> backward = follow(lane, true);
        return backward.size() > forward.size() ? backward : forward;
    }

    private static List<Boolean> follow(List<Member> lane, boolean firstReversed) {
        List<Boolean> reversals = new ArrayList<>(List.of(firstReversed));
        for (int index = 1; index < lane.size(); index++) {
            Node reached = end(lane.get(index - 1), reversals.get(index - 1));
            Member next = lane.get(index);
            double gap = SAME_PLACE * Geometry.drawnLength(next);
            boolean forward = Geometry.distance(reached, next.getNodes().get(0)) <= gap;
            if (!forward && Geometry.distance(reached, next.getNodes().get(1)) > gap) {
                break;
            }
            reversals.add(!forward);
        }
        return reversals;
    }

    /** Members in an order in which each joins the one before it; as they come if there is no such order. */
    public static List<Member> inOrder(List<Member> members) {
        if (members.isEmpty()
                || members.stream().anyMatch(member -> member.getNodes().size() != 2)
                || reversals(members).size() == members.size()) {
            return members;
        }
        Map<Node, List<Member>> meeting = new LinkedHashMap<>();
        members.forEach(member -> member.getNodes()
                .forEach(node ->
                        meeting.computeIfAbsent(node, key -> new ArrayList<>()).add(member)));
        Node reached = meeting.keySet().stream()
                .filter(node -> meeting.get(node).size() == 1)
                .findFirst()
                .orElse(members.get(0).getNodes().get(0));
        List<Member> ordered = new ArrayList<>();
        while (!meeting.get(reached).isEmpty()) {
            Member next = meeting.get(reached).get(0);
            next.getNodes().forEach(node -> meeting.get(node).remove(next));
            ordered.add(next);
            reached = end(next, next.getNodes().get(0) != reached);
        }
        return ordered.size() == members.size() ? ordered : members;
    }

    /** The node at which the lane leaves a member. */
    public static Node end(Member member, boolean reversed) {
        return member.getNodes().get(reversed ? 0 : 1);
    }
}
