package org.tautline.mechanics.cable.span;

import org.tautline.mechanics.ElementResponse;

/** Spreads a span's tension and stiffness over two nodes that follow each other. Freedoms are those of the first. */
public final class EndForces {
    private EndForces() {}

    /** Adds one component of the end forces that go with a middle tension and a load, half of it at each end. */
    public static void addPair(double[] forces, int freedom, double tension, double load) {
        forces[freedom] -= tension + load / 2;
        forces[freedom + 3] += tension - load / 2;
    }

    /** Adds the derivative of one component of the tension to one component of the chord. */
    public static void addStiffness(ElementResponse response, int row, int column, double stiffness) {
        double[] tangent = response.tangent();
        int first = row * response.size() + column;
        int second = first + 3 * response.size();
        tangent[first] += stiffness;
        tangent[first + 3] -= stiffness;
        tangent[second] -= stiffness;
        tangent[second + 3] += stiffness;
    }
}
