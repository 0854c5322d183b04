package org.tautline.solver.translate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.Beam;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.Wind;
import org.tautline.model.WindProfile;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.meta.Values;
import org.tautline.solver.results.InputTable;

/**
 * Lists a model's objects class by class, with the values that the analyses used. The columns come from the metamodel, so
 * a plug-in's class has its own. A cell is empty where there is no value.
 */
public final class InputTables {
    /** A number that is worked out has no more digits than this that a reader could check. */
    private static final MathContext DERIVED_DIGITS = new MathContext(6);

    private static final List<EStructuralFeature> OF_SECTION = List.of(
            Literals.SECTION__AREA,
            Literals.SECTION__INERTIA_Y,
            Literals.SECTION__INERTIA_Z,
            Literals.SECTION__TORSION_CONSTANT,
            Literals.SECTION__SECTION_MODULUS_Y,
            Literals.SECTION__SECTION_MODULUS_Z,
            Literals.SECTION__WEIGHT,
            Literals.SECTION__BREAKING_FORCE);

    private InputTables() {}

    public static List<InputTable> of(Structure model) {
        Map<EClass, List<EObject>> byClass = new LinkedHashMap<>();
        byClass.put(model.eClass(), List.of(model));
        model.eAllContents()
                .forEachRemaining(object -> byClass.computeIfAbsent(object.eClass(), type -> new ArrayList<>())
                        .add(object));
        List<InputTable> tables = new ArrayList<>();
        byClass.forEach((type, objects) -> {
            tables.add(table(type, objects));
            if (type == Literals.SECTION) {
                tables.add(sectionValues(model));
            }
        });
        return tables;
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
            if (!OF_SECTION.contains(feature) && objects.stream().anyMatch(object -> isListed(object, feature))) {
                String unit = Features.unitLabel(first, feature);
                boolean shared = objects.stream().allMatch(object -> unit.equals(Features.unitLabel(object, feature)));
                headings.add(heading(feature, shared ? unit : ""));
                cells.add(object -> {
                    String text = used(object, feature);
                    return shared || text.isEmpty() ? text : (text + " " + Features.unitLabel(object, feature)).strip();
                });
            }
        }
        List<List<String>> rows = objects.stream()
                .map(object -> cells.stream().map(cell -> cell.apply(object)).toList())
                .toList();
        return new InputTable(Names.label(type), headings, rows);
    }

    private static String heading(EStructuralFeature feature, String unit) {
        return Names.label(feature) + (unit.isEmpty() ? "" : " [" + unit + "]");
    }

    /** What is stated gets a column, and so does a default that counts. Those of sections have a table of their own. */
    private static boolean isListed(EObject object, EStructuralFeature feature) {
        boolean unused = object instanceof Wind wind && wind.getProfile() != WindProfile.POWER;
        return object.eIsSet(feature)
                || !unused
                        && !(object instanceof Section)
                        && Defaults.derived(object, feature).isPresent();
    }

    /** What is stated, or else what is worked out for it, or else its default. */
    private static String used(EObject object, EStructuralFeature feature) {
        if (object.eIsSet(feature)) {
            return Values.text(object, feature);
        }
        OptionalDouble derived = Defaults.derived(object, feature);
        if (derived.isPresent()) {
            return rounded(derived.getAsDouble());
        }
        boolean none = feature.isUnsettable() && feature.getDefaultValueLiteral() == null
                || feature == Literals.AXIAL_MEMBER__VALUE && !object.eIsSet(Literals.AXIAL_MEMBER__GIVEN);
        return none ? "" : Values.text(object, feature);
    }

    private static String rounded(double value) {
        return Double.isFinite(value) ? Numbers.format(new BigDecimal(value, DERIVED_DIGITS).doubleValue()) : "";
    }

    private static InputTable sectionValues(Structure model) {
        List<Section> sections = model.getSections();
        Map<EStructuralFeature, Function<Section, String>> columns = new LinkedHashMap<>();
        columns.put(Literals.IDENTIFIED__ID, Names::id);
        OF_SECTION.forEach(feature -> columns.put(feature, section -> used(section, feature)));
        columns.put(
                Literals.MATERIAL__ELASTIC_MODULUS,
                section -> rounded(SectionValues.of(section).elasticModulus()));
        columns.put(
                Literals.MATERIAL__YIELD_STRESS,
                section -> rounded(SectionValues.of(section).yieldStress()));
        columns.values().removeIf(cell -> sections.stream().map(cell).allMatch(String::isEmpty));
        if (model.isPlane()
                && model.getMembers().stream()
                        .noneMatch(member -> member instanceof Beam beam && beam.getRoll() != 0)) {
            List.of(
                            Literals.SECTION__INERTIA_Z,
                            Literals.SECTION__TORSION_CONSTANT,
                            Literals.SECTION__SECTION_MODULUS_Z)
                    .forEach(columns::remove);
        }
        return new InputTable(
                InputTable.SECTION_VALUES,
                columns.keySet().stream()
                        .map(feature -> heading(feature, Features.unitLabel(sections.get(0), feature)))
                        .toList(),
                sections.stream()
                        .map(section -> columns.values().stream()
                                .map(cell -> cell.apply(section))
                                .toList())
                        .toList());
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
