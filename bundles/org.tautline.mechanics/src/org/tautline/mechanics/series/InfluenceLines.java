package org.tautline.mechanics.series;

import java.util.List;

/**
 * What a unit downward load does as it moves along the deck of the linear bridge, with every stay working.
 *
 * @param stayForces for each stay, its force with the load at each place
 * @param deflections for each watched place, its deflection, positive upward, with the load at each place
 */
public record InfluenceLines(double[][] stayForces, double[][] deflections) {
    /**
     * Moves the load over the deck.
     *
     * @param places the values of x where the load is put
     * @param watched the values of x whose deflections are wanted
     */
    public static InfluenceLines of(
            Bridge bridge, int terms, List<Double> places, List<Double> watched, Runnable checkpoint)
            throws SeriesFailure {
        Frame frame = new Frame(bridge, terms);
        StayEquations equations = new FlexibilityMethod(frame);
        double[] stiffness =
                bridge.stays().stream().mapToDouble(Stay::linearStiffness).toArray();
        double[][] stayForces = new double[stiffness.length][places.size()];
        double[][] deflections = new double[watched.size()][places.size()];
        for (int place = 0; place < places.size(); place++) {
            checkpoint.run();
            if (bridge.deck().isSupportedAt(places.get(place))) {
                continue;
            }
            double[] work = new double[terms];
            Sums.addTo(work, -1, frame.deck().sines(places.get(place)));
            double[] forces = equations.solve(stiffness, frame.stretch(work, new double[stiffness.length]));
            for (int stay = 0; stay < forces.length; stay++) {
                stayForces[stay][place] = forces[stay];
            }
            SineDeck.Shape shape = frame.bend(work, forces);
            for (int point = 0; point < watched.size(); point++) {
                deflections[point][place] = frame.deck().deflection(shape, watched.get(point));
            }
        }
        return new InfluenceLines(stayForces, deflections);
    }
}
