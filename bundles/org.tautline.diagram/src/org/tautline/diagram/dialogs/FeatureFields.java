package org.tautline.diagram.dialogs;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.editor.UnitPreference;
import org.tautline.model.Structure;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Units;
import org.tautline.model.meta.Values;
import org.tautline.model.units.ShownUnit;

/** The fields of a form for the numbers of an item that is not in the model yet, with units and help. */
public final class FeatureFields {

    private static final Set<String> OUT_OF_PLANE =
            Set.of("fy", "mx", "mz", "qy", "uy", "rx", "rz", "ky", "krx", "krz");

    /** The components that gravity has, which are the ones most often given. */
    private static final Set<String> DOWNWARD = Set.of("fz", "qz", "pz");

    private final EObject item;
    private final Map<EStructuralFeature, Form.Field> fields = new LinkedHashMap<>();

    /** Adds a field for each wanted number, but for those that a plane model has no use for. */
    public FeatureFields(Form form, EObject item, Structure structure, Predicate<EStructuralFeature> wanted) {
        this.item = item;
        for (EStructuralFeature feature : Features.properties(item.eClass())) {
            boolean useless = structure.isPlane() && OUT_OF_PLANE.contains(feature.getName());
            if ((Features.isReal(feature) || Features.isWhole(feature)) && !useless && wanted.test(feature)) {
                String label = Names.label(feature);
                ShownUnit unit = UnitPreference.get().unit(item, feature, Units.of(structure));
                Form.Field field = form.number(
                        label,
                        feature.isUnsettable() && !item.eIsSet(feature)
                                ? ""
                                : item.eGet(feature) instanceof Double number
                                        ? unit.text(number)
                                        : Values.text(item, feature),
                        unit,
                        Features.documentation(feature));
                form.require(
                        () -> field.text().isEmpty() || Features.range(feature).contains(field.number()),
                        label + " must be " + Features.range(feature).words() + ".");
                form.require(
                        () -> !Features.isWhole(feature) || field.number() == (int) field.number(),
                        label + " must be a whole number.");
                if (DOWNWARD.contains(feature.getName())) {
                    field.focusFirst();
                }
                fields.put(feature, field);
            }
        }
    }

    /** Whether any field that has a unit of force, length or temperature holds something other than zero. */
    public boolean hasSize() {
        return fields.entrySet().stream()
                .anyMatch(entry -> entry.getValue().number() != 0
                        && !Units.SI
                                .label(Features.dimension(item, entry.getKey()))
                                .isEmpty());
    }

    /** Writes the numbers into the item. A blank field gives the default. */
    public void store() {
        fields.forEach((feature, field) -> {
            if (field.text().isEmpty()) {
                item.eUnset(feature);
            } else if (Features.isWhole(feature)) {
                item.eSet(feature, (int) field.number());
            } else {
                item.eSet(feature, field.number());
            }
        });
    }
}
