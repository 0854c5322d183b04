package org.tautline.exchange.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Identified;
import org.tautline.model.LoadCase;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.StandIn;
import org.tautline.model.meta.Units;
import org.tautline.model.meta.Values;

/** Lays a model out as tables, with a column for each feature that is used. */
final class ModelTables {
    /** @param rows the header first; a cell is a number or a text */
    record Written(String title, List<List<Object>> rows) {}

    private ModelTables() {}

    static List<Written> of(Structure model, FileLocation place, Notes notes) {
        List<EObject> all = new ArrayList<>(List.of(model));
        for (TreeIterator<EObject> contents = model.eAllContents(); contents.hasNext(); ) {
            EObject object = contents.next();
            if (StandIn.is(object)) {
                notes.omit(place, Names.describe(object) + " is of a plug-in that is not installed, and is left out.");
                contents.prune();
            } else {
                all.add(object);
            }
        }
        Units units = Units.of(model);
        List<Written> tables = new ArrayList<>();
        for (TableKind kind : TableKind.values()) {
            List<EObject> objects = all.stream().filter(kind.type()::isInstance).toList();
            Map<String, Function<EObject, Object>> first = new LinkedHashMap<>();
            if (kind == TableKind.LOADS || kind == TableKind.PARTS) {
                first.put(kind == TableKind.LOADS ? "loadCase" : "member", object -> Names.id(object.eContainer()));
            }
            if (TableKind.BY_CERTAINTY.contains(kind) && !objects.isEmpty()) {
                tables.add(new Written(
                        kind.title(), rows(objects, first, kind.type().isAbstract(), null, units)));
            }
        }
        for (ItemSlot slot : ItemSlot.all()) {
            List<EObject> objects = all.stream()
                    .filter(object -> slot.references().contains(object.eContainmentFeature()))
                    .toList();
            if (!objects.stream().allMatch(ModelTables::followsFromItsLoads)) {
                tables.add(table(slot, objects, units));
            }
        }
        return tables;
    }

    private static boolean followsFromItsLoads(EObject object) {
        return object instanceof LoadCase loadCase
                && !loadCase.getLoads().isEmpty()
                && Features.properties(object.eClass()).stream()
                        .noneMatch(feature -> feature != Literals.IDENTIFIED__ID && object.eIsSet(feature));
    }

    private static Written table(ItemSlot slot, List<EObject> objects, Units units) {
        Map<String, Function<EObject, Object>> first = new LinkedHashMap<>();
        Map<EObject, String> paths = new HashMap<>();
        if (slot.nested()) {
            first.put(
                    slot.heading(),
                    object -> paths.computeIfAbsent(Objects.requireNonNull(object.eContainer()), ItemSlot::path));
        } else {
            first.put(
                    slot.heading(),
                    object -> object instanceof Identified named
                            ? Objects.toString(named.getId(), "")
                            : objects.indexOf(object) + 1);
        }
        boolean typed = objects.stream()
                .anyMatch(object ->
                        object.eClass() != object.eContainmentFeature().getEReferenceType());
        List<List<Object>> rows = rows(objects, first, typed, slot.nested() ? null : Literals.IDENTIFIED__ID, units);
        if (rows.get(0).size() == 1) {
            // A row of one cell would be taken for a title.
            rows.replaceAll(row -> List.of(row.get(0), ""));
            rows.set(0, List.of(slot.heading(), "note"));
        }
        String title =
                Character.toUpperCase(slot.name().charAt(0)) + slot.name().substring(1);
        return new Written(slot.nested() ? title + " in" : title, rows);
    }

    /**
     * @param first the columns that say where a row belongs
     * @param shown a feature that those columns hold already
     */
    private static List<List<Object>> rows(
            List<EObject> objects,
            Map<String, Function<EObject, Object>> first,
            boolean typed,
            @Nullable EStructuralFeature shown,
            Units units) {
        Map<EClass, List<EStructuralFeature>> properties = new LinkedHashMap<>();
        objects.forEach(object -> properties.computeIfAbsent(object.eClass(), Features::properties));
        Map<String, Function<EObject, Object>> columns = new LinkedHashMap<>(first);
        Map<String, Set<EStructuralFeature>> features = new LinkedHashMap<>();
        properties.values().stream()
                .flatMap(List::stream)
                .distinct()
                .filter(feature -> feature != shown)
                .filter(feature -> isAlwaysShown(feature)
                        || objects.stream().anyMatch(object -> has(object, feature) && object.eIsSet(feature)))
                .sorted(Comparator.comparing(feature -> feature == Literals.ITEM__NOTE))
                .forEach(feature -> features.computeIfAbsent(
                                feature == Literals.POINT_LOAD__MEMBER ? "members" : feature.getName(),
                                name -> new HashSet<>())
                        .add(feature));
        features.forEach((name, alike) -> {
            if (typed && !"id".equals(name)) {
                columns.putIfAbsent("type", object -> object.eClass().getName());
            }
            List<String> labels = alike.stream()
                    .map(feature ->
                            Features.dimension(feature).map(units::label).orElse(""))
                    .distinct()
                    .toList();
            columns.put(
                    labels.size() != 1 || labels.get(0).isEmpty() ? name : name + " [" + labels.get(0) + "]",
                    object -> alike.stream()
                            .filter(feature -> has(object, feature))
                            .findFirst()
                            .map(feature -> cell(object, feature))
                            .orElse(""));
        });
        if (typed) {
            columns.putIfAbsent("type", object -> object.eClass().getName());
        }
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.copyOf(columns.keySet()));
        objects.forEach(object -> rows.add(
                columns.values().stream().map(column -> column.apply(object)).toList()));
        return rows;
    }

    private static Object cell(EObject object, EStructuralFeature feature) {
        if (!object.eIsSet(feature) && !(object instanceof Node && isAlwaysShown(feature))) {
            return "";
        }
        return object.eGet(feature) instanceof Number number ? number : Values.text(object, feature);
    }

    /** The columns that a table is recognised by. */
    private static boolean isAlwaysShown(EStructuralFeature feature) {
        return feature.isRequired()
                || List.of(
                                Literals.NODE__X,
                                Literals.NODE__Y,
                                Literals.NODE__Z,
                                Literals.MEMBER__NODES,
                                Literals.SUPPORT__FIXED,
                                Literals.SECTION__AREA,
                                Literals.MATERIAL__ELASTIC_MODULUS,
                                Literals.PART__UP_TO)
                        .contains(feature);
    }

    private static boolean has(EObject object, EStructuralFeature feature) {
        return feature.getEContainingClass().isInstance(object);
    }
}
