package org.tautline.mechanics.cable.span;

import org.tautline.mechanics.Vector3;

/** The shape of a cable between two points. */
@FunctionalInterface
public interface Curve {
    /** The equal steps in which a smooth curve is drawn; between them it strays a thousandth of its sag. */
    int DRAWING_STEPS = 32;

    /** The vector from the first point to the place at a fraction of the unstressed length. */
    Vector3 offset(double at);
}
