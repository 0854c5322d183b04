package org.tautline.exchange.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tautline.model.Identified;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Types;

/**
 * A kind of element of the model's file that has no table of its own in {@link TableKind}: an analysis, a stage, a
 * plug-in's child. The slots come from the metamodel. The first column of a slot's table is named for the element. At
 * the top level it holds the id, and below that it is called "stage in" or the like, and holds the {@link #path} of
 * the parent.
 *
 * @param name the element's name in the file
 * @param references the features that hold such elements
 */
record ItemSlot(String name, boolean nested, Set<EReference> references) {
    /** The first column, by a name that no feature has. */
    static final String KEY = "@";

    /** Every slot. */
    static List<ItemSlot> all() {
        Map<String, ItemSlot> slots = new LinkedHashMap<>();
        List<EClass> holders = new ArrayList<>(List.of(Literals.STRUCTURE));
        for (int i = 0; i < holders.size(); i++) {
            for (EReference reference : Features.children(holders.get(i))) {
                Types.concrete(reference.getEReferenceType()).stream()
                        .filter(type -> !holders.contains(type))
                        .forEach(holders::add);
                if (TableKind.BY_CERTAINTY.stream().noneMatch(kind -> kind.type() == reference.getEReferenceType())) {
                    ItemSlot slot = new ItemSlot(Features.xmlName(reference), i > 0, new LinkedHashSet<>());
                    slots.computeIfAbsent(slot.heading(), heading -> slot)
                            .references()
                            .add(reference);
                }
            }
        }
        return List.copyOf(slots.values());
    }

    /** An item's id, or else its parent's path and its place there, as in {@code erection/stage 2}. */
    static String path(EObject item) {
        if (item instanceof Identified named && named.getId() != null) {
            return named.getId();
        }
        EObject parent = Objects.requireNonNull(item.eContainer());
        EReference slot = item.eContainmentFeature();
        return (parent instanceof Structure ? "" : path(parent)) + "/" + Features.xmlName(slot) + " "
                + (Features.values(parent, slot).indexOf(item) + 1);
    }

    String heading() {
        return nested ? name + " in" : name;
    }

    List<EClass> types() {
        return references.stream()
                .flatMap(reference -> Types.concrete(reference.getEReferenceType()).stream())
                .distinct()
                .toList();
    }

    /** The column for each {@link TextDecoder#key} that a heading may have. */
    Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>(Map.of("type", "type"));
        columns.putAll(TableKind.featuresOf(types()));
        return columns;
    }
}
