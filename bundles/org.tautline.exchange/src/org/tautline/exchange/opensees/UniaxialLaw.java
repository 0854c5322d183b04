package org.tautline.exchange.opensees;

import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.meta.Numbers;

/**
 * What a model can keep of a uniaxial material: one modulus, on one side or both, and a yield stress.
 *
 * @param initialStrain the strain that it has where its element is as drawn
 * @param yieldStress 0 for none
 * @param hardening the modulus after yield, over the modulus
 * @param simplified the type of a material whose curve is not kept; empty if it is
 */
record UniaxialLaw(
        double modulus, Acts acts, double initialStrain, double yieldStress, double hardening, String simplified) {
    /** The side on which a material has stiffness. */
    enum Acts {
        BOTH_WAYS,
        IN_TENSION,
        IN_COMPRESSION
    }

    /** A stiffness or strength under this share of that on the other side is meant as none. */
    private static final double ONE_SIDED = 1e-5;

    /** An elastic law with these moduli in tension and in compression. */
    static UniaxialLaw elastic(double inTension, double inCompression, String type) {
        Acts acts = sideOf(inTension, inCompression);
        boolean unequal = acts == Acts.BOTH_WAYS && Math.abs(inTension - inCompression) > ONE_SIDED * inTension;
        return new UniaxialLaw(
                Numbers.tidy(acts == Acts.IN_COMPRESSION ? inCompression : inTension),
                acts,
                0,
                0,
                0,
                unequal ? type : "");
    }

    static Acts sideOf(double inTension, double inCompression) {
        if (Math.abs(inCompression) < ONE_SIDED * Math.abs(inTension)) {
            return Acts.IN_TENSION;
        }
        return Math.abs(inTension) < ONE_SIDED * Math.abs(inCompression) ? Acts.IN_COMPRESSION : Acts.BOTH_WAYS;
    }

    UniaxialLaw strained(double strain) {
        return new UniaxialLaw(modulus, acts, strain + 0.0, yieldStress, hardening, simplified);
    }

    UniaxialLaw simplifiedFrom(String type) {
        return new UniaxialLaw(modulus, acts, initialStrain, yieldStress, hardening, type);
    }

    /** Notes what is lost where an element takes this law. */
    void noteLoss(FileLocation place, Notes notes) {
        if (!simplified.isEmpty()) {
            notes.omit(
                    place,
                    "Of the material " + simplified
                            + ", only the first slope is read. The rest of its curve, or its limits, are left out.");
        }
    }
}
