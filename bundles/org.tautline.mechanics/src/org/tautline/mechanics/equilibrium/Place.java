package org.tautline.mechanics.equilibrium;

import java.util.List;
import org.tautline.mechanics.structure.Freedom;

/** One freedom of one node, as a message names it. */
record Place(Mesh mesh, int freedom) {
    /** A motion whose displacements are below this share of its turns is a spin on the spot. */
    private static final double SPIN = 1e-4;

    /** Where a motion of six values a node is greatest. Named nodes and displacements are preferred. */
    static Place of(double[] motion, Layout layout) {
        int best = 0;
        double greatest = -1;
        for (int freedom : layout.freedomOf) {
            double size = Math.abs(motion[freedom])
                    * (freedom % 6 < 3 ? 1 : SPIN * layout.lever(freedom))
                    * (layout.mesh.isInner(freedom / 6) ? 0.5 : 1);
            // Of nodes that move alike, the first is named on every machine.
            if (size > greatest * (1 + 1e-6)) {
                greatest = size;
                best = freedom;
            }
        }
        return new Place(layout.mesh, best);
    }

    boolean isRotation() {
        return freedom % 6 >= 3;
    }

    /** Such as "node top". */
    String subject() {
        int node = freedom / 6;
        return mesh.isInner(node)
                ? "member " + mesh.memberName(mesh.memberOf(node))
                : "node " + mesh.structure.nodes().get(node).name();
    }

    /** Such as "along x (ux)". */
    String direction() {
        return (isRotation() ? "about " : "along ") + "xyz".charAt(freedom % 3) + " ("
                + Freedom.values()[freedom % 6].label() + ")";
    }

    /** Such as "node top can move along x (ux)". */
    String canMove() {
        return subject() + (isRotation() ? " can turn " : " can move ") + direction();
    }

    Finding finding(String message) {
        int node = freedom / 6;
        return mesh.isInner(node)
                ? new Finding(message, List.of(), List.of(mesh.memberOf(node)))
                : new Finding(message, List.of(node), List.of());
    }
}
