package org.tautline.mechanics.motion;

import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Constraints;
import org.tautline.mechanics.assembly.Loading;

/**
 * A solution of the equation of motion at one time. Forces are those that the nodes exert, six values each.
 *
 * @param factors those of the excitations
 * @param applied the loads, with no inertia or damping
 * @param restoring on the members and the springs
 * @param inertia the mass times the acceleration, that of the ground included
 * @param damping on the dampers, and against Rayleigh damping
 * @param meeting for each node, the sum of the sizes of the forces that meet there
 */
record Moment(
        double time,
        double[] factors,
        Configuration configuration,
        Loading applied,
        Rates rates,
        double[] restoring,
        double[] inertia,
        double[] damping,
        double[] meeting) {
    Moment delayedTo(double later) {
        return new Moment(later, factors, configuration, applied, rates, restoring, inertia, damping, meeting);
    }

    /**
     * The same moment with velocities that keep to the rigid links and bearings. A step's own miss them slightly, and the
     * next would turn that miss into a force, the greater the shorter it is.
     */
    Moment keptTo(Constraints constraints) {
        if (constraints.isEmpty()) {
            return this;
        }
        double[] velocity = constraints.consistent(rates.velocity(), configuration);
        return new Moment(
                time,
                factors,
                configuration,
                applied,
                new Rates(velocity, rates.acceleration(), rates.ofRestoring()),
                restoring,
                inertia,
                damping,
                meeting);
    }

    /** The loading that the structure balances at rest, by d'Alembert's principle. */
    Loading withInertia() {
        double[] nodeLoads = Vectors.plus(applied.nodeLoads(), -1, inertia);
        Vectors.add(nodeLoads, -1, damping);
        return new Loading(nodeLoads, applied.memberLoads(), applied.lengths());
    }
}
