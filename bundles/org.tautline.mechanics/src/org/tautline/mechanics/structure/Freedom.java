package org.tautline.mechanics.structure;

import java.util.Locale;

/** The ways in which a node can move. Arrays of six values are in this order. */
public enum Freedom {
    UX,
    UY,
    UZ,
    RX,
    RY,
    RZ;

    /** The name that files and messages use. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isRotation() {
        return ordinal() >= 3;
    }

    /** Whether a structure in the XZ plane has this freedom. */
    public boolean isInPlane() {
        return this == UX || this == UZ || this == RY;
    }
}
