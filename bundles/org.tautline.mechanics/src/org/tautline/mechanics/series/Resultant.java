package org.tautline.mechanics.series;

import org.tautline.mechanics.Vector3;

/** A force in the XZ plane, and a moment about global Y. */
public record Resultant(Vector3 force, double moment) {
    public Resultant reversed() {
        return new Resultant(Vector3.ZERO.minus(force), 0 - moment);
    }
}
