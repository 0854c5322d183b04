package org.tautline.solver.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;

/**
 * The structure at one moment.
 *
 * @param nodes one for each node of the drawing
 * @param reactions of the nodes that are supported in this state, in the order of the nodes
 * @param members those that are part of the structure in this state, in the order of the drawing
 */
public record State(List<Movement> nodes, List<Reaction> reactions, List<MemberState> members, Balance balance) {
    /** How a node has moved from where it was drawn. The rotation is axis times angle, in radians. */
    public record Movement(Vector3 displacement, Vector3 rotation) {
        public static final List<String> NAMES = List.of("ux", "uy", "uz", "rx", "ry", "rz");

        /** The component ux, uy, uz, rx, ry or rz, counted from 0. */
        public double get(int freedom) {
            return (freedom < 3 ? displacement : rotation).get(freedom % 3);
        }
    }

    /** What a node's supports put on the structure. */
    public record Reaction(int node, Vector3 force, Vector3 moment) {
        public static final List<String> NAMES = List.of("fx", "fy", "fz", "mx", "my", "mz");

        /** What a rigid link or a bearing puts on each of its nodes but the first. */
        public static List<Reaction> of(MemberResult.Joint joint, Drawing.DrawnMember drawn) {
            return IntStream.range(0, joint.forces().size())
                    .mapToObj(index -> new Reaction(
                            drawn.nodes().get(index + 1),
                            joint.forces().get(index),
                            joint.moments().get(index)))
                    .toList();
        }

        /** The component fx, fy, fz, mx, my or mz, counted from 0. */
        public double get(int freedom) {
            return (freedom < 3 ? force : moment).get(freedom % 3);
        }
    }

    /**
     * The loads against the reactions.
     *
     * @param load the sum of all weight and loads
     * @param reaction the sum of all reactions
     * @param outOfBalance the greatest force that is left over at a node
     */
    public record Balance(Vector3 load, Vector3 reaction, double outOfBalance) {
        /** The size of the force that the reactions leave uncarried. */
        public double difference() {
            return load.plus(reaction).length();
        }
    }

    public State {
        nodes = List.copyOf(nodes);
        reactions = List.copyOf(reactions);
        members = List.copyOf(members);
    }

    /** The member with this index in the drawing, if it is part of the structure. */
    public Optional<MemberState> member(int member) {
        int low = 0;
        int high = members.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            MemberState candidate = members.get(middle);
            if (candidate.member() == member) {
                return Optional.of(candidate);
            } else if (candidate.member() < member) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Optional.empty();
    }

    /** The node that has moved furthest; the first, if several have. The structure must have a node. */
    public int furthestNode() {
        int furthest = 0;
        for (int node = 1; node < nodes.size(); node++) {
            if (nodes.get(node).displacement().length()
                    > nodes.get(furthest).displacement().length()) {
                furthest = node;
            }
        }
        return furthest;
    }
}
