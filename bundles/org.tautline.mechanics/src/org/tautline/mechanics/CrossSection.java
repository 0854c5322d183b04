package org.tautline.mechanics;

/**
 * A section with its material, every default filled in.
 *
 * @param weight per unstressed length; it acts along −Z
 * @param yieldStress infinite for a material that does not yield
 * @param hardening the modulus after yield over the elastic modulus
 */
public record CrossSection(
        double elasticModulus,
        double shearModulus,
        double thermalExpansion,
        double yieldStress,
        double hardening,
        double area,
        double inertiaY,
        double inertiaZ,
        double torsionConstant,
        double weight) {

    /** An elastic section with no bending stiffness and no thermal expansion. */
    public static CrossSection ofCable(double elasticModulus, double area, double weight) {
        return new CrossSection(elasticModulus, 0, 0, Double.POSITIVE_INFINITY, 0, area, 0, 0, 0, weight);
    }

    /** EA. */
    public double axialStiffness() {
        return elasticModulus * area;
    }
}
