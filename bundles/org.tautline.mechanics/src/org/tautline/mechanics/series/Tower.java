package org.tautline.mechanics.series;

import java.util.List;

/** An upright cantilever, as lifts from its clamped foot to its top. */
public record Tower(List<Lift> lifts) {
    /** A part with one section, between two values of z. Its weight is per length. */
    public record Lift(double bottom, double top, double bendingStiffness, double weight) {}

    public Tower {
        lifts = List.copyOf(lifts);
    }

    /** The z of its foot. */
    public double foot() {
        return lifts.get(0).bottom;
    }

    /**
     * The sway at one level under a unit force at another: ∫ (level − z)(loaded − z) / EI dz up to the lower of the
     * two. With one section this is the paper's Eq. 12, with its heights in the order that it needs.
     */
    double sway(double level, double loaded) {
        double sum = 0;
        for (Lift lift : lifts) {
            double height = Math.min(lift.top, Math.min(level, loaded)) - lift.bottom;
            if (height > 0) {
                double middle = lift.bottom + height / 2;
                sum += height * ((level - middle) * (loaded - middle) + height * height / 12) / lift.bendingStiffness;
            }
        }
        return sum;
    }

    /** The derivative of {@link #sway} to the level. */
    double lean(double level, double loaded) {
        double sum = 0;
        for (Lift lift : lifts) {
            double height = Math.min(lift.top, Math.min(level, loaded)) - lift.bottom;
            if (height > 0) {
                sum += height * (loaded - lift.bottom - height / 2) / lift.bendingStiffness;
            }
        }
        return sum;
    }
}
