package org.tautline.mechanics.series;

import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * A deck whose deflection is w(x) = Σ aₘ sin(mπx/L), positive upward, with x from its start. Least potential energy
 * gives aₘ = Qₘ / (EI (mπ/L)⁴ L/2), where Qₘ is the work of the loads on that sine. The piers' reactions are further
 * loads, of the size that leaves no deflection at the piers. These are the paper's Eqs. 2 to 7.
 */
final class SineDeck {
    /** Below this half phase, (sin h − h cos h) / h² loses more digits than its two-term series. */
    private static final double SMALL_PHASE = 1e-2;

    private final Bridge.Deck deck;
    private final double[] compliance;
    private final double[][] pierSines;
    private final PositiveSystem piers;

    /** The amplitudes aₘ, and the upward reaction of each pier. */
    record Shape(double[] amplitudes, double[] pierReactions) {}

    SineDeck(Bridge.Deck deck, int terms) throws SeriesFailure {
        this.deck = deck;
        compliance = new double[terms];
        for (int term = 0; term < terms; term++) {
            compliance[term] = 2 / (deck.bendingStiffness() * Math.pow(wave(term), 4) * deck.span());
        }
        List<Double> places = deck.piers();
        pierSines = new double[places.size()][];
        DMatrixRMaj flexibility = new DMatrixRMaj(places.size(), places.size());
        for (int pier = 0; pier < places.size(); pier++) {
            pierSines[pier] = sines(places.get(pier));
            double[] unit = amplitudes(pierSines[pier]);
            for (int other = 0; other <= pier; other++) {
                flexibility.set(pier, other, Sums.dot(unit, pierSines[other]));
                flexibility.set(other, pier, flexibility.get(pier, other));
            }
        }
        piers = new PositiveSystem(
                flexibility,
                "A series of " + terms + " terms cannot tell the deck's supports apart. Give the analysis more terms.");
    }

    private double wave(int term) {
        return (term + 1) * Math.PI / deck.span();
    }

    /** The value of every sine at a place, which is also the work of a unit force there. */
    double[] sines(double x) {
        double[] sines = new double[compliance.length];
        double phase = wave(0) * (x - deck.from());
        double stepSine = Math.sin(phase);
        double stepCosine = Math.cos(phase);
        double sine = 0;
        double cosine = 1;
        for (int term = 0; term < sines.length; term++) {
            sines[term] = sine * stepCosine + cosine * stepSine;
            cosine = cosine * stepCosine - sine * stepSine;
            sine = sines[term];
        }
        return sines;
    }

    /** Qₘ for every term. */
    double[] work(DeckLoads loads) {
        double[] work = new double[compliance.length];
        for (DeckLoads.Point load : loads.points()) {
            Sums.addTo(work, load.force(), sines(load.at()));
        }
        for (DeckLoads.Line load : loads.lines()) {
            double half = (load.to() - load.from()) / 2;
            double middle = load.from() + half - deck.from();
            for (int term = 0; term < work.length; term++) {
                double h = wave(term) * half;
                double even = Math.sin(h) / h;
                double odd = h < SMALL_PHASE ? h / 3 * (1 - h * h / 10) : (even - Math.cos(h)) / h;
                work[term] += half * (load.start() + load.end()) * even * Math.sin(wave(term) * middle)
                        + half * (load.end() - load.start()) * odd * Math.cos(wave(term) * middle);
            }
        }
        return work;
    }

    /** The deck on its piers under loads that do this work. */
    Shape bend(double[] work) {
        double[] amplitudes = amplitudes(work);
        double[] gaps = new double[pierSines.length];
        for (int pier = 0; pier < gaps.length; pier++) {
            gaps[pier] = -Sums.dot(amplitudes, pierSines[pier]);
        }
        double[] reactions = piers.solve(gaps);
        for (int pier = 0; pier < gaps.length; pier++) {
            Sums.addTo(amplitudes, reactions[pier], amplitudes(pierSines[pier]));
        }
        return new Shape(amplitudes, reactions);
    }

    private double[] amplitudes(double[] work) {
        return Sums.scaled(compliance, work);
    }

    /** At a support the series sums to round-off, which is given as the zero that it stands for. */
    double deflection(Shape shape, double x) {
        return deck.isSupportedAt(x) ? 0 : Sums.dot(shape.amplitudes, sines(x));
    }

    double slope(Shape shape, double x) {
        double slope = 0;
        for (int term = 0; term < compliance.length; term++) {
            slope += shape.amplitudes[term] * wave(term) * Math.cos(wave(term) * (x - deck.from()));
        }
        return slope;
    }
}
