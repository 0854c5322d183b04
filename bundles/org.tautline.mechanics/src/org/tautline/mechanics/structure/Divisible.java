package org.tautline.mechanics.structure;

import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;

/** A cable or a beam that can be cut at its static shape, so that it can vibrate or buckle between its nodes. */
public interface Divisible extends Element {
    /** What lies between the nodes in a balanced state, which it keeps; null if that has no shape, as when slack. */
    @Nullable
    Interior interior(ElementState state);

    /** The same for small vibration, in which nothing yields: a polygon gives way to the curve that it stands for. */
    default @Nullable Interior smoothInterior(ElementState state) {
        return interior(state);
    }
}
