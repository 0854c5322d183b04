package org.tautline.mechanics.cable;

import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.structure.Divisible;
import org.tautline.mechanics.structure.Interior;
import org.tautline.mechanics.structure.Rigidities;

/** A {@link Bar} that goes slack. At exactly its unstressed length it has its taut stiffness. */
public final class StraightCable extends BilinearMember implements Divisible {
    public StraightCable(CrossSection section) {
        super(section);
    }

    @Override
    public boolean takesCompression() {
        return false;
    }

    @Override
    public Element withRigidities(Rigidities rigidities) {
        return new StraightCable(sectionWith(rigidities));
    }

    @Override
    public @Nullable Interior interior(ElementState state) {
        return CableInterior.straight(this, section, state);
    }
}
