package org.tautline.model.edit;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Beam;
import org.tautline.model.Load;
import org.tautline.model.Node;
import org.tautline.model.TautlinePackage.Literals;

/**
 * A shift, or a reflection in a plane at right angles to an axis.
 *
 * @param mirrored the index of the axis that is reversed, or -1
 */
record Motion(int mirrored, List<Double> offset) implements Transform {
    private static final String AXES = "xyz";

    static Motion shift(double dx, double dy, double dz) {
        if (!Double.isFinite(dx + dy + dz)) {
            throw new EditRefusedException("A distance must be a finite number.");
        }
        return new Motion(-1, List.of(dx, dy, dz));
    }

    static Motion reflection(int axis, double coordinate) {
        return new Motion(
                axis,
                shift(axis == 0 ? 2 * coordinate : 0, axis == 1 ? 2 * coordinate : 0, axis == 2 ? 2 * coordinate : 0)
                        .offset());
    }

    @Override
    public void apply(Changes changes, EObject object) {
        for (int axis = 0; axis < AXES.length(); axis++) {
            if (object instanceof Node && (axis == mirrored || offset.get(axis) != 0)) {
                EStructuralFeature coordinate = object.eClass().getEStructuralFeature(AXES.substring(axis, axis + 1));
                // Decimal sums keep 0.1 + 0.2 at 0.3, and a mirrored node exactly on its twin.
                double old = (axis == mirrored ? -1 : 1) * (Double) object.eGet(coordinate);
                changes.set(
                        object,
                        coordinate,
                        Double.isFinite(old)
                                ? BigDecimal.valueOf(old)
                                        .add(BigDecimal.valueOf(offset.get(axis)))
                                        .doubleValue()
                                : old);
            } else if (object instanceof Load && mirrored >= 0) {
                // A reflection reverses the vectors along its axis, and the rotations about the other two.
                for (String kind : axis == mirrored ? List.of("f", "q", "u") : List.of("m", "r")) {
                    negate(changes, object, object.eClass().getEStructuralFeature(kind + AXES.charAt(axis)));
                }
            }
        }
        if (object instanceof Beam && mirrored >= 0) {
            negate(changes, object, Literals.BEAM__ROLL);
        }
    }

    private static void negate(Changes changes, EObject object, @Nullable EStructuralFeature feature) {
        if (feature != null && object.eGet(feature) instanceof Double value && value != 0) {
            changes.set(object, feature, -value);
        }
    }
}
