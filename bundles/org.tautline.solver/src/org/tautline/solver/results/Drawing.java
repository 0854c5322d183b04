package org.tautline.solver.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;

/** The structure as it was drawn. All results refer to nodes and members by their index here. */
public record Drawing(
        boolean plane,
        List<DrawnNode> nodes,
        List<DrawnSupport> supports,
        List<DrawnMember> members,
        @Nullable DrawnGround ground) {
    /** The level ground that the structure may rest on. */
    public record DrawnGround(double z) {}

    /** A node and where it was drawn. */
    public record DrawnNode(String id, Vector3 position) {}

    /** A support, with the names of the freedoms that it fixes, that it has a spring on, and in which it only pushes. */
    public record DrawnSupport(int node, List<String> fixed, List<String> sprung, List<String> oneWay) {
        public DrawnSupport {
            fixed = List.copyOf(fixed);
            sprung = List.copyOf(sprung);
            oneWay = List.copyOf(oneWay);
        }

        /** A support that holds both ways. */
        public DrawnSupport(int node, List<String> fixed, List<String> sprung) {
            this(node, fixed, sprung, List.of());
        }
    }

    /**
     * A member.
     *
     * @param type the name of its class, such as {@code CatenaryCable}
     * @param section the id of its section
     * @param roll the turn of a beam's section about its axis, in radians
     * @param releaseStart whether it is a beam with a hinge at its first node
     * @param releaseEnd whether it is a beam with a hinge at its last node
     * @param extras what the extra results of its type measure
     */
    public record DrawnMember(
            String id,
            String type,
            String section,
            List<Integer> nodes,
            double roll,
            boolean releaseStart,
            boolean releaseEnd,
            List<ResultQuantity> extras) {
        public DrawnMember {
            nodes = List.copyOf(nodes);
            extras = List.copyOf(extras);
        }

        public boolean isRigidLink() {
            return "RigidLink".equals(type);
        }

        public boolean isBearing() {
            return "Bearing".equals(type);
        }

        /** What an entry of {@link MemberState#extras} measures, if the member's type says so. */
        public Optional<ResultQuantity> extra(String key) {
            return extras.stream()
                    .filter(quantity -> quantity.key().equals(key))
                    .findFirst();
        }
    }

    public Drawing {
        nodes = List.copyOf(nodes);
        supports = List.copyOf(supports);
        members = List.copyOf(members);
    }

    /** A drawing with no ground. */
    public Drawing(boolean plane, List<DrawnNode> nodes, List<DrawnSupport> supports, List<DrawnMember> members) {
        this(plane, nodes, supports, members, null);
    }

    /** The length of the straight lines through a member's nodes. */
    public double drawnLength(int member) {
        List<Integer> path = members.get(member).nodes();
        double length = 0;
        for (int i = 1; i < path.size(); i++) {
            length += position(path.get(i)).minus(position(path.get(i - 1))).length();
        }
        return length;
    }

    public Vector3 position(int node) {
        return nodes.get(node).position();
    }

    public String nodeId(int node) {
        return nodes.get(node).id();
    }

    public String memberId(int member) {
        return members.get(member).id();
    }

    /** Whether nodes can move in ux, uy, uz, rx, ry or rz, counted from 0. */
    public boolean hasFreedom(int freedom) {
        return !plane || freedom % 2 == 0;
    }

    /** The section forces that the beams can have. */
    public List<SectionForce> sectionForces() {
        boolean all = !plane || members.stream().anyMatch(member -> member.roll() != 0);
        return Arrays.stream(SectionForce.values())
                .filter(force -> all || force.isInPlane())
                .toList();
    }
}
