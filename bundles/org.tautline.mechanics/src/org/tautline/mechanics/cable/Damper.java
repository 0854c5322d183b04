package org.tautline.mechanics.cable;

import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Viscous;

/** A linear viscous damper. It has no force at rest; the analyses of motion add the force that its rate gives. */
public record Damper(double coefficient) implements Viscous {
    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        // The response arrives zeroed.
    }

    @Override
    public MemberResult report(ElementState state) {
        return new MemberResult.Span(state.unstressedLength(), 0, 0, 0, 0, 0, 0, false, false);
    }

    /** At rest it pushes no more than it pulls, so it joins no frame and cannot snap through. */
    @Override
    public boolean takesCompression() {
        return false;
    }

    @Override
    public Vector3 totalLoad(ElementState state) {
        return Vector3.ZERO;
    }
}
