package org.tautline.mechanics.structure;

import java.util.Set;
import org.tautline.mechanics.Vector3;

/**
 * Holds a node where it stands when the support comes in.
 *
 * @param springs the stiffness along each axis
 * @param rotationSprings the stiffness about each axis
 * @param oneWay the freedoms in which it only pushes, in the positive direction: with its spring if there is one, and
 *     otherwise rigidly
 * @param clearance if it is positive, the support is only ground that lies this far below the node as drawn
 */
public record Support(
        int node, Set<Freedom> fixed, Vector3 springs, Vector3 rotationSprings, Set<Freedom> oneWay, double clearance) {
    public Support {
        fixed = Set.copyOf(fixed);
        oneWay = Set.copyOf(oneWay);
    }

    /** A support that touches its node. */
    public Support(int node, Set<Freedom> fixed, Vector3 springs, Vector3 rotationSprings, Set<Freedom> oneWay) {
        this(node, fixed, springs, rotationSprings, oneWay, 0);
    }

    /** The ground under a node that is drawn at a height above it. */
    public static Support ground(int node, double height) {
        return new Support(
                node, Set.of(), Vector3.ZERO, Vector3.ZERO, height > 0 ? Set.of() : Set.of(Freedom.UZ), height);
    }

    /** A support that holds both ways. */
    public Support(int node, Set<Freedom> fixed, Vector3 springs, Vector3 rotationSprings) {
        this(node, fixed, springs, rotationSprings, Set.of());
    }

    public static Support fixing(int node, Freedom... freedoms) {
        return new Support(node, Set.of(freedoms), Vector3.ZERO, Vector3.ZERO);
    }

    public double spring(Freedom freedom) {
        return (freedom.isRotation() ? rotationSprings : springs).get(freedom.ordinal() % 3);
    }

    /** Whether it holds a freedom in any way. */
    public boolean acts(Freedom freedom) {
        return fixed.contains(freedom) || oneWay.contains(freedom) || spring(freedom) != 0;
    }

    /** Whether a freedom is held rigidly, but only against moving in the negative direction. */
    public boolean isContact(Freedom freedom) {
        return oneWay.contains(freedom) && !fixed.contains(freedom) && spring(freedom) == 0;
    }
}
