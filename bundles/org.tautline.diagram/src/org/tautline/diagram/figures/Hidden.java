package org.tautline.diagram.figures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.editor.Commands;
import org.tautline.model.Group;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;

/** The nodes and members that the user has put out of sight. Their supports and loads go with them. */
public final class Hidden {

    private final Set<EObject> items = new HashSet<>();

    public boolean contains(@Nullable EObject item) {
        return !items.isEmpty() && items.contains(item);
    }

    /** How many of a model's nodes and members are hidden. */
    public long count(Structure structure) {
        return items.stream().filter(item -> item.eContainer() == structure).count();
    }

    /** Hides members, and nodes with their members. A node that is left with only hidden members goes too. */
    public void hide(Structure structure, Collection<EObject> objects) {
        Set<EObject> chosen = new HashSet<>(objects);
        Set<Node> ofChosenMembers = Coordinates.nodesOf(Commands.only(Member.class, objects));
        List<Member> seen = new ArrayList<>();
        items.addAll(Commands.only(Node.class, objects));
        for (Member member : structure.getMembers()) {
            // A box round some members takes their end nodes too, and that does not mean the members beyond.
            if (chosen.contains(member)
                    || member.getNodes().stream()
                            .anyMatch(node -> chosen.contains(node) && !ofChosenMembers.contains(node))) {
                items.add(member);
                items.addAll(member.getNodes());
            } else if (!items.contains(member)) {
                seen.add(member);
            }
        }
        show(seen);
    }

    /** Hides everything but some objects and their nodes. */
    public void isolate(Structure structure, Collection<EObject> objects) {
        items.addAll(structure.getNodes());
        items.addAll(structure.getMembers());
        show(objects);
    }

    /** Brings objects back into sight, with the nodes and members that they are on. */
    public void show(Collection<? extends EObject> objects) {
        for (EObject object : objects) {
            items.remove(object);
            if (!items.isEmpty() && !(object instanceof Group)) {
                show(object.eCrossReferences().stream()
                        .filter(target -> target instanceof Node || target instanceof Member)
                        .toList());
            }
        }
    }

    public void showAll() {
        items.clear();
    }
}
