package org.tautline.mechanics.series;

import java.util.List;
import org.tautline.mechanics.Vector3;

/**
 * A straight stay.
 *
 * @param weight per length; it counts only in Ernst's modulus
 * @param pretension its force while the deck and the towers are undeformed
 */
public record Stay(Anchor start, Anchor end, double elasticModulus, double area, double weight, double pretension) {
    /**
     * Where a stay ends.
     *
     * @param part the index of a tower, or {@link #DECK} or {@link #GROUND}
     */
    public record Anchor(int part, Vector3 position) {
        public static final int DECK = -1;
        public static final int GROUND = -2;
    }

    /** What a unit tension in a stay puts on one of its anchors. */
    record Pull(int part, Vector3 position, Vector3 direction) {}

    public Vector3 chord() {
        return end.position.minus(start.position);
    }

    /** EA/l. */
    double linearStiffness() {
        return elasticModulus * area / chord().length();
    }

    List<Pull> pulls() {
        Vector3 along = chord().unit();
        return List.of(new Pull(start.part, start.position, along), new Pull(end.part, end.position, along.times(-1)));
    }

    boolean sags() {
        return weight != 0 && chord().x() != 0;
    }

    /** Ernst's modulus E / (1 + (γ l cos θ)² E / 12σ³). A stay that sags has none without tension. */
    double ernstModulus(double force, double length) {
        if (!sags()) {
            return elasticModulus;
        }
        double across = weight / area * length * chord().unit().x();
        double stress = Math.max(force, 0) / area;
        double firmness = 12 * stress * stress * stress;
        return elasticModulus * firmness / (firmness + across * across * elasticModulus);
    }

    /** For a negative stretch, F = pretension + k(F) × stretch has one root, between zero and the pretension. */
    double forceWhenShortened(double stretch) {
        double length = chord().length() + stretch;
        double low = 0;
        double high = pretension;
        for (double force = high / 2; force > low && force < high; force = (low + high) / 2) {
            if (force < pretension + ernstModulus(force, length) * area / length * stretch) {
                low = force;
            } else {
                high = force;
            }
        }
        return high;
    }
}
