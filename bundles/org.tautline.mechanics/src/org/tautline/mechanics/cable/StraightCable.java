package org.tautline.mechanics.cable;

import org.tautline.mechanics.CrossSection;

/** A {@link Bar} that goes slack. At exactly its unstressed length it has its taut stiffness. */
public final class StraightCable extends BilinearMember {
    public StraightCable(CrossSection section) {
        super(section);
    }

    @Override
    public boolean takesCompression() {
        return false;
    }
}
