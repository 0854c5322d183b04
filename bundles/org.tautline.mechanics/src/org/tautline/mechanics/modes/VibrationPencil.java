package org.tautline.mechanics.modes;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.dynamics.FreedomMatrix;
import org.tautline.mechanics.eigen.LongVectors;
import org.tautline.mechanics.eigen.Pencil;
import org.tautline.mechanics.linear.Pivots;

/**
 * K x = ω² M x, without the motions that have no stiffness. The factorisation holds each of those at one freedom. The
 * inertia forces are first relieved of the part that would accelerate such a motion, so the holds carry nothing and the
 * other modes are those of the free structure.
 */
final class VibrationPencil implements Pencil {
    /** A free motion whose inertia is below this share of what its greatest displacement could have, has none. */
    private static final double MASSLESS = 1e-16;

    private final ElasticStiffness stiffness;
    private final FreedomMatrix mass;

    /** The free motions that have mass, orthonormal in it, and their inertia forces. */
    private final List<double[]> free = new ArrayList<>();

    private final List<double[]> inertia = new ArrayList<>();
    private boolean shifted;

    VibrationPencil(ElasticStiffness stiffness, FreedomMatrix mass, double totalMass) {
        this.stiffness = stiffness;
        this.mass = mass;
        for (double[] motion : stiffness.freeMotions) {
            double reach = stiffness.dofs.greatestMovement(motion) * stiffness.dofs.mesh.extent;
            double[] own = relieved(stiffness.gather(motion));
            double[] forces = mass.times(own, stiffness.dofs);
            double squared = LongVectors.dot(own, forces);
            if (squared > MASSLESS * totalMass * reach * reach) {
                LongVectors.scale(1 / Math.sqrt(squared), own);
                LongVectors.scale(1 / Math.sqrt(squared), forces);
                free.add(own);
                inertia.add(forces);
            }
        }
    }

    /** Displacements by unknown, without their part in the free motions. */
    double[] relieved(double[] vector) {
        double[] rest = free.isEmpty() ? vector : vector.clone();
        for (int motion = 0; motion < free.size(); motion++) {
            LongVectors.add(-LongVectors.dot(inertia.get(motion), rest), free.get(motion), rest);
        }
        return rest;
    }

    @Override
    public int size() {
        return stiffness.dofs.freedomOf.length;
    }

    @Override
    public double[] times(double[] vector) {
        return mass.times(relieved(vector), stiffness.dofs);
    }

    @Override
    public void solve(double[][] rightSides) {
        if (shifted) {
            stiffness.factorWith(pattern -> {});
            shifted = false;
        }
        stiffness.tangent.solveAll(rightSides);
    }

    /** A free motion has a negative pivot here if it has mass, and still a vanished one if not. */
    @Override
    public int countBelow(double value) {
        shifted = true;
        Pivots pivots = stiffness.factorWith(pattern -> mass.addTo(pattern, -value));
        return pivots.negative().length
                + Math.min(pivots.vanished().length, stiffness.held.length)
                - stiffness.held.length;
    }
}
