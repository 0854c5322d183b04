package org.tautline.mechanics.iteration;

import java.util.Arrays;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Batches;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.structure.Coupling;

/**
 * Bends a straight step into the arc that stiff members follow.
 *
 * <p>A step that turns a member by φ also stretches it by φ²/2, and bends a beam against its nodes. The tangent foresees
 * neither, and in a stiff member they cause forces far above the loads. That misfit is known from geometry alone, so it
 * is taken out beforehand, with the matrix that is already factorised and the members' directions from before the step.
 */
final class SecondOrderCorrection {
    /** A step that turns nothing by more than this is straight enough. */
    private static final double STRAIGHT = 1e-6;

    /** Each round must shrink the correction to this share. If not, the stretch is real, as in a flat net. */
    private static final double CONTRACTION = 0.6;

    /** A misfit whose force is below this share of the out-of-balance force does no harm. */
    private static final double HARMLESS = 0.1;

    /** Enough for a body whose strain is 10⁻¹² to turn by the greatest step. */
    private static final int ROUNDS = 30;

    private SecondOrderCorrection() {}

    /**
     * What to add to a step, both six values a node.
     *
     * @param force the greatest of the forces that cause the step
     */
    static double[] of(Tangent tangent, double[] step, double reach, double force) {
        DofMap dofs = tangent.dofs;
        double[] correction = new double[step.length];
        double[] whole = step.clone();
        double change = reach;
        double[] lastLoad = new double[dofs.freedomOf.length];
        for (int round = 0; round < ROUNDS && reach > STRAIGHT; round++) {
            double[] load = misfitLoad(tangent, whole);
            double[] more = load.clone();
            for (int unknown = 0; unknown < more.length; unknown++) {
                more[unknown] -= lastLoad[unknown];
            }
            if (dofs.greatest(more) <= HARMLESS * force) {
                break;
            }
            double[] further = tangent.solve(more);
            double size = dofs.reach(further, tangent.configuration(), tangent.loading());
            if (!(size <= CONTRACTION * change)) {
                break;
            }
            for (int freedom = 0; freedom < correction.length; freedom++) {
                correction[freedom] += further[freedom];
                whole[freedom] += further[freedom];
            }
            change = size;
            lastLoad = load;
        }
        return correction;
    }

    /** The forces by unknown with which the members resist the misfit that the tangent does not foresee. */
    private static double[] misfitLoad(Tangent tangent, double[] step) {
        DofMap dofs = tangent.dofs;
        double[] load = new double[dofs.freedomOf.length];
        double[] misfits = new double[3 * dofs.elements.length];
        Batches.run(dofs.elements.length, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
                if (element.nodes().length == 2) {
                    misfit(tangent.configuration(), element, step).copyTo(misfits, 3 * slot);
                }
            }
        });
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            int[] nodes = dofs.mesh.elements[dofs.elements[slot]].nodes();
            if (nodes.length == 2) {
                resist(dofs, nodes, tangent.assembler.response(slot), Vector3.of(misfits, 3 * slot), load);
            }
        }
        if (!dofs.constraints.isEmpty()) {
            // The nodes of a rigid link leave the straight step by themselves, and strain the members on them.
            double[] beyond = tangent.configuration().moved(step, 1).stepFrom(tangent.configuration());
            Arrays.setAll(beyond, freedom -> beyond[freedom] - step[freedom]);
            double[] resisting = tangent.times(beyond);
            Arrays.setAll(load, unknown -> load[unknown] - resisting[unknown]);
        }
        return load;
    }

    /** How far an element's last node moves beyond the first order, seen from axes that turn with the element's nodes. */
    private static Vector3 misfit(Configuration configuration, Mesh.FiniteElement element, double[] step) {
        int from = element.nodes()[0];
        int to = element.nodes()[1];
        Vector3 chord = configuration.chord(from, to);
        if (element.law() instanceof Coupling) {
            Vector3 swing = configuration.turnIn(step, from);
            return chord.plus(swing.cross(chord)).minus(Rotation.about(swing).apply(chord));
        }
        Vector3 along = chord.unit();
        Vector3 change = Configuration.between(step, from, to);
        Vector3 moved = chord.plus(change);
        Vector3 stretch = along.times(moved.length() - chord.length() - along.dot(change));
        if (!element.law().hasRotations()) {
            return stretch;
        }
        Vector3 turn = configuration
                .turnIn(step, from)
                .plus(configuration.turnIn(step, to))
                .times(0.5);
        Vector3 actual = Rotation.about(turn).inverse().apply(moved).unit().times(chord.length());
        Vector3 sway = actual.minus(change).plus(turn.cross(chord));
        return stretch.plus(sway.minus(along.times(along.dot(sway))));
    }

    /** Takes from the load what it needs to move an element's last node by the misfit. */
    private static void resist(DofMap dofs, int[] nodes, ElementResponse response, Vector3 misfit, double[] load) {
        int perNode = response.freedomsPerNode();
        double[] stiffness = response.tangent();
        int at = perNode;
        for (int node : nodes) {
            for (int local = 0; local < perNode; local++, at += 2 * perNode) {
                int unknown = dofs.unknownOf[6 * node + local];
                if (unknown >= 0) {
                    load[unknown] -= misfit.x() * stiffness[at]
                            + misfit.y() * stiffness[at + 1]
                            + misfit.z() * stiffness[at + 2];
                }
            }
        }
    }
}
