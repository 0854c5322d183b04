package org.tautline.mechanics.structure;

import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Station;

/** An element that gives its section forces and its position at any place, and not only at the stations of its profile. */
public interface Continuous {
    /** A member in one state. */
    @FunctionalInterface
    interface Cuts {
        /** With {@code pastPointLoad}, the cut lies just beyond a point load at that very place, and otherwise just before. */
        Station at(double at, boolean pastPointLoad);
    }

    Cuts cuts(ElementState state);
}
