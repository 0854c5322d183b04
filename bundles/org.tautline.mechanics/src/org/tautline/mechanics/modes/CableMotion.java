package org.tautline.mechanics.modes;

import java.util.Arrays;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.dynamics.RefinedModel;

/** Measures how far each cable moves by itself in a mode: away from the straight lines between its nodes. */
final class CableMotion {
    private CableMotion() {}

    /**
     * By member, twice the kinetic energy of its own motion.
     *
     * @param motion velocities, six a node
     * @param masses by node
     */
    static double[] energies(RefinedModel model, double[] motion, double[] masses) {
        DofMap dofs = model.state().dofs();
        Mesh mesh = dofs.mesh;
        double[] energies = new double[mesh.structure.members().size()];
        dofs.activeMembers.stream()
                .filter(member -> mesh.elementCount(member) > 1
                        && !dofs.law(mesh.firstElement(member)).takesCompression())
                .forEach(member -> energies[member] = energy(model, member, motion, masses));
        return energies;
    }

    private static double energy(RefinedModel model, int member, double[] motion, double[] masses) {
        Mesh mesh = model.state().dofs().mesh;
        int[] nodes = new int[2 * mesh.elementCount(member) + 1];
        double[] places = new double[nodes.length];
        nodes[0] = mesh.elements[mesh.firstElement(member)].nodes()[0];
        int count = 1;
        for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
            for (int local = 1; local < mesh.elements[element].nodes().length; local++, count++) {
                nodes[count] = mesh.elements[element].nodes()[local];
                places[count] = model.alongMember(element, local);
            }
        }
        double[] parts = new double[count];
        int first = 0;
        for (int last = 1; last < count; last++) {
            if (!mesh.isInner(nodes[last])) {
                Vector3 start = Vector3.of(motion, 6 * nodes[first]);
                Vector3 chord = Vector3.of(motion, 6 * nodes[last]).minus(start);
                for (int inner = first + 1; inner < last; inner++) {
                    double at = (places[inner] - places[first]) / (places[last] - places[first]);
                    Vector3 own =
                            Vector3.of(motion, 6 * nodes[inner]).minus(start).minus(chord.times(at));
                    parts[inner] = masses[nodes[inner]] * own.dot(own);
                }
                first = last;
            }
        }
        return Arrays.stream(parts).sum();
    }
}
