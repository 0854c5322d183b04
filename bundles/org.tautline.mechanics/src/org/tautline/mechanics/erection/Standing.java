package org.tautline.mechanics.erection;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.structure.Action;

/** The structure as it stands at the end of a stage. Its parts are shared with that state, and must not be changed. */
public record Standing(DofMap dofs, Configuration configuration, Loading loading) {
    public static Standing of(Equilibrium state) {
        SolvedState solved = (SolvedState) state;
        return new Standing(solved.dofs(), solved.configuration(), solved.loading());
    }

    /** The forces and moments that a member's nodes put on it, times a factor, as loads on those nodes. */
    public List<Action> holding(int member, double factor) {
        Mesh mesh = configuration.mesh;
        List<Action> loads = new ArrayList<>();
        for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
            int[] nodes = mesh.elements[element].nodes();
            ElementResponse response = configuration.ask(element, loading, (law, state) -> {
                ElementResponse forces = new ElementResponse(nodes.length, law.hasRotations());
                forces.reset(false);
                law.evaluate(state, forces);
                return forces;
            });
            for (int local = 0; local < nodes.length; local++) {
                if (!mesh.isInner(nodes[local])) {
                    Vector3 moment = response.freedomsPerNode() == 6
                            ? Vector3.of(response.forces(), 6 * local + 3)
                            : Vector3.ZERO;
                    loads.add(new Action.OnNode(
                            nodes[local], response.force(local).times(factor), moment.times(factor)));
                }
            }
        }
        return loads;
    }
}
