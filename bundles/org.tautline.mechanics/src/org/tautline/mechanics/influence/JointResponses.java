package org.tautline.mechanics.influence;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.structure.Coupling;

/**
 * The end forces of the rigid links and bearings under each column of a lane. Those of their constraints do not follow from
 * the nodes' movements, but from what the other members leave unbalanced.
 */
final class JointResponses {
    /** Takes the change of the force that a node puts on a coupling through its constraints. */
    interface Sink {
        void add(int freedom, double force);
    }

    /**
     * One coupling.
     *
     * @param stiffness at constant constraint forces
     * @param unconstrained its end forces without those
     * @param rows for each of its freedoms, the change of what it puts on that node under each column
     */
    private record Joint(double[] stiffness, double[] unconstrained, double[][] rows) {}

    private final Tangent tangent;
    private final DofMap dofs;
    private final Configuration scratch;
    private final Map<Integer, Joint> joints = new LinkedHashMap<>();

    JointResponses(Tangent tangent, int columns) {
        this.tangent = tangent;
        dofs = tangent.dofs;
        scratch = tangent.configuration().copy();
        for (int element : dofs.elements) {
            if (dofs.law(element) instanceof Coupling) {
                double[] stiffness = response(element, true).tangent();
                Coupling.clearForces(scratch.trial[element]);
                double[] forces = response(element, false).forces();
                joints.put(element, new Joint(stiffness, forces, new double[forces.length][columns]));
            }
        }
    }

    private ElementResponse response(int element, boolean withStiffness) {
        return scratch.ask(element, tangent.loading(), (Element law, ElementState state) -> {
            ElementResponse response = new ElementResponse(state.nodeCount(), true);
            response.reset(withStiffness);
            law.evaluate(state, response);
            return response;
        });
    }

    /** Finds the constraints' forces for a load by unknown, and the movement that it causes, six values a node. */
    void balance(double[] load, double[] step) {
        if (!joints.isEmpty()) {
            double[] left = tangent.times(step);
            Arrays.setAll(left, unknown -> load[unknown] - left[unknown]);
            tangent.forces().constraints().balancing(left).handTo(scratch);
        }
    }

    /** Notes the column that was balanced last. The turns in its movement are about global axes. */
    void note(int column, double[] step, Sink constraintForces) {
        joints.forEach((element, joint) -> {
            int[] nodes = dofs.mesh.elements[element].nodes();
            double[] forces = response(element, false).forces();
            for (int row = 0; row < forces.length; row++) {
                double change = forces[row] - joint.unconstrained[row];
                constraintForces.add(6 * nodes[row / 6] + row % 6, change);
                for (int own = 0; own < forces.length; own++) {
                    change += joint.stiffness[row * forces.length + own] * step[6 * nodes[own / 6] + own % 6];
                }
                joint.rows[row][column] = -change;
            }
        });
    }

    /** The row of one component, 0 to 5, of what a coupling puts on one of its nodes. */
    double[] force(int element, int node, int freedom) {
        return Objects.requireNonNull(joints.get(element)).rows[6 * node + freedom];
    }
}
