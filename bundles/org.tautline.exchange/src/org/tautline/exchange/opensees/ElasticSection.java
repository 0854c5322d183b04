package org.tautline.exchange.opensees;

import org.tautline.model.meta.Numbers;

/**
 * The numbers of a section and its material, in a model's axes. Each that is not known is 0.
 */
record ElasticSection(
        double modulus,
        double shearModulus,
        double area,
        double inertiaY,
        double inertiaZ,
        double torsion,
        double shearAreaY,
        double shearAreaZ) {
    /** E over G for steel. Where only GJ is known, any G gives the same beam. */
    private static final double USUAL_MODULUS_RATIO = 2.6;

    static ElasticSection axial(double modulus, double area) {
        return new ElasticSection(modulus, 0, area, 0, 0, 0, 0, 0);
    }

    /** The same section with a torsion constant that gives this GJ. */
    ElasticSection withTorsionalStiffness(double stiffness) {
        double shear = shearModulus > 0 ? shearModulus : Numbers.tidy(modulus / USUAL_MODULUS_RATIO);
        return new ElasticSection(
                modulus, shear, area, inertiaY, inertiaZ, Numbers.tidy(stiffness / shear), shearAreaY, shearAreaZ);
    }

    /** The section of an element that has no shear deformation. */
    ElasticSection withoutShear() {
        return new ElasticSection(modulus, shearModulus, area, inertiaY, inertiaZ, torsion, 0, 0);
    }
}
