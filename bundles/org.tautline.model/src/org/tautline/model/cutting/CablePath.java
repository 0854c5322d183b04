package org.tautline.model.cutting;

import java.util.ArrayList;
import java.util.List;
import org.tautline.model.Member;
import org.tautline.model.Node;

/** Follows members that are listed in order, whichever way each is drawn. */
public final class CablePath {
    private CablePath() {}

    /** The node at which the first member begins, and then that at which each ends, as far as they follow each other. */
    public static List<Node> ends(List<? extends Member> members) {
        if (members.isEmpty()) {
            return List.of();
        }
        List<Node> forward = from(members.get(0).getNodes().get(0), members);
        List<Node> backward = from(last(members.get(0)), members);
        return backward.size() > forward.size() ? backward : forward;
    }

    private static List<Node> from(Node start, List<? extends Member> members) {
        List<Node> ends = new ArrayList<>(List.of(start));
        for (Member member : members) {
            Node reached = ends.get(ends.size() - 1);
            Node first = member.getNodes().get(0);
            if (reached != first && reached != last(member)) {
                break;
            }
            ends.add(reached == first ? last(member) : first);
        }
        return ends;
    }

    private static Node last(Member member) {
        return member.getNodes().get(member.getNodes().size() - 1);
    }
}
