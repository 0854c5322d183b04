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
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.edit.Property;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

/** What a table lists. There is a kind for each list that the metamodel has, or a plug-in's. */
final class ObjectKind {

    static final ObjectKind NODES = new ObjectKind(Literals.NODE);
    static final ObjectKind SUPPORTS = new ObjectKind(Literals.SUPPORT);
    static final ObjectKind MEMBERS = new ObjectKind(Literals.MEMBER);
    static final ObjectKind LOADS = new ObjectKind(Literals.LOAD);
    static final ObjectKind SECTIONS = new ObjectKind(Literals.SECTION);
    static final ObjectKind MATERIALS = new ObjectKind(Literals.MATERIAL);
    static final ObjectKind STAGES = new ObjectKind(Literals.STAGE);
    static final ObjectKind COMBINATIONS = new ObjectKind(Literals.COMBINATION);
    static final ObjectKind TARGETS = new ObjectKind(Literals.TARGET);
    static final ObjectKind READINGS = new ObjectKind(Literals.READING);

    /** The titles of the tables whose class has no noun for a name. */
    private static final Map<EClass, String> TITLES = Map.of(
            Literals.APPLY, "Applied load cases",
            Literals.OVER, "Cases of envelopes",
            Literals.PRESTRESS, "Prestresses",
            Literals.LEFT_OUT, "Left out");

    /** Every class that a model can hold, however deep. */
    private static final List<EClass> CLASSES = classes();

    private static final List<ObjectKind> ALL = kinds();

    private final EClass type;

    private ObjectKind(EClass type) {
        this.type = type;
    }

    private static List<EClass> classes() {
        List<EClass> classes = new ArrayList<>(List.of(Literals.STRUCTURE));
        for (int i = 0; i < classes.size(); i++) {
            for (EReference list : Features.children(classes.get(i))) {
                Types.concrete(list.getEReferenceType()).stream()
                        .filter(type -> !classes.contains(type))
                        .forEach(classes::add);
            }
        }
        return classes;
    }

    private static List<ObjectKind> kinds() {
        List<ObjectKind> kinds = new ArrayList<>(List.of(
                NODES,
                SUPPORTS,
                MEMBERS,
                LOADS,
                SECTIONS,
                MATERIALS,
                new ObjectKind(Literals.GROUP),
                new ObjectKind(Literals.LOAD_CASE),
                new ObjectKind(Literals.ANALYSIS),
                STAGES,
                COMBINATIONS,
                TARGETS,
                READINGS));
        for (EClass holder : CLASSES) {
            for (EReference list : Features.children(holder)) {
                EClass type = list.getEReferenceType();
                if (list.isMany()
                        && !Types.concrete(type).isEmpty()
                        && kinds.stream().noneMatch(kind -> kind.type.isSuperTypeOf(type))) {
                    kinds.add(new ObjectKind(type));
                }
            }
        }
        return List.copyOf(kinds);
    }

    /** Every kind, the most used first. */
    static List<ObjectKind> all() {
        return ALL;
    }

    static Optional<ObjectKind> of(EObject object) {
        return ALL.stream().filter(kind -> kind.type.isInstance(object)).findFirst();
    }

    EClass type() {
        return type;
    }

    String title() {
        return TITLES.getOrDefault(type, Widgets.plural(Names.label(type)));
    }

    /** The classes whose objects hold this kind. */
    List<EClass> ownerTypes() {
        return CLASSES.stream().filter(holder -> !listsIn(holder).isEmpty()).toList();
    }

    private List<EReference> listsIn(EClass holder) {
        return holder.getEAllContainments().stream()
                .filter(list -> list.getEReferenceType() == type)
                .toList();
    }

    /** The objects that can hold this kind, in the order of the file. */
    List<EObject> owners(Structure structure) {
        List<EClass> types = ownerTypes();
        if (types.contains(Literals.STRUCTURE)) {
            return List.of(structure);
        }
        List<EObject> owners = new ArrayList<>();
        structure.eAllContents().forEachRemaining(object -> {
            if (types.contains(object.eClass())) {
                owners.add(object);
            }
        });
        return owners;
    }

    /** The column that says what holds a row; none if the structure itself does. */
    Optional<PropertyColumn> ownerColumn() {
        List<EClass> types = ownerTypes();
        if (types.contains(Literals.STRUCTURE)) {
            return Optional.empty();
        }
        boolean inAnalyses = types.stream().allMatch(Literals.ANALYSIS::isSuperTypeOf)
                && type.getEStructuralFeature("analysis") == null;
        return Optional.of(
                this == LOADS ? PropertyColumn.LOAD_CASE : inAnalyses ? PropertyColumn.ANALYSIS : PropertyColumn.IN);
    }

    /** The objects, in the order of the file. */
    List<EObject> objects(Structure structure) {
        return owners(structure).stream()
                .flatMap(owner ->
                        listsIn(owner.eClass()).stream().flatMap(list -> Features.targets(owner, list).stream()))
                .toList();
    }

    /** The class of a new row that names none: that of the last one, if such can be made. */
    EClass usualType(Structure structure) {
        List<EObject> objects = objects(structure);
        if (!objects.isEmpty() && Types.canMake(objects.get(objects.size() - 1).eClass())) {
            return objects.get(objects.size() - 1).eClass();
        }
        return Types.concrete(type).get(0);
    }

    /** The columns for rows of some classes. Properties of one name share a column, whichever class has them. */
    List<PropertyColumn> columns(Collection<EClass> types) {
        Map<String, List<Property>> byName = new LinkedHashMap<>();
        // A cable's tension is looked for more often than a beam's roll, so bars and cables come first.
        Stream<Property> own = Stream.concat(
                        Stream.of(type),
                        types.stream().sorted(Comparator.comparing(each -> !Literals.AXIAL_MEMBER.isSuperTypeOf(each))))
                .flatMap(each -> Property.of(each).stream());
        Stream.concat(this == TARGETS ? PropertyColumn.OF_ONLY_TERM.stream().map(Property::new) : Stream.empty(), own)
                .distinct()
                .forEach(property -> byName.computeIfAbsent(property.feature().getName(), unused -> new ArrayList<>())
                        .add(property.in(UnitPreference.get())));
        List<PropertyColumn> columns = new ArrayList<>();
        byName.values().forEach(properties -> columns.add(PropertyColumn.of(properties)));
        // An id that is seldom set does not name the row: a support has its node, and a stage its name.
        columns.sort(
                Comparator.comparing(column -> column.isNote() ? 2 : column.isId() && !Types.needsId(type) ? 1 : 0));
        if (types.stream().anyMatch(each -> AppliedCases.listOf(each).isPresent())) {
            columns.add(1, PropertyColumn.APPLIES);
        }
        if (this == LOADS) {
            columns.addAll(0, List.of(PropertyColumn.LOAD_CASE, PropertyColumn.TYPE));
            return columns;
        }
        if (Types.concrete(type).size() > 1) {
            columns.add(Types.needsId(type) ? 1 : 0, PropertyColumn.TYPE);
        }
        if (this == MEMBERS) {
            columns.add(columns.size() - 1, PropertyColumn.LENGTH);
        }
        ownerColumn().ifPresent(owner -> columns.add(Math.max(0, columns.size() - 1), owner));
        return columns;
    }
}
