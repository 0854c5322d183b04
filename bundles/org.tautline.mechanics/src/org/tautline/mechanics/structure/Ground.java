package org.tautline.mechanics.structure;

import org.tautline.mechanics.Element;

/**
 * Level ground, as one cable meets it.
 *
 * @param friction the force that it takes off the tension, over the weight that lies on it
 * @param anchor the end of the cable towards which the tension falls
 * @param divided whether the cable is one of several members of a line. Behind one in which friction takes all the
 *     tension, the others could lie anywhere, so they are made to stay straight, as they were laid.
 */
public record Ground(double level, double friction, Anchor anchor, boolean divided) {
    /** For a line that is one member. */
    public Ground(double level, double friction, Anchor anchor) {
        this(level, friction, anchor, false);
    }

    /** The key of a cable's unstressed length on the ground, among its extra results. */
    public static final String GROUNDED_LENGTH = "groundedLength";

    /** An element that can rest on the ground between its nodes. */
    public interface Resting extends Element {
        /** The same element with this ground under it. */
        Element over(Ground ground);
    }

    /** An element over this ground. One that cannot rest on it is returned as it is. */
    public Element under(Element law) {
        return law instanceof Resting resting ? resting.over(this) : law;
    }

    /** Which end of a cable leads to its anchor. */
    public enum Anchor {
        /** Neither, so that nothing says which way friction acts, and it does not. */
        NONE,
        FIRST_NODE,
        LAST_NODE
    }
}
