package org.tautline.model.units;

import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a number is to its reader, where its dimension does not tell: a deflection and a span are both lengths. */
public enum Measure {
    /** Read in the file's units. */
    PLAIN,
    /** A stress or a modulus, but not a pressure. */
    STRESS,
    /** A displacement, or another length that is small beside the structure. */
    MOVEMENT,
    /** A dimension of a cross-section, or a power of one. */
    SECTION;

    /** What a feature declares under the key {@code measure}, beside its dimension. */
    public static Measure of(EStructuralFeature feature) {
        String declared = EcoreUtil.getAnnotation(feature, "urn:tautline:feature", "measure");
        return Stream.of(values())
                .filter(measure -> measure.name().equalsIgnoreCase(declared))
                .findFirst()
                .orElse(PLAIN);
    }
}
