package org.tautline.mechanics.modes;

import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.dynamics.FreedomMatrix;
import org.tautline.mechanics.eigen.LongVectors;
import org.tautline.mechanics.eigen.Pencil;
import org.tautline.mechanics.linear.Pivots;

/**
 * (K + σ G) x = −(λ − σ) G x, with the geometric stiffness G and a shift σ below the lowest factor λ. Unshifted, the small
 * factors at which ties would buckle under the reversed load would hide the ones that are wanted. Motions with no
 * stiffness are held.
 */
final class BucklingPencil implements Pencil {
    private static final double STEP_DOWN = 8;
    private static final int MOST_STEPS = 40;

    private final ElasticStiffness stiffness;
    private final FreedomMatrix geometric;
    private double shift;
    private double factorised = Double.NaN;

    BucklingPencil(ElasticStiffness stiffness, FreedomMatrix geometric) {
        this.stiffness = stiffness;
        this.geometric = geometric;
    }

    /** Lowers the shift from a first guess until no factor lies below twice its value, and returns it. */
    double shiftBelow(double guess) {
        double trial = guess;
        for (int step = 0; step < MOST_STEPS && factor(trial).negative().length > 0; step++) {
            trial /= STEP_DOWN;
        }
        shift = trial / 2;
        return shift;
    }

    private Pivots factor(double value) {
        factorised = value;
        DofMap dofs = stiffness.dofs;
        return stiffness.factorWith(pattern -> {
            geometric.addTo(pattern, value);
            for (int unknown : stiffness.held) {
                int freedom = dofs.freedomOf[unknown];
                double own = stiffness.tangent.nodeStiffness(freedom / 6) * Math.pow(dofs.lever(freedom), 2);
                pattern.add(freedom, freedom, (own > 0 ? own : 1) + 2 * Math.abs(value * geometric.diagonal(freedom)));
            }
        });
    }

    @Override
    public int size() {
        return stiffness.dofs.freedomOf.length;
    }

    @Override
    public double[] times(double[] vector) {
        double[] product = geometric.times(vector, stiffness.dofs);
        LongVectors.scale(-1, product);
        return product;
    }

    @Override
    public void solve(double[][] rightSides) {
        if (factorised != shift) {
            factor(shift);
        }
        stiffness.tangent.solveAll(rightSides);
    }

    @Override
    public int countBelow(double value) {
        return factor(shift + value).negative().length;
    }
}
