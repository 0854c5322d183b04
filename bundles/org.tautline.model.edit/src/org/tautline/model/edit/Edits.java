package org.tautline.model.edit;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Identified;
import org.tautline.model.Member;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;
import org.tautline.model.meta.Units;

/**
 * The basic commands. Here and in the other classes of commands, a method that cannot make the edit throws {@link
 * EditRefusedException}; a command is to be run at once, and its affected objects are what to select afterwards.
 */
public final class Edits {
    /**
     * One property of one object, and its new value.
     *
     * @param value a list for a many-valued property; null for the default
     */
    public record Assignment(
            EObject object,
            EStructuralFeature feature,
            @Nullable Object value) {}

    /** Text that was typed or pasted for one property of one object. */
    public record Cell(EObject object, EStructuralFeature feature, String text) {}

    private Edits() {}

    /** Sets a property of many objects. Setting an id renames, and setting a unit converts the numbers. */
    public static Command set(
            Collection<? extends EObject> objects, EStructuralFeature feature, @Nullable Object value) {
        return set(
                "Set " + feature.getName(),
                objects.stream()
                        .map(object -> new Assignment(object, feature, value))
                        .toList());
    }

    /** Makes many assignments, in their order, as one command. */
    public static Command set(String label, List<Assignment> assignments) {
        return new Edit(label, new Assigning(assignments));
    }

    /** Sets many properties from text, as {@link Property#parse} reads it. One bad cell refuses them all. */
    public static Command setTexts(String label, List<Cell> cells) {
        Ids ids = new Ids(Models.structureOf(cells.stream().map(Cell::object).toList()));
        return set(
                label,
                cells.stream()
                        .map(cell -> new Assignment(
                                cell.object(),
                                cell.feature(),
                                new Property(cell.feature()).parse(cell.text(), ids, cell.object())))
                        .toList());
    }

    /** Changes an id. References follow, and broken ones that name the new id are mended. */
    public static Command rename(Identified item, String id) {
        return set("Rename " + Names.mention(item), List.of(new Assignment(item, Literals.IDENTIFIED__ID, id)));
    }

    /**
     * Adds new objects, each to the nearest of {@code near} and its containers that takes it. Ids that are missing or
     * taken are replaced by fresh ones. A member with no section gets a suitable one, new nodes that the objects refer
     * to are added too, and a load with no load case near goes into the last or a new one.
     */
    public static Command add(EObject near, Collection<? extends EObject> objects) {
        Structure structure = Models.structureOf(near);
        List<EObject> added = List.copyOf(objects);
        added.forEach(object -> Adding.requireHost(near, object.eClass()));
        return new Edit(Models.label("Add", added), changes -> {
            Adding adding = new Adding(structure, changes);
            added.forEach(object -> adding.add(near, object));
            return added;
        });
    }

    /** Adds a new object of a class, with ordinary values and with its references taken from the selection. */
    public static Command create(EObject near, EClass type, Collection<? extends EObject> selection) {
        return add(near, List.of(Templates.create(Models.structureOf(near), type, selection)));
    }

    /** The classes that an object takes as children, the plug-ins' included. */
    public static List<EClass> childTypes(EObject parent) {
        return Features.children(parent.eClass()).stream()
                .flatMap(slot -> Types.concrete(slot.getEReferenceType()).stream()
                        .filter(type -> type != Literals.TIMED_APPLY || type == slot.getEReferenceType()))
                .toList();
    }

    /**
     * Deletes objects and what makes no sense without them: a node's members, supports and loads, a member's loads and
     * targets, and so on. Other references to them are cleared.
     */
    public static Command delete(Collection<? extends EObject> objects) {
        return new Edit(Models.label("Delete", objects), new Deletion(objects));
    }

    /** Moves an object to another position among its like, which matters for stages, parts and analyses. */
    public static Command move(EObject object, int position) {
        EObject parent = object.eContainer();
        EReference slot = object.eContainmentFeature();
        if (parent == null
                || !slot.isMany()
                || position < 0
                || position >= Features.values(parent, slot).size()) {
            throw new EditRefusedException(Names.describe(object) + " cannot move there.");
        }
        return new Edit("Move " + Names.mention(object), changes -> {
            changes.move(parent, slot, Features.values(parent, slot).indexOf(object), position);
            return List.of(object);
        });
    }

    /** Changes a model's units and converts all its numbers, so that it stays the same structure. */
    public static Command changeUnits(Structure structure, Units units) {
        return set(
                "Change units",
                List.of(
                        new Assignment(structure, Literals.STRUCTURE__LENGTH_UNIT, units.length()),
                        new Assignment(structure, Literals.STRUCTURE__FORCE_UNIT, units.force())));
    }

    /** Replaces members by ones of another type, which keep the properties that both types have, and their loads. */
    public static Command changeType(Collection<? extends Member> members, EClass type) {
        return new Edit(Models.label("Change the type of", members), new Retyping(List.copyOf(members), type));
    }
}
