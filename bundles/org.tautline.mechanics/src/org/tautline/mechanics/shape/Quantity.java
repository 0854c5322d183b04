package org.tautline.mechanics.shape;

/** What a target can ask of a node or of one end of a member. */
public enum Quantity {
    X,
    Y,
    Z,
    RX,
    RY,
    RZ,
    TENSION,
    HORIZONTAL_TENSION,
    CHORD_FORCE,
    SAG,
    FORCE_X,
    FORCE_Y,
    FORCE_Z,
    MOMENT;

    public boolean isOfNode() {
        return ordinal() <= RZ.ordinal();
    }
}
