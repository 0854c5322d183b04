package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Freedom;
import org.tautline.model.Identified;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.meta.Holds;
import org.tautline.model.meta.Names;

/** What the rules look up, gathered once so that checking takes time in proportion to the model's size. */
final class ModelIndex {
    private final Structure structure;
    private final Map<String, Identified> firstById;
    private final Map<Node, List<Member>> members;
    private final Map<Node, List<Support>> supports = new IdentityHashMap<>();

    ModelIndex(Structure structure) {
        this.structure = structure;
        firstById = new HashMap<>(
                2 * (structure.getNodes().size() + structure.getMembers().size()));
        members = new IdentityHashMap<>(structure.getNodes().size());
        indexIdsWithin(structure);
        for (Member member : structure.getMembers()) {
            for (Node node : member.getNodes()) {
                members.computeIfAbsent(node, key -> new ArrayList<>(4)).add(member);
            }
        }
        for (Support support : structure.getSupports()) {
            supports.computeIfAbsent(support.getNode(), key -> new ArrayList<>(1))
                    .add(support);
        }
    }

    private void indexIdsWithin(EObject parent) {
        for (EObject child : parent.eContents()) {
            if (child instanceof Identified item && item.getId() != null) {
                firstById.putIfAbsent(item.getId(), item);
            }
            if (!child.eClass().getEAllContainments().isEmpty()) {
                indexIdsWithin(child);
            }
        }
    }

    /** Whether a reference is set and leads somewhere. */
    static boolean exists(@Nullable EObject target) {
        return target != null && !target.eIsProxy();
    }

    /** The value of an object's numeric feature that has this name. */
    static double number(EObject object, String feature) {
        return (Double) object.eGet(feature(object, feature));
    }

    static EStructuralFeature feature(EObject object, String name) {
        return object.eClass().getEStructuralFeature(name);
    }

    Structure structure() {
        return structure;
    }

    @Nullable
    Identified first(String id) {
        return firstById.get(id);
    }

    List<String> idsOf(EClass type) {
        return firstById.values().stream()
                .filter(type::isInstance)
                .map(Names::id)
                .sorted()
                .toList();
    }

    List<Member> membersAt(Node node) {
        return members.getOrDefault(node, List.of());
    }

    List<Support> supportsAt(Node node) {
        return supports.getOrDefault(node, List.of());
    }

    boolean isHeld(Node node, Freedom freedom) {
        return supportsAt(node).stream().anyMatch(support -> Holds.of(support).acts(freedom));
    }
}
