package org.tautline.mechanics.structure;

import java.util.List;
import java.util.function.Consumer;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;

/** An element between its nodes, in one state. Places along it are fractions of its unstressed length. */
public interface Interior {
    /**
     * The greatest product of wave number and length for a piece whose movement is linear between its ends. The error of
     * a frequency is at most its square over 24, which is 0.1%.
     */
    double LINEAR_PHASE = 0.15;

    /**
     * What a stretch of the element has to show.
     *
     * @param circularFrequency of the fastest vibration; zero for none
     * @param mass per unstressed length
     * @param polarInertia the mass moment of inertia about the axis, per unstressed length
     * @param axialForce the size of the axial force that is added to the state's at buckling, as for {@code moment}
     */
    record Demand(double circularFrequency, double mass, double polarInertia, double axialForce, double moment) {}

    /**
     * The place of a cut.
     *
     * @param node the element's own node that stands there, or −1
     * @param offset from the element's first node
     */
    record Place(int node, Vector3 offset) {}

    /**
     * An element between consecutive cuts: two of them, or three around a roller.
     *
     * @param span the span of the whole element in which it begins
     * @param prepare brings its length and its committed state variables to the whole element's state, once installed
     */
    record Piece(Element law, int firstCut, int lastCut, int span, double length, Consumer<ElementState> prepare) {}

    /** A place for each cut, and the pieces in order. */
    record Division(List<Place> places, List<Piece> pieces) {}

    /**
     * Where to cut it if it is cut at all, rising from 0 to 1.
     *
     * @param room the least distance to keep between cuts that can be done without
     */
    double[] breaks(double room);

    /** How many equal pieces a stretch with no break in it needs, before rounding up. */
    double piecesFor(double from, double to, Demand demand);

    /** Cuts the element at rising places from 0 to 1, which include its breaks and one inside each of several spans. */
    Division divide(double[] cuts);

    /** Whether the element's own static shape is so rough that no division gives accurate modes. */
    default boolean isCoarse() {
        return false;
    }
}
