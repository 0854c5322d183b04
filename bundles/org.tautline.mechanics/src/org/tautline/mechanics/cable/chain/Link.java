package org.tautline.mechanics.cable.chain;

import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Symmetric3;

/**
 * One piece of a chain. Under a middle tension t its chord is reach × t / |t| + stretch(t), the gradient of a convex
 * complementary energy. The first term has a kink at t = 0, where the piece is slack; the second is continuous.
 */
public sealed interface Link permits StraightLink, CurvedLink {
    /** The length that a straight piece has with no tension; zero for a curved one. */
    double reach();

    Vector3 stretch(Vector3 tension);

    /** The derivative of {@link #stretch} to the tension. */
    Symmetric3 flexibility(Vector3 tension);

    /** The unstressed length times the derivative of {@link #stretch} to it. */
    Vector3 growth(Vector3 tension);

    /** The vector from the piece's start to a fraction of its length, given its whole chord. */
    Vector3 offset(Vector3 tension, Vector3 chord, double at);

    /** The size of the tension at a fraction of its length. */
    double tension(Vector3 tension, double at);

    double area();

    /** The length with no tension. */
    double freeLength();

    /** L0 / EA. */
    double compliance();
}
