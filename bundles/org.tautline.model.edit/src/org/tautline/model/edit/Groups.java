package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tautline.model.Group;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;

/** Makes named groups, and changes what is in them. */
public final class Groups {
    private Groups() {}

    /** A new group of the members and nodes among some objects. It is not in the model yet. */
    public static Group of(String name, Collection<? extends EObject> objects) {
        Group group = TautlineFactory.eINSTANCE.createGroup();
        group.setName(name);
        for (EObject object : objects) {
            if (object instanceof Member member) {
                group.getMembers().add(member);
            } else if (object instanceof Node node) {
                group.getNodes().add(node);
            }
        }
        return group;
    }

    /** A name that no group has, such as "group 2". */
    public static String freshName(Structure structure) {
        List<String> taken = structure.getGroups().stream().map(Group::getName).toList();
        int number = taken.size() + 1;
        while (taken.contains("group " + number)) {
            number++;
        }
        return "group " + number;
    }

    /** A group's members, then the nodes that it lists. Broken references are left out. */
    public static List<EObject> contents(Group group) {
        List<EObject> contents = new ArrayList<>(group.getMembers());
        contents.addAll(group.getNodes());
        contents.removeIf(EObject::eIsProxy);
        return contents;
    }

    public static Command add(Group group, Collection<? extends EObject> objects) {
        return change("Add to ", group, objects, true);
    }

    public static Command remove(Group group, Collection<? extends EObject> objects) {
        return change("Take out of ", group, objects, false);
    }

    private static Command change(String verb, Group group, Collection<? extends EObject> objects, boolean add) {
        return new Edit(verb + Names.mention(group), changes -> {
            for (EReference list : List.of(Literals.GROUP__MEMBERS, Literals.GROUP__NODES)) {
                Set<EObject> all = new LinkedHashSet<>(Features.targets(group, list));
                objects.stream().filter(list.getEType()::isInstance).forEach(add ? all::add : all::remove);
                changes.set(group, list, all.isEmpty() ? null : all);
            }
            return objects;
        });
    }

    /** Some objects, with each group among them replaced by its contents. */
    public static List<EObject> opened(Collection<? extends EObject> objects) {
        Set<EObject> all = new LinkedHashSet<>();
        objects.forEach(object -> all.addAll(object instanceof Group group ? contents(group) : List.of(object)));
        return List.copyOf(all);
    }
}
