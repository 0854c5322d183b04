package org.tautline.analyses;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.State;

/** Finds the members that are one cable in a state: those of one section that go on nearly straight through a node. */
final class CableRuns {
    private final Drawing drawing;
    private final State state;

    /** By member, the one that goes on from its first node and from its last, or −1. */
    private final Map<Integer, int[]> neighbours = new TreeMap<>();

    /**
     * One cable.
     *
     * @param name empty if it has none of its own
     * @param nodes where it begins, and where each member ends
     */
    record Run(String name, List<Integer> members, List<Integer> nodes) {}

    private record End(int member, int side, Vector3 heading) {}

    /** @param kink in radians */
    CableRuns(Drawing drawing, State state, Collection<Integer> members, double kink) {
        this.drawing = drawing;
        this.state = state;
        Map<Integer, List<End>> atNode = new HashMap<>();
        for (int member : members) {
            neighbours.put(member, new int[] {-1, -1});
            for (int side = 0; side < 2 && drawing.members().get(member).nodes().size() == 2; side++) {
                Vector3 heading = position(node(member, 1 - side))
                        .minus(position(node(member, side)))
                        .unit();
                atNode.computeIfAbsent(node(member, side), key -> new ArrayList<>())
                        .add(new End(member, side, heading));
            }
        }
        drawing.supports().forEach(support -> atNode.remove(support.node()));
        if (kink > 0) {
            atNode.values().forEach(ends -> pair(ends, kink));
        }
    }

    private int node(int member, int side) {
        List<Integer> nodes = drawing.members().get(member).nodes();
        return nodes.get(side * (nodes.size() - 1));
    }

    private Vector3 position(int node) {
        return drawing.position(node).plus(state.nodes().get(node).displacement());
    }

    private int[] neighboursOf(int member) {
        return Objects.requireNonNull(neighbours.get(member));
    }

    /** Joins the ends at a node, the straightest pair first. */
    private void pair(List<End> ends, double kink) {
        List<List<End>> pairs = new ArrayList<>();
        for (int first = 0; first < ends.size(); first++) {
            End one = ends.get(first);
            for (End other : ends.subList(0, first)) {
                if (-one.heading.dot(other.heading) > Math.cos(kink)
                        && drawing.members()
                                .get(one.member)
                                .section()
                                .equals(drawing.members().get(other.member).section())) {
                    pairs.add(List.of(one, other));
                }
            }
        }
        pairs.sort(Comparator.comparingDouble(pair -> pair.get(0).heading.dot(pair.get(1).heading)));
        for (List<End> pair : pairs) {
            if (pair.stream().allMatch(end -> neighboursOf(end.member)[end.side] < 0)) {
                neighboursOf(pair.get(0).member)[pair.get(0).side] = pair.get(1).member;
                neighboursOf(pair.get(1).member)[pair.get(1).side] = pair.get(0).member;
            }
        }
    }

    /** The cables, each from the end whose member comes first in the model. A ring begins with its first member. */
    List<Run> runs() {
        Set<Integer> left = new TreeSet<>(neighbours.keySet());
        List<Run> runs = new ArrayList<>();
        for (boolean rings : new boolean[] {false, true}) {
            for (int member : neighbours.keySet()) {
                int[] next = neighboursOf(member);
                if (left.contains(member) && (rings || next[0] < 0 || next[1] < 0)) {
                    runs.add(follow(member, rings || next[0] < 0 ? 0 : 1, left));
                }
            }
        }
        return runs;
    }

    private Run follow(int first, int firstSide, Set<Integer> left) {
        List<Integer> members = new ArrayList<>();
        List<Integer> nodes = new ArrayList<>(List.of(node(first, firstSide)));
        for (int member = first; left.remove(member); ) {
            int far = node(member, 0) == nodes.get(nodes.size() - 1) ? 1 : 0;
            members.add(member);
            nodes.add(node(member, far));
            member = neighboursOf(member)[far];
        }
        return new Run("", members, nodes);
    }
}
