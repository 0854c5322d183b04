package org.tautline.mechanics.structure;

import java.util.Set;
import org.tautline.mechanics.Vector3;

/**
 * Holds a node where it stands when the support comes in.
 *
 * @param springs the stiffness along each axis
 * @param rotationSprings the stiffness about each axis
 */
public record Support(int node, Set<Freedom> fixed, Vector3 springs, Vector3 rotationSprings) {
    public Support {
        fixed = Set.copyOf(fixed);
    }

    public static Support fixing(int node, Freedom... freedoms) {
        return new Support(node, Set.of(freedoms), Vector3.ZERO, Vector3.ZERO);
    }

    public double spring(Freedom freedom) {
        return (freedom.isRotation() ? rotationSprings : springs).get(freedom.ordinal() % 3);
    }
}
