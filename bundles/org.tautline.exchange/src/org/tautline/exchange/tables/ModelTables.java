package org.tautline.exchange.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Analysis;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Part;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.UnknownMember;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Units;
import org.tautline.model.meta.Values;

/** Lays a model out as tables, with a column for each feature that is used. */
final class ModelTables {
    /** @param rows the header first; a cell is a number or a text */
    record Written(String title, List<List<Object>> rows) {}

    private ModelTables() {}

    static List<Written> of(Structure model, FileLocation place, Notes notes) {
        List<EObject> all = new ArrayList<>(List.of(model));
        model.eAllContents().forEachRemaining(all::add);
        for (EObject object : all) {
            boolean inMember = object.eContainer() instanceof Member && !(object instanceof Part);
            if (object instanceof Analysis
                    || object instanceof UnknownMember
                    || inMember
                    || object instanceof LoadCase loadCase
                            && loadCase.getLoads().isEmpty()) {
                notes.add(place, Names.describe(object) + " has no table, and is left out.");
            } else if (object instanceof LoadCase loadCase && loadCase.getNote() != null) {
                notes.add(place, "The note of " + Names.mention(object) + " is left out.");
            }
        }
        List<Written> tables = new ArrayList<>();
        for (TableKind kind : TableKind.values()) {
            List<EObject> objects = all.stream()
                    .filter(object -> kind.type().isInstance(object) && !(object instanceof UnknownMember))
                    .toList();
            if (!objects.isEmpty()) {
                tables.add(table(kind, objects, Units.of(model)));
            }
        }
        return tables;
    }

    private static Written table(TableKind kind, List<EObject> objects, Units units) {
        Map<EClass, List<EStructuralFeature>> properties = new LinkedHashMap<>();
        objects.forEach(object -> properties.computeIfAbsent(object.eClass(), Features::properties));
        Map<String, Function<EObject, Object>> columns = new LinkedHashMap<>();
        if (kind == TableKind.LOADS || kind == TableKind.PARTS) {
            columns.put(kind == TableKind.LOADS ? "loadCase" : "member", object -> Names.id(object.eContainer()));
        }
        Map<String, Set<EStructuralFeature>> features = new LinkedHashMap<>();
        properties.values().stream()
                .flatMap(List::stream)
                .distinct()
                .filter(feature -> isAlwaysShown(feature)
                        || objects.stream().anyMatch(object -> has(object, feature) && object.eIsSet(feature)))
                .sorted(Comparator.comparing(feature -> feature == Literals.ITEM__NOTE))
                .forEach(feature -> features.computeIfAbsent(
                                feature == Literals.POINT_LOAD__MEMBER ? "members" : feature.getName(),
                                name -> new HashSet<>())
                        .add(feature));
        features.forEach((name, alike) -> {
            if (kind.type().isAbstract() && !"id".equals(name)) {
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
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.copyOf(columns.keySet()));
        objects.forEach(object -> rows.add(
                columns.values().stream().map(column -> column.apply(object)).toList()));
        return new Written(kind.title(), rows);
    }

    private static Object cell(EObject object, EStructuralFeature feature) {
        if (!object.eIsSet(feature) && !(object instanceof Node)) {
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
