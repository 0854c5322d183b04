package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.Bearing;
import org.tautline.model.Freedom;
import org.tautline.model.Joint;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Holds;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;

/** The rules on rigid links, and on what bearings and supports hold. */
final class JointRules {
    private JointRules() {}

    static void joint(Joint joint, Report report) {
        Set<Node> seen = new HashSet<>();
        joint.getNodes().stream()
                .filter(node -> !seen.add(node))
                .findFirst()
                .ifPresent(
                        node -> report.error(
                                joint,
                                Literals.MEMBER__NODES,
                                Names.describe(joint) + " joins " + Names.mention(node)
                                        + " to itself. Give each of its ends a node of its own; they may be at the same place."));
        if (joint.getSection() != null) {
            report.warning(
                    joint,
                    Literals.MEMBER__SECTION,
                    Names.describe(joint)
                            + " has a section, but takes neither stiffness nor weight from it. Clear it, and put any weight on the nodes.");
        }
    }

    /** Checks a support or a bearing. */
    static void holds(EObject holder, Holds holds, Report report) {
        EStructuralFeature fixed = ModelIndex.feature(holder, "fixed");
        if (Freedom.VALUES.stream().noneMatch(holds::acts)) {
            report.warning(
                    holder, fixed, Names.describe(holder) + " holds nothing: it has no fixed freedom and no spring.");
        }
        for (Freedom freedom : holds.fixed()) {
            if (holds.oneWay().contains(freedom)) {
                report.error(
                        holder,
                        ModelIndex.feature(holder, "oneWay"),
                        Names.describe(holder) + " has " + freedom
                                + " both fixed and one-way. Take it out of fixed if the node may lift off.");
            } else if (holds.spring(freedom) != 0) {
                report.warning(
                        holder,
                        fixed,
                        Names.describe(holder) + " fixes " + freedom + ", so its spring there has no effect.");
            }
        }
    }

    static void upright(Bearing bearing, ModelIndex index, Report report) {
        List<Node> nodes = bearing.getNodes();
        if (!bearing.getOneWay().contains(Freedom.UZ)
                || nodes.size() != 2
                || !nodes.stream().allMatch(ModelIndex::exists)) {
            return;
        }
        Node first = nodes.get(0);
        Node second = nodes.get(1);
        boolean inverted = first.getZ() == second.getZ()
                ? stands(second, index) && !stands(first, index)
                : second.getZ() < first.getZ();
        if (inverted) {
            report.warning(
                    bearing,
                    Literals.MEMBER__NODES,
                    Names.describe(bearing) + " pushes up on its second node, " + Names.id(second)
                            + ", which is the lower part. So it holds " + Names.mention(first)
                            + " down, and lets it sink. If it should carry that node, name it second.");
        }
    }

    /** Whether a support holds a node up, or a member leads down from it more steeply than 45°. */
    private static boolean stands(Node node, ModelIndex index) {
        return index.isHeld(node, Freedom.UZ)
                || index.membersAt(node).stream()
                        .filter(member -> MemberType.of(member).compression())
                        .flatMap(member -> member.getNodes().stream())
                        .map(other -> Geometry.between(node, other))
                        .anyMatch(chord -> -chord[2] > Math.hypot(chord[0], chord[1]));
    }

    /** Whether links and bearings lead from one node to another. */
    static boolean areJoined(Node one, Node other, ModelIndex index) {
        List<Node> reached = new ArrayList<>(List.of(one));
        Set<Node> seen = new HashSet<>(reached);
        for (int next = 0; next < reached.size() && !seen.contains(other); next++) {
            for (Member member : index.membersAt(reached.get(next))) {
                if (member instanceof Joint) {
                    member.getNodes().stream().filter(seen::add).forEach(reached::add);
                }
            }
        }
        return seen.contains(other);
    }
}
