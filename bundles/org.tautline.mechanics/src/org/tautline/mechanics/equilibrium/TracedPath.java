package org.tautline.mechanics.equilibrium;

import java.util.List;

/**
 * An equilibrium path, as far as it was traced.
 *
 * @param outcome its end as the one stage, or why that was not reached
 */
public record TracedPath(Outcome outcome, List<Point> points, List<Limit> limits, List<Branching> branchings) {
    /** The load factor, and the displacement that is watched. */
    public record Point(double factor, double displacement, boolean stable) {}

    /** A turn of the load factor: from rising to falling at a peak, or else the other way. */
    public record Limit(double factor, double displacement, boolean peak) {}

    /**
     * A point at which another path crosses.
     *
     * @param place where that path moves most, such as "node top along x (ux)"
     * @param followed whether that path was taken
     */
    public record Branching(double factor, double displacement, Finding place, boolean followed) {}
}
