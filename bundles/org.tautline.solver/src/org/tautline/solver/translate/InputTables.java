package org.tautline.solver.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.Structure;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Values;
import org.tautline.solver.results.InputTable;

/** Lists a model's objects class by class. The columns come from the metamodel, so a plug-in's class has its own. */
public final class InputTables {
    private InputTables() {}

    public static List<InputTable> of(Structure model) {
        Map<EClass, List<EObject>> byClass = new LinkedHashMap<>();
        byClass.put(model.eClass(), List.of(model));
        model.eAllContents()
                .forEachRemaining(object -> byClass.computeIfAbsent(object.eClass(), type -> new ArrayList<>())
                        .add(object));
        return byClass.entrySet().stream()
                .map(entry -> table(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static InputTable table(EClass type, List<EObject> objects) {
        List<String> headings = new ArrayList<>();
        List<Function<EObject, String>> cells = new ArrayList<>();
        EObject first = objects.get(0);
        if (first.eContainer() != null && !(first.eContainer() instanceof Structure)) {
            Map<EObject, String> owners = new HashMap<>();
            headings.add("In");
            cells.add(object -> owners.computeIfAbsent(object.eContainer(), InputTables::path));
        }
        for (EStructuralFeature feature : Features.properties(type)) {
            if (objects.stream().anyMatch(object -> object.eIsSet(feature))) {
                String unit = Features.unitLabel(first, feature);
                boolean shared = objects.stream().allMatch(object -> unit.equals(Features.unitLabel(object, feature)));
                headings.add(Names.label(feature) + (shared && !unit.isEmpty() ? " [" + unit + "]" : ""));
                cells.add(object -> shared
                        ? Values.text(object, feature)
                        : (Values.text(object, feature) + " " + Features.unitLabel(object, feature)).strip());
            }
        }
        List<List<String>> rows = objects.stream()
                .map(object -> cells.stream().map(cell -> cell.apply(object)).toList())
                .toList();
        return new InputTable(Names.label(type), headings, rows);
    }

    /** Such as {@code service / stage 2}. */
    private static String path(EObject object) {
        EObject owner = object.eContainer();
        if (owner == null || owner instanceof Structure) {
            return Names.id(object);
        }
        int number = Features.values(owner, object.eContainmentFeature()).indexOf(object) + 1;
        return path(owner) + " / " + Features.xmlName(object.eContainmentFeature()) + " " + number;
    }
}
