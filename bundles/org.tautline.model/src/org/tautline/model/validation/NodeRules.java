package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Freedom;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Holds;
import org.tautline.model.meta.Names;

/** The rules on nodes and supports, and on how the members join them. */
final class NodeRules {
    /** Nodes coincide if they round to the same multiple of this fraction of the structure's size. */
    private static final double COINCIDENT = 1e-8;

    private static final List<String> OUT_OF_PLANE = List.of("y", "fy", "qy", "uy", "ay", "mx", "mz", "rx", "rz");

    private record Cell(long x, long y, long z) {
        /** The default hash of a record gives the same value to many cells of a regular grid. */
        @Override
        public int hashCode() {
            return Long.hashCode(((x * 0x9E3779B97F4A7C15L + y) * 0x9E3779B97F4A7C15L + z) * 0x9E3779B97F4A7C15L);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Cell cell && x == cell.x && y == cell.y && z == cell.z;
        }
    }

    private final ModelIndex index;

    NodeRules(ModelIndex index) {
        this.index = index;
    }

    void connected(Node node, Report report) {
        if (index.membersAt(node).isEmpty()) {
            report.warning(node, null, Names.describe(node) + " is not connected to any member.");
        }
    }

    void supported(Structure structure, Report report) {
        Set<EObject> reached = Collections.newSetFromMap(new IdentityHashMap<>(
                structure.getNodes().size() + structure.getMembers().size()));
        for (Member first : structure.getMembers()) {
            if (!reached.add(first)) {
                continue;
            }
            List<Member> part = new ArrayList<>(List.of(first));
            boolean held = first.getNodes().isEmpty();
            for (int i = 0; i < part.size(); i++) {
                for (Node node : part.get(i).getNodes()) {
                    if (reached.add(node)) {
                        // A missing node has its own error, and may well be the supported one.
                        held = held
                                || node.eIsProxy()
                                || index.supportsAt(node).stream().anyMatch(NodeRules::holdsAnything);
                        for (Member joined : index.membersAt(node)) {
                            if (reached.add(joined)) {
                                part.add(joined);
                            }
                        }
                    }
                }
            }
            if (!held) {
                String others = part.size() == 1
                        ? " has"
                        : " and what is joined to it, " + part.size() + " members in all, have";
                report.error(
                        first,
                        null,
                        Names.describe(first) + others + " no support. Add one, or join the part to the rest.");
            }
        }
    }

    void coincident(Structure structure, Report report) {
        List<Node> nodes = structure.getNodes().stream()
                .filter(node -> Double.isFinite(node.getX() + node.getY() + node.getZ()))
                .toList();
        double size = nodes.stream()
                .mapToDouble(node -> Geometry.distance(nodes.get(0), node))
                .max()
                .orElse(0);
        double step = Math.max(size * COINCIDENT, Double.MIN_NORMAL);
        Map<Cell, Node> taken = new HashMap<>();
        for (Node node : nodes) {
            double[] offset = Geometry.between(nodes.get(0), node);
            Node other = taken.putIfAbsent(
                    new Cell(Math.round(offset[0] / step), Math.round(offset[1] / step), Math.round(offset[2] / step)),
                    node);
            if (other != null && !JointRules.areJoined(node, other, index)) {
                report.warning(
                        node,
                        null,
                        Names.describe(node) + " coincides with " + Names.mention(other) + ". They are not joined.");
            }
        }
    }

    static void plane(EObject object, Report report) {
        if (!report.structure().isPlane()) {
            return;
        }
        for (String name : OUT_OF_PLANE) {
            EStructuralFeature feature = object.eClass().getEStructuralFeature(name);
            if (feature != null && object.eGet(feature) instanceof Double value && Math.abs(value) > 0) {
                report.error(
                        object,
                        feature,
                        Names.describe(object) + " has " + Stated.value(object, feature, value)
                                + ", which is out of the XZ plane of a plane model. Make it 0, or the model three-dimensional.");
            }
        }
    }

    private static boolean holdsAnything(Support support) {
        return Freedom.VALUES.stream().anyMatch(Holds.of(support)::acts);
    }
}
