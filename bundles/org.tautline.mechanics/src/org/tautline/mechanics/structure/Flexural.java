package org.tautline.mechanics.structure;

import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

/** An element that bends between its two nodes, and so has shape functions of its own. */
public interface Flexural extends Divisible {
    /** How a small movement of the nodes moves the axis. Arrays have an entry for each of the twelve freedoms. */
    interface Shapes {
        /** The unit vector along the chord. */
        Vector3 axis();

        Vector3[] displacement(double at);

        /** The turn of the section about the axis. */
        double[] twist(double at);

        /**
         * The geometric stiffness, 12 × 12, of the section forces that these end forces and loads give. Rotations are
         * measured by their vectors, so it is symmetric.
         */
        double[] geometricStiffness(double[] endForces, MemberLoads loads);
    }

    Shapes shapes(ElementState state);

    /** One of two or more pieces in a row that stand for this element. */
    Flexural piece(int index, int count);

    /** Whether a turn about the axis at this node turns the section with it. */
    boolean holdsTwist(int node);
}
