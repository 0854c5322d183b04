package org.tautline.mechanics.motion;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.assembly.Configuration;

/** Sums the work of each kind of force from one moment to the next, by the trapezoidal rule. */
final class EnergyAccount {
    /** The forces at one moment, six values a node. */
    private record Forces(Configuration configuration, double[] driving, double[] restoring, double[] damping) {}

    private final EquationOfMotion equation;
    private final Forcing forcing;

    /** The nodal forces of each excitation, which tell the work of its loads on members from their strain energy. */
    private final double[][] patterns;

    private @Nullable Forces last;
    private Energy energy = Energy.NONE;
    private double greatest;
    private double greatestLoss;
    private double greatestGain;

    EnergyAccount(EquationOfMotion equation) {
        this.equation = equation;
        forcing = equation.forcing;
        patterns = new double[forcing.parts.size()][];
        Arrays.setAll(patterns, part -> forcing.nodalForces(part, false, equation.tangent.assembler));
    }

    Energy energy() {
        return energy;
    }

    /** The greatest miss of the balance so far, over the greatest of its terms so far. */
    double error() {
        return greatest > 0 ? greatestLoss / greatest : 0;
    }

    /** The same for energy that came from nowhere. Steps that are sound only lose some. */
    double gain() {
        return greatest > 0 ? greatestGain / greatest : 0;
    }

    /** @param settled whether the moment's rates mean anything */
    void add(Moment moment, boolean settled) {
        Forces before = last;
        if (before == null) {
            // The start is in balance, with the members that are about to be lost.
            double[] none = new double[moment.restoring().length];
            last = new Forces(moment.configuration(), none, none, none);
            return;
        }
        Forces after = forcesAt(moment);
        double[] moved = after.configuration.stepFrom(before.configuration);
        double[] velocity = moment.rates().velocity();
        double damped = mean(before.damping, after.damping, moved);
        double potential = mean(before.restoring, after.restoring, moved);
        energy = new Energy(
                energy.work() + mean(before.driving, after.driving, moved),
                Vectors.dot(velocity, equation.mass().times(velocity)) / 2,
                energy.potential() + potential,
                energy.damped() + damped);
        last = after;
        if (settled) {
            greatest = Math.max(greatest, energy.size());
            greatestLoss = Math.max(greatestLoss, Math.abs(energy.lost()));
            greatestGain = Math.max(greatestGain, -energy.lost());
        }
    }

    private static double mean(double[] before, double[] after, double[] moved) {
        return (Vectors.dot(before, moved) + Vectors.dot(after, moved)) / 2;
    }

    private Forces forcesAt(Moment moment) {
        double[] unbalanced =
                Vectors.plus(moment.restoring(), -1, moment.applied().nodeLoads());
        double[] varying = new double[unbalanced.length];
        for (int part = 0; part < patterns.length; part++) {
            Vectors.add(varying, moment.factors()[part], patterns[part]);
        }
        double[] driving = Vectors.plus(varying, -1, equation.mass().times(forcing.ground(moment.factors())));
        if (forcing.movesSupports) {
            // What is left at the supports, and at the joints on them, is the force with which they are moved.
            Vectors.add(driving, 1, Vectors.plus(unbalanced, 1, Vectors.plus(moment.inertia(), 1, moment.damping())));
        }
        return new Forces(moment.configuration(), driving, Vectors.plus(unbalanced, 1, varying), moment.damping());
    }
}
