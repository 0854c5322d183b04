package org.tautline.mechanics;

import java.util.Arrays;

/**
 * An element's answer, in global axes. It arrives zeroed.
 *
 * <p>The forces are those that the nodes put on the member, so a taut cable has +T along its chord at its last node,
 * and together they balance the member's weight and loads. Freedoms are numbered node by node: three displacements,
 * then three rotations if the element has them.
 */
public final class ElementResponse {
    private final int perNode;
    private final double[] forces;
    private final double[] tangent;
    private final double[] lengthDerivative;
    private boolean wantsDerivatives = true;
    private boolean unstable;
    private String weakness = "";

    public ElementResponse(int nodeCount, boolean hasRotations) {
        perNode = hasRotations ? 6 : 3;
        forces = new double[perNode * nodeCount];
        tangent = new double[forces.length * forces.length];
        lengthDerivative = new double[forces.length];
    }

    /** Zeroes the response for the next evaluation. */
    public void reset(boolean withDerivatives) {
        wantsDerivatives = withDerivatives;
        unstable = false;
        weakness = "";
        Arrays.fill(forces, 0);
        if (withDerivatives) {
            Arrays.fill(tangent, 0);
            Arrays.fill(lengthDerivative, 0);
        }
    }

    /** The number of freedoms. */
    public int size() {
        return forces.length;
    }

    public int freedomsPerNode() {
        return perNode;
    }

    /** Whether the tangent and the length derivative will be read. */
    public boolean wantsDerivatives() {
        return wantsDerivatives;
    }

    /** The forces and moments, to be written in place. */
    public double[] forces() {
        return forces;
    }

    /**
     * The derivative of force i to freedom j, at {@code i * size() + j}. A rotational freedom is a small further turn
     * about a global axis, as in {@link ElementState#turn}. It need not be symmetric.
     */
    public double[] tangent() {
        return tangent;
    }

    /** The derivative of each force to the unstressed length, with the nodes held. */
    public double[] lengthDerivative() {
        return lengthDerivative;
    }

    public Vector3 force(int node) {
        return Vector3.of(forces, perNode * node);
    }

    public void addForce(int node, Vector3 force) {
        force.addTo(forces, perNode * node);
    }

    /** Says that the member would buckle or run away between its nodes even if they were held. */
    public void markUnstable() {
        unstable = true;
    }

    public boolean isUnstable() {
        return unstable;
    }

    /**
     * Says why the member, or the structure at one of its nodes, may give way in this state. It is shown only if that
     * happens, after the member's name and a colon: "span 2 sags so deeply that its weight pulls in the cable".
     */
    public void setWeakness(String cause) {
        weakness = cause;
    }

    /** Empty if the element has named none. */
    public String weakness() {
        return weakness;
    }
}
