package org.tautline.mechanics.structure;

import org.tautline.mechanics.Element;

/** An element between two nodes that resists only the rate at which they move apart, and so holds nothing at rest. */
public interface Viscous extends Element {
    /** Its tension per rate of stretch, in force × seconds / length. */
    double coefficient();
}
