package org.tautline.mechanics.equilibrium;

import java.util.function.ToDoubleBiFunction;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.structure.Freedom;

/** One number that can be read from a state, and differentiated to the members' lengths. */
public sealed interface Gauge {
    /** A node's displacement, or a component of its rotation vector. */
    record OfNode(int node, Freedom freedom) implements Gauge {}

    /** Something read from a member's element; of a divided beam, from its first or last piece. */
    record OfMember(int member, boolean atEnd, ToDoubleBiFunction<Element, ElementState> reading) implements Gauge {}
}
