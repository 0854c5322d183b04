package org.tautline.mechanics.series;

/**
 * What the series method finds for one stay.
 *
 * @param force positive in tension
 * @param modulus the one that it works with: the material's, Ernst's, or zero if it was dropped
 * @param stretch the change of the distance between its anchors
 */
public record StayForce(double force, double modulus, double stretch, Condition condition) {
    /** Whether a stay does its job. */
    public enum Condition {
        WORKING,
        /** It pushes, which no cable can. */
        COMPRESSED,
        /** It would push, and so was left out. */
        DROPPED,
        /** Its sag has taken nearly all of its stiffness. */
        SAGGED
    }
}
