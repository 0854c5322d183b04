package org.tautline.mechanics.diagnosis;

import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.structure.Freedom;

/**
 * One freedom of one node, as a message names it.
 *
 * @param motion the displacement of each of the structure's nodes, if this is where a motion is greatest; otherwise empty
 */
public record NodeFreedom(Mesh mesh, int freedom, List<Vector3> motion) {
    /** A motion whose displacements are below this share of its turns is a spin on the spot. */
    private static final double SPIN = 1e-4;

    public NodeFreedom(Mesh mesh, int freedom) {
        this(mesh, freedom, List.of());
    }

    /** Where a motion of six values a node is greatest. Named nodes and displacements are preferred. */
    public static NodeFreedom of(double[] motion, DofMap dofs) {
        int best = 0;
        double greatest = -1;
        for (int freedom : dofs.freedomOf) {
            double size = Math.abs(motion[freedom])
                    * (freedom % 6 < 3 ? 1 : SPIN * dofs.lever(freedom))
                    * (dofs.mesh.isInner(freedom / 6) ? 0.5 : 1);
            // Of nodes that move alike, the first is named on every machine.
            if (size > greatest * (1 + 1e-6)) {
                greatest = size;
                best = freedom;
            }
        }
        // The displacements of a spin on the spot are only round-off.
        int nodes = best % 6 < 3 ? dofs.mesh.structure.nodes().size() : 0;
        return new NodeFreedom(
                dofs.mesh,
                best,
                IntStream.range(0, nodes)
                        .mapToObj(node -> Vector3.of(motion, 6 * node))
                        .toList());
    }

    public boolean isRotation() {
        return freedom % 6 >= 3;
    }

    /** Such as "node top". */
    public String subject() {
        int node = freedom / 6;
        return mesh.isInner(node)
                ? "member " + mesh.memberName(mesh.memberOf(node))
                : "node " + mesh.structure.nodes().get(node).name();
    }

    /** Such as "along x (ux)". */
    public String direction() {
        return (isRotation() ? "about " : "along ") + "xyz".charAt(freedom % 3) + " ("
                + Freedom.values()[freedom % 6].label() + ")";
    }

    /** Such as "node top can move along x (ux)". */
    public String canMove() {
        return subject() + (isRotation() ? " can turn " : " can move ") + direction();
    }

    /** Such as "node top is out of balance by 3 kN along x (ux)". */
    String outOfBalance(double value) {
        double size = Math.abs(value);
        return subject() + " is out of balance by " + (isRotation() ? Figures.moment(size) : Figures.force(size)) + " "
                + direction();
    }

    public Finding finding(String message) {
        int node = freedom / 6;
        return mesh.isInner(node)
                ? new Finding(message, List.of(), List.of(mesh.memberOf(node)), motion)
                : new Finding(message, List.of(node), List.of(), motion);
    }
}
