package org.tautline.mechanics.motion;

import java.util.Arrays;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.NodalForces;
import org.tautline.mechanics.assembly.SparsityPattern;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.dynamics.FreedomMatrix;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.erection.PassingState;
import org.tautline.mechanics.linear.Pivots;
import org.tautline.mechanics.structure.Coupling;

/**
 * The equation of motion relative to the ground,
 *
 * <pre>M (a + g + α v) + D v + β ḟ + f = p</pre>
 *
 * with the mass M, the ground's acceleration g, the dampers D, Rayleigh's α and β, the restoring forces f and the loads
 * p. An implicit step gives the rate of any x as c (x − x₀) + r, where x₀ is its last value and r is known. Divided by
 * 1 + β c, the equation is then a static one, with other nodal loads and with the matrix
 *
 * <pre>K + ((c² + c α) M + c D) / (1 + β c)</pre>
 *
 * Taking β ḟ from differences of f keeps it continuous when a cable goes slack, and free of any stretch that a stiff
 * member only seems to have as it turns.
 */
final class EquationOfMotion {
    /** The mass is summed again when a member has turned by this many radians since it last was. */
    private static final double MASS_TURN = 3e-3;

    /**
     * An implicit step.
     *
     * @param weight c
     * @param carried r, for each rate
     */
    record Step(Moment from, double time, double weight, Rates carried) {}

    final DofMap dofs;
    final Tangent tangent;
    final Forcing forcing;
    final MotionProblem.Rayleigh rayleigh;
    private final RefinedModel model;
    private final SparsityPattern pattern;
    private final Dampers dampers;
    private final int[] withHistory;
    private final boolean massTurns;
    private FreedomMatrix mass;
    private Configuration massAt;

    EquationOfMotion(RefinedModel model, Forcing forcing, MotionProblem problem, Progress progress) {
        this.model = model;
        this.forcing = forcing;
        rayleigh = problem.damping();
        dofs = model.state().dofs();
        massAt = model.state().configuration().rounded();
        mass = model.mass(massAt);
        pattern = new SparsityPattern(dofs, progress);
        tangent = new Tangent(
                new Assembler(dofs, progress), pattern, massAt, model.state().loading());
        dampers = new Dampers(dofs);
        withHistory = Arrays.stream(dofs.elements)
                .filter(element -> dofs.law(element).hasHistory())
                .toArray();
        massTurns = Arrays.stream(dofs.elements)
                .mapToObj(element -> dofs.mesh.elements[element])
                .anyMatch(element -> (element.law().hasRotations() || element.nodes().length > 2)
                        && !problem.masses().members().get(element.member()).isEmpty());
    }

    FreedomMatrix mass() {
        return mass;
    }

    /** The structure at rest, at time 0. */
    Moment start() {
        Configuration configuration = model.state().configuration().rounded();
        Loading loading = model.state().loading();
        NodalForces forces = tangent.moveTo(configuration, loading);
        double[] none = new double[configuration.movement.length];
        return new Moment(
                0,
                new double[forcing.parts.size()],
                configuration,
                loading,
                Rates.zero(none.length),
                restoring(configuration, loading),
                none,
                none,
                forces.meeting());
    }

    /** The restoring forces in the configuration that was evaluated last. What joints hold rigidly is no part of them. */
    private double[] restoring(Configuration configuration, Loading loading) {
        double[] sum = new double[configuration.movement.length];
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            ElementResponse response = dofs.law(dofs.elements[slot]) instanceof Coupling
                    ? configuration.ask(dofs.elements[slot], loading, EquationOfMotion::springsOf)
                    : tangent.assembler.response(slot);
            int own = 0;
            for (int node : dofs.mesh.elements[dofs.elements[slot]].nodes()) {
                for (int local = 0; local < response.freedomsPerNode(); local++) {
                    sum[6 * node + local] += response.forces()[own++];
                }
            }
        }
        for (int freedom : dofs.freedomOf) {
            sum[freedom] -= dofs.restraints.springForce(freedom, configuration);
        }
        return sum;
    }

    private static ElementResponse springsOf(Element coupling, ElementState state) {
        ElementResponse response = new ElementResponse(state.nodeCount(), coupling.hasRotations());
        response.reset(false);
        Coupling.clearForces(state.trial());
        coupling.evaluate(state, response);
        return response;
    }

    /** What the equation of a step is divided by. */
    double divisor(double weight) {
        return 1 + rayleigh.ofStiffness() * weight;
    }

    /** The multiple of the mass in the matrix of a step. */
    double massFactor(double weight) {
        return weight * (weight + rayleigh.ofMass()) / divisor(weight);
    }

    /** The product of what mass and dampers add to the matrix of a step with a movement of six values a node. */
    double[] addedTimes(double[] movement, double weight, Configuration configuration) {
        return Vectors.plus(
                Vectors.times(massFactor(weight), mass.times(movement)),
                weight / divisor(weight),
                dampers.forces(configuration, movement));
    }

    /** Factorises the matrix of a step in the tangent's configuration, with a spring of this stiffness at every node. */
    Pivots factor(double weight, double spring) {
        return tangent.factorWith(matrix -> {
            mass.addTo(matrix, massFactor(weight));
            dampers.addTo(matrix, tangent.configuration(), weight / divisor(weight));
            for (int unknown = 0; unknown < dofs.freedomOf.length && spring > 0; unknown++) {
                int freedom = dofs.freedomOf[unknown];
                matrix.add(freedom, freedom, spring * dofs.lever(freedom) * dofs.lever(freedom));
            }
        });
    }

    /** A moment as a state of static balance under its loads and its forces of inertia and damping. */
    PassingState stateAt(Moment moment) {
        return new PassingState(
                new Tangent(tangent.assembler, pattern, moment.configuration().copy(), moment.withInertia()));
    }

    /** The equation of one step, as a function of the configuration at its end. */
    final class Balance {
        final Step step;
        private final double[] factors;
        private final Loading applied;
        private final double[] ground;
        private final double[] settled;
        private final double[] supportAcceleration;

        /** The part of ḟ that does not depend on where the step ends. */
        private final double[] knownRate;

        Balance(Step step) {
            this.step = step;
            Moment from = step.from();
            factors = forcing.factors(step.time());
            applied = Arrays.equals(factors, from.factors()) ? from.applied() : forcing.loading(factors);
            ground = forcing.ground(factors);
            settled = forcing.settlement(Vectors.plus(factors, -1, from.factors()));
            supportAcceleration = forcing.settlement(forcing.curvatures(step.time()));
            double[] before = from.restoring();
            if (rayleigh.ofStiffness() > 0 && forcing.loadsMembers && applied != from.applied()) {
                // A member's own loads change its end forces with no movement, and that is not damped.
                tangent.assembler.evaluate(from.configuration().copy(), applied, Assembler.Depth.FORCES);
                before = restoring(from.configuration(), applied);
            }
            knownRate = Vectors.plus(step.carried().ofRestoring(), -step.weight(), before);
        }

        /** The configuration at which the iterations begin, given a forecast of the movement. */
        Configuration begin(double[] forecast) {
            Configuration from = step.from().configuration();
            Configuration configuration = (forcing.movesSupports ? from.settled(settled, 1) : from)
                    .moved(dofs.spread(Vectors.byUnknown(forecast, dofs)), 1);
            if (massTurns && dofs.reach(configuration.stepFrom(massAt), massAt, applied) > MASS_TURN) {
                massAt = configuration;
                mass = model.mass(configuration);
            }
            return configuration;
        }

        /** The rates if the step ends in a configuration; that of the restoring forces is only its known part. */
        private Rates rates(Configuration configuration) {
            Moment from = step.from();
            double[] moved = configuration.stepFrom(from.configuration());
            double[] velocity = Vectors.plus(step.carried().velocity(), step.weight(), moved);
            double[] acceleration = Vectors.plus(
                    step.carried().acceleration(),
                    step.weight(),
                    Vectors.plus(velocity, -1, from.rates().velocity()));
            if (forcing.movesSupports) {
                dofs.restraints.fixed.stream().forEach(freedom -> {
                    velocity[freedom] = moved[freedom] / (step.time() - from.time());
                    acceleration[freedom] = supportAcceleration[freedom];
                });
            }
            return new Rates(velocity, acceleration, knownRate);
        }

        /** The loading of the static equation that the step comes to. */
        Loading loading(Configuration configuration) {
            Rates rates = rates(configuration);
            double[] driven = Vectors.plus(rates.acceleration(), 1, ground);
            Vectors.add(driven, rayleigh.ofMass(), rates.velocity());
            double[] loads = Vectors.plus(applied.nodeLoads(), -1, mass.times(driven));
            Vectors.add(loads, -1, dampers.forces(configuration, rates.velocity()));
            Vectors.add(loads, -rayleigh.ofStiffness(), knownRate);
            return new Loading(
                    Vectors.times(1 / divisor(step.weight()), loads), applied.memberLoads(), applied.lengths());
        }

        /** Ends the step in the configuration that was evaluated last, and commits its yield and slip. */
        Moment end(Configuration configuration, NodalForces forces) {
            Rates rates = rates(configuration);
            double[] restoring = restoring(configuration, applied);
            double[] ofRestoring = Vectors.plus(knownRate, step.weight(), restoring);
            double[] damping = dampers.forces(configuration, rates.velocity());
            Vectors.add(damping, rayleigh.ofMass(), mass.times(rates.velocity()));
            Vectors.add(damping, rayleigh.ofStiffness(), ofRestoring);
            Configuration committed = withHistory.length == 0 ? configuration : configuration.copy();
            Arrays.stream(withHistory).forEach(committed::commit);
            return new Moment(
                    step.time(),
                    factors,
                    committed,
                    applied,
                    new Rates(rates.velocity(), rates.acceleration(), ofRestoring),
                    restoring,
                    mass.times(Vectors.plus(rates.acceleration(), 1, ground)),
                    damping,
                    forces.meeting());
        }
    }
}
