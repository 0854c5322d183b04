package org.tautline.mechanics.modes;

import java.util.Arrays;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.NodalForces;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.dynamics.FreedomMatrix;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.eigen.LongVectors;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.structure.Flexural;

/** The member forces that a buckling factor multiplies, and their geometric stiffness. Arrays follow the DOF map. */
final class ReferenceForces {
    /** The share of the loads from which their first-order effect on the members is taken. */
    private static final double FIRST_SHARE = 1e-5;

    /** A force below this share of the greatest is round-off. */
    static final double NEGLIGIBLE = 1e-7;

    private final BalancedState state;
    private final DofMap dofs;
    private final double[][] endForces;
    private final MemberLoads[] loads;

    private ReferenceForces(BalancedState state, double[][] endForces, MemberLoads[] loads) {
        this.state = state;
        this.endForces = endForces;
        this.loads = loads;
        dofs = state.dofs();
    }

    /** The forces of the state itself. */
    static ReferenceForces ofState(BalancedState state, Assembler evaluated) {
        int[] elements = state.dofs().elements;
        double[][] endForces = new double[elements.length][];
        Arrays.setAll(endForces, slot -> evaluated.response(slot).forces().clone());
        MemberLoads[] loads = new MemberLoads[elements.length];
        Arrays.setAll(loads, slot -> state.loading().memberLoads()[elements[slot]]);
        return new ReferenceForces(state, endForces, loads);
    }

    /**
     * The forces that further loads add by linear theory, with the stiffness of the state, which must be factorised.
     *
     * @param ramp of the undivided structure
     */
    static ReferenceForces ofLoads(RefinedModel model, Ramp ramp, ElasticStiffness stiffness, Progress progress)
            throws Refusal {
        BalancedState state = model.state();
        DofMap dofs = state.dofs();
        Assembler before = stiffness.tangent.assembler;
        Assembler after = new Assembler(dofs, progress);
        after.setSticking(true);
        Configuration configuration = stiffness.tangent.configuration();
        if (ramp.movesSupports()) {
            configuration = configuration.moved(Arrays.copyOf(ramp.settlement(), dofs.unknownOf.length), FIRST_SHARE);
        }
        NodalForces loaded =
                after.evaluate(configuration.copy(), model.spread(ramp.at(FIRST_SHARE)), Assembler.Depth.FORCES);
        double[] load = rate(stiffness.tangent.forces().outOfBalance(), loaded.outOfBalance());
        double[] movement = stiffness.tangent.solve(load);
        for (double[] motion : stiffness.freeMotions) {
            double reach = dofs.greatestMovement(motion) * dofs.mesh.extent;
            if (Math.abs(LongVectors.dot(stiffness.gather(motion), load)) > NEGLIGIBLE * reach * dofs.greatest(load)) {
                throw new Refusal(
                        Failure.Kind.MECHANISM,
                        stiffness.describeFreeMotions("The loads move it, so linear theory cannot tell their forces."
                                + " Start from a static analysis that carries some of them."));
            }
        }
        Loading end = model.spread(ramp.to());
        double[][] endForces = new double[dofs.elements.length][];
        MemberLoads[] loads = new MemberLoads[endForces.length];
        for (int slot = 0; slot < endForces.length; slot++) {
            int element = dofs.elements[slot];
            ElementResponse response = before.response(slot);
            endForces[slot] = rate(response.forces(), after.response(slot).forces());
            int[] nodes = dofs.mesh.elements[element].nodes();
            int perNode = response.freedomsPerNode();
            for (int entry = 0; entry < response.tangent().length; entry++) {
                int column = entry % response.size();
                endForces[slot][entry / response.size()] +=
                        response.tangent()[entry] * movement[6 * nodes[column / perNode] + column % perNode];
            }
            loads[slot] = end.memberLoads()[element].plus(-1, state.loading().memberLoads()[element]);
        }
        return new ReferenceForces(state, endForces, loads);
    }

    private static double[] rate(double[] before, double[] after) {
        double[] rate = new double[before.length];
        Arrays.setAll(rate, index -> (after[index] - before[index]) / FIRST_SHARE);
        return rate;
    }

    private int[] nodes(int slot) {
        return dofs.mesh.elements[dofs.elements[slot]].nodes();
    }

    private int perNode(int slot) {
        return endForces[slot].length / nodes(slot).length;
    }

    private Vector3 chord(int slot, int span) {
        return state.configuration().chord(nodes(slot)[span], nodes(slot)[span + 1]);
    }

    /** The force along the chord in the middle of a span, whose share of the element's load goes by its chord. */
    double tension(int slot, int span) {
        Vector3 all = Vector3.ZERO;
        Vector3 before = Vector3.ZERO;
        double length = 0;
        double reached = 0;
        for (int node = 0; node < nodes(slot).length; node++) {
            Vector3 force = Vector3.of(endForces[slot], node * perNode(slot));
            all = all.plus(force);
            before = node <= span ? before.plus(force) : before;
            double own = node + 1 < nodes(slot).length ? chord(slot, node).length() : 0;
            length += own;
            reached += node < span ? own : node == span ? own / 2 : 0;
        }
        return length > 0
                ? all.times(reached / length)
                        .minus(before)
                        .dot(chord(slot, span).unit())
                : 0;
    }

    /** The size of the greater axial force at the ends of a beam. */
    double axialForce(int slot) {
        Vector3 along = chord(slot, 0).unit();
        return Math.max(
                Math.abs(Vector3.of(endForces[slot], 0).dot(along)),
                Math.abs(Vector3.of(endForces[slot], perNode(slot)).dot(along)));
    }

    /** An estimate of the greatest moment in a beam: that at an end, and that of its load on a simple span. */
    double moment(int slot) {
        double[] forces = endForces[slot];
        Vector3 load = Vector3.of(forces, 0).plus(Vector3.of(forces, 6));
        return Math.max(Vector3.of(forces, 3).length(), Vector3.of(forces, 9).length())
                + load.cross(chord(slot, 0)).length() / 8;
    }

    /** The greatest end force of an element, with moments taken over its length. */
    double size(int slot) {
        double greatest = 0;
        double length = dofs.nodeLength[nodes(slot)[0]];
        for (int own = 0; own < endForces[slot].length; own++) {
            greatest = Math.max(greatest, Math.abs(endForces[slot][own]) / (own % perNode(slot) < 3 ? 1 : length));
        }
        return greatest;
    }

    FreedomMatrix geometricStiffness() {
        FreedomMatrix matrix = new FreedomMatrix(dofs.mesh.nodeCount);
        Configuration configuration = state.configuration();
        for (int slot = 0; slot < endForces.length; slot++) {
            int element = dofs.elements[slot];
            if (dofs.law(element) instanceof Flexural beam) {
                Flexural.Shapes shapes = beam.shapes(configuration.stateOf(element, state.loading()));
                matrix.addBlock(nodes(slot), shapes.geometricStiffness(endForces[slot], loads[slot]), configuration);
                continue;
            }
            for (int span = 0; span < nodes(slot).length - 1; span++) {
                Vector3 chord = chord(slot, span);
                if (!chord.isZero()) {
                    int[] ends = Arrays.copyOfRange(nodes(slot), span, span + 2);
                    matrix.addBlock(ends, string(chord.unit(), tension(slot, span) / chord.length()), configuration);
                }
            }
        }
        return matrix;
    }

    /** The stiffness that a tension gives across a chord. */
    private static double[] string(Vector3 along, double forceDensity) {
        double[] block = new double[36];
        Arrays.setAll(block, entry -> {
            int row = entry / 6;
            int column = entry % 6;
            double across = (row % 3 == column % 3 ? 1 : 0) - along.get(row % 3) * along.get(column % 3);
            return (row / 3 == column / 3 ? forceDensity : -forceDensity) * across;
        });
        return block;
    }
}
