package org.tautline.solver.results;

import java.util.List;

/**
 * What the series method gives beside its one stage.
 *
 * @param deck points from the deck's start to its end
 * @param comparedWith the id of the static analysis that {@link Stay#staticForce} comes from; empty if there is none
 */
public record SeriesResult(
        List<DeckPoint> deck, List<Tower> towers, List<Stay> stays, String comparedWith, List<InfluenceLine> lines) {
    /** The deck's deflection, positive upward, and its moment {@code my} at the global coordinate x. */
    public record DeckPoint(double x, double deflection, double moment) {}

    /** The sway along X of a tower's top node. */
    public record Tower(int node, double sway) {}

    /**
     * One stay.
     *
     * @param staticForce its force in the static analysis that is compared with; NaN if there is none
     */
    public record Stay(int member, double force, double effectiveModulus, double staticForce) {
        /** By how many percent the series force is above the static one. */
        public double differencePercent() {
            return 100 * (force - staticForce) / Math.abs(staticForce);
        }
    }

    /**
     * A stay's force or a deck node's deflection under a unit downward load at each of the deck's points.
     *
     * @param index of the stay in the members, or of the node
     */
    public record InfluenceLine(boolean ofStay, int index, List<Double> values) {
        public InfluenceLine {
            values = List.copyOf(values);
        }
    }

    public SeriesResult {
        deck = List.copyOf(deck);
        towers = List.copyOf(towers);
        stays = List.copyOf(stays);
        lines = List.copyOf(lines);
    }
}
