package org.tautline.mechanics.motion;

import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.SparsityPattern;
import org.tautline.mechanics.structure.Viscous;

/** The viscous dampers of a structure. Each acts along its chord as that lies at the moment. */
final class Dampers {
    private final List<Mesh.FiniteElement> elements;

    Dampers(DofMap dofs) {
        elements = Arrays.stream(dofs.elements)
                .mapToObj(element -> dofs.mesh.elements[element])
                .filter(element -> element.law() instanceof Viscous)
                .toList();
    }

    private static Vector3 along(Mesh.FiniteElement damper, Configuration configuration) {
        return configuration.chord(damper.nodes()[0], damper.nodes()[1]).unit();
    }

    /** One damper's tension at velocities of six values a node. */
    static double tension(Mesh.FiniteElement damper, Configuration configuration, double[] velocity) {
        Vector3 parting = Configuration.between(velocity, damper.nodes()[0], damper.nodes()[1]);
        return ((Viscous) damper.law()).coefficient() * parting.dot(along(damper, configuration));
    }

    /** The forces that the nodes put on the dampers, six values a node. */
    double[] forces(Configuration configuration, double[] velocity) {
        double[] forces = new double[velocity.length];
        for (Mesh.FiniteElement damper : elements) {
            Vector3 force = along(damper, configuration).times(tension(damper, configuration, velocity));
            force.times(-1).addTo(forces, 6 * damper.nodes()[0]);
            force.addTo(forces, 6 * damper.nodes()[1]);
        }
        return forces;
    }

    /** Adds the derivative of those forces to the velocities, times a factor, to a structure's matrix. */
    void addTo(SparsityPattern pattern, Configuration configuration, double factor) {
        for (Mesh.FiniteElement damper : elements) {
            Vector3 along = along(damper, configuration);
            double coefficient = factor * ((Viscous) damper.law()).coefficient();
            for (int row = 0; row < 6; row++) {
                for (int column = 0; column < 6; column++) {
                    pattern.add(
                            6 * damper.nodes()[row / 3] + row % 3,
                            6 * damper.nodes()[column / 3] + column % 3,
                            (row / 3 == column / 3 ? coefficient : -coefficient)
                                    * along.get(row % 3)
                                    * along.get(column % 3));
                }
            }
        }
    }
}
