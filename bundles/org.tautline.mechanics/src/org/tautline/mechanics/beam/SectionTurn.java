package org.tautline.mechanics.beam;

import org.tautline.mechanics.Vector3;

/** The turn of a bent beam's sections against its chord, as the slope that it would give with no shear strain. */
final class SectionTurn {
    /** The series in Legendre's polynomials of the turns towards the frame's y and z. */
    private final double[] towardsY;

    private final double[] towardsZ;

    SectionTurn(BentBeam beam) {
        int degree = 2;
        for (int plane = 0; plane < beam.balance.count(); plane++) {
            degree = Math.max(degree, beam.balance.plane(plane).degree());
        }
        towardsY = new double[degree + 1];
        towardsZ = new double[degree + 1];
        for (int index = 0; index < beam.balance.count(); index++) {
            BendingPlane plane = beam.balance.plane(index);
            plane.addTurn(plane == beam.towardsY ? towardsY : towardsZ);
        }
    }

    /** In the frame's axes. */
    Vector3 at(double place) {
        double x = 2 * place - 1;
        double before = 1;
        double polynomial = x;
        double y = towardsY[0];
        double z = towardsZ[0];
        for (int k = 1; k < towardsY.length; k++) {
            y += towardsY[k] * polynomial;
            z += towardsZ[k] * polynomial;
            double next = Legendre.next(k, x, polynomial, before);
            before = polynomial;
            polynomial = next;
        }
        return new Vector3(0, y, z);
    }
}
