package org.tautline.editor.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Analysis;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.TensionFromFrequency;
import org.tautline.model.edit.Property;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

/** What a table lists. */
enum ObjectKind {
    NODES(Literals.STRUCTURE__NODES),
    SUPPORTS(Literals.STRUCTURE__SUPPORTS),
    MEMBERS(Literals.STRUCTURE__MEMBERS),
    LOADS(Literals.LOAD_CASE__LOADS),
    SECTIONS(Literals.STRUCTURE__SECTIONS),
    MATERIALS(Literals.STRUCTURE__MATERIALS),
    READINGS(Literals.TENSION_FROM_FREQUENCY__READINGS);

    private final EReference list;

    ObjectKind(EReference list) {
        this.list = list;
    }

    static Optional<ObjectKind> of(EObject object) {
        return Stream.of(values())
                .filter(kind -> kind.type().isInstance(object))
                .findFirst();
    }

    EClass type() {
        return list.getEReferenceType();
    }

    String title() {
        return Widgets.plural(Names.label(type()));
    }

    /** The objects, in the order of the file. */
    List<EObject> objects(Structure structure) {
        List<? extends EObject> owners = switch (this) {
            case LOADS -> structure.getLoadCases();
            case READINGS -> fittings(structure);
            default -> List.of(structure);
        };
        return owners.stream()
                .flatMap(owner -> Features.targets(owner, list).stream())
                .toList();
    }

    /** The analyses that hold readings. */
    static List<Analysis> fittings(Structure structure) {
        return structure.getAnalyses().stream()
                .filter(TensionFromFrequency.class::isInstance)
                .toList();
    }

    /** The class of a new row that names none: that of the last one, if such can be made. */
    EClass usualType(Structure structure) {
        List<EObject> objects = objects(structure);
        if (!objects.isEmpty() && Types.canMake(objects.get(objects.size() - 1).eClass())) {
            return objects.get(objects.size() - 1).eClass();
        }
        return Types.concrete(type()).get(0);
    }

    /** The columns for rows of some classes. Properties of one name share a column, whichever class has them. */
    List<PropertyColumn> columns(Collection<EClass> types) {
        Map<String, List<Property>> byName = new LinkedHashMap<>();
        // A cable's tension is looked for more often than a beam's roll, so bars and cables come first.
        Stream.concat(
                        Stream.of(type()),
                        types.stream().sorted(Comparator.comparing(type -> !Literals.AXIAL_MEMBER.isSuperTypeOf(type))))
                .flatMap(type -> Property.of(type).stream())
                .distinct()
                .forEach(property -> byName.computeIfAbsent(property.feature().getName(), unused -> new ArrayList<>())
                        .add(property.in(UnitPreference.get())));
        List<PropertyColumn> columns = new ArrayList<>();
        byName.values().forEach(properties -> columns.add(PropertyColumn.of(properties)));
        // A support's id is seldom set, and its node is what names it.
        columns.sort(Comparator.comparing(column -> column.isNote() ? 2 : this == SUPPORTS && column.isId() ? 1 : 0));
        if (this == MEMBERS) {
            columns.add(1, PropertyColumn.TYPE);
            columns.add(columns.size() - 1, PropertyColumn.LENGTH);
        } else if (this == LOADS) {
            columns.addAll(0, List.of(PropertyColumn.LOAD_CASE, PropertyColumn.TYPE));
        } else if (this == READINGS) {
            columns.add(columns.size() - 1, PropertyColumn.ANALYSIS);
        }
        return columns;
    }
}
