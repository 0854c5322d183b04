package org.tautline.mechanics.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the extremes of a result over the sections of one member. On the lane, every section is tried. Elsewhere what the
 * traffic adds changes smoothly along an element, so a few sections tell which others are worth trying.
 *
 * <p>A result is a measure: the weights of n, vy, vz, t, my, mz, ux, uy and uz in it.
 */
public final class MemberSearch {
    /** A section is tried if it promises to be worse by this share of the range of the result. */
    private static final double PROMISE = 1e-5;

    /** The intervals of an element in which {@link #greatestChange} looks. */
    private static final int SAMPLES = 4;

    /**
     * The extremes over a member, and along it.
     *
     * @param places fractions of its length
     * @param least at each place; between the sections that were tried, what the traffic adds is interpolated
     */
    public record Along(Worst.Pair extremes, double[] places, double[] least, double[] greatest) {}

    private final List<ElementSections> elements;
    private final PositionSearch search;

    MemberSearch(List<ElementSections> elements, PositionSearch search) {
        this.elements = elements;
        this.search = search;
    }

    /** The measure that is one of the nine values alone. */
    public static double[] only(int value) {
        double[] measure = new double[Gauge.VALUES];
        measure[value] = 1;
        return measure;
    }

    private double place(int element, int cut) {
        return (element + elements.get(element).cuts.get(cut).at()) / elements.size();
    }

    /** The extremes over the sections between two fractions of the member, or at the nearest if there are none. */
    public Worst.Pair between(double[] measure, double from, double to) {
        List<Worst.Pair> found = new ArrayList<>();
        double nearest = Double.POSITIVE_INFINITY;
        for (int element = 0; element < elements.size(); element++) {
            for (int cut = 0; cut < elements.get(element).cuts.size(); cut++) {
                nearest = Math.min(nearest, outside(place(element, cut), from, to));
            }
        }
        for (int element = 0; element < elements.size(); element++) {
            for (int cut = 0; cut < elements.get(element).cuts.size(); cut++) {
                if (outside(place(element, cut), from, to) <= nearest + Gauge.SAME_PLACE / elements.size()) {
                    found.add(search.extremes(elements.get(element).effect(cut, measure), place(element, cut)));
                }
            }
        }
        return found.stream().reduce(Worst.Pair::with).orElseThrow();
    }

    /** The extreme at the section where the traffic adds most, of every few along the member. */
    public Worst greatestChange(double[] measure, int sign) {
        List<Worst> found = new ArrayList<>();
        for (int element = 0; element < elements.size(); element++) {
            ElementSections sections = elements.get(element);
            int last = sections.cuts.size() - 1;
            for (int step = 0; step <= SAMPLES; step++) {
                int cut = step * last / SAMPLES;
                found.add(search.extremes(sections.effect(cut, measure), place(element, cut))
                        .of(sign));
            }
        }
        return Collections.max(found, Comparator.comparingDouble(worst -> sign * worst.change()));
    }

    private static double outside(double place, double from, double to) {
        return Math.max(0, Math.max(from - place, place - to));
    }

    public Along along(double[] measure) {
        int count = 0;
        for (ElementSections element : elements) {
            count += element.cuts.size();
        }
        double[] places = new double[count];
        double[] least = new double[count];
        double[] greatest = new double[count];
        List<Worst.Pair> found = new ArrayList<>();
        int first = 0;
        for (int element = 0; element < elements.size(); element++) {
            Trials trials = new Trials(element, measure);
            found.add(trials.run());
            for (int cut = 0; cut < trials.count; cut++, first++) {
                places[first] = place(element, cut);
                least[first] = trials.estimate(cut, -1);
                greatest[first] = trials.estimate(cut, 1);
            }
        }
        return new Along(found.stream().reduce(Worst.Pair::with).orElseThrow(), places, least, greatest);
    }

    /** The sections of one element that have been tried for one measure. */
    private final class Trials {
        final int count;

        private final int element;
        private final ElementSections sections;
        private final double[] measure;
        private final int[] seeds;
        /** What the traffic adds at each section, downwards and upwards; NaN where it has not been tried. */
        private final double[][] changes;

        private final double[] starts;
        private final double[] at;

        Trials(int element, double[] measure) {
            this.element = element;
            this.measure = measure;
            sections = elements.get(element);
            count = sections.cuts.size();
            changes = new double[2][count];
            starts = new double[count];
            at = new double[count];
            for (int cut = 0; cut < count; cut++) {
                changes[0][cut] = Double.NaN;
                starts[cut] = sections.startValue(cut, measure);
                at[cut] = sections.cuts.get(cut).at();
            }
            seeds = seeds(Math.min(count - 1, degree()));
        }

        /** That of a polynomial which follows the change along an element with no traffic on it. */
        private int degree() {
            if (measure[6] != 0 || measure[7] != 0 || measure[8] != 0) {
                return 3;
            }
            return !sections.bends || measure[4] != 0 || measure[5] != 0 ? 2 : 1;
        }

        /** Sections at different places, as evenly spread as they come. */
        private int[] seeds(int degree) {
            int[] chosen = new int[degree + 1];
            int found = 1;
            for (int cut = 1; cut < count && found <= degree; cut++) {
                if (at[cut] >= (double) found / degree - Gauge.SAME_PLACE && at[cut] > at[chosen[found - 1]]) {
                    chosen[found++] = cut;
                }
            }
            return Arrays.copyOf(chosen, found);
        }

        Worst.Pair run() {
            Worst.Pair worst = attempt(0);
            for (int cut = 1; cut < count; cut++) {
                if (sections.isLoaded() || sections.hasSpans() || Arrays.binarySearch(seeds, cut) >= 0) {
                    worst = worst.with(attempt(cut));
                }
            }
            for (int sign = -1; sign <= 1; sign += 2) {
                for (int cut = promising(worst, sign); cut >= 0; cut = promising(worst, sign)) {
                    worst = worst.with(attempt(cut));
                }
            }
            return worst;
        }

        private Worst.Pair attempt(int cut) {
            Worst.Pair pair = search.extremes(sections.effect(cut, measure), place(element, cut));
            changes[0][cut] = pair.least().change();
            changes[1][cut] = pair.greatest().change();
            return pair;
        }

        /** The section not yet tried that promises most; −1 if none promises to be worse. */
        private int promising(Worst.Pair worst, int sign) {
            double best = sign * worst.of(sign).value()
                    + PROMISE * (worst.greatest().value() - worst.least().value());
            int found = -1;
            for (int cut = 0; cut < count; cut++) {
                double promise = Double.isNaN(changes[0][cut]) ? sign * estimate(cut, sign) : best;
                if (promise > best) {
                    best = promise;
                    found = cut;
                }
            }
            return found;
        }

        /** The worse of the polynomial through the seeds and the straight line between the nearest sections tried. */
        double estimate(int cut, int sign) {
            double[] change = changes[sign < 0 ? 0 : 1];
            if (!Double.isNaN(changes[0][cut])) {
                return starts[cut] + change[cut];
            }
            double curved = 0;
            for (int seed : seeds) {
                double term = change[seed];
                for (int other : seeds) {
                    term *= other == seed ? 1 : (at[cut] - at[other]) / (at[seed] - at[other]);
                }
                curved += term;
            }
            int before = cut;
            while (Double.isNaN(changes[0][before])) {
                before--;
            }
            int after = cut;
            while (after < count && Double.isNaN(changes[0][after])) {
                after++;
            }
            double straight = after == count || at[after] == at[before]
                    ? change[before]
                    : change[before]
                            + (change[after] - change[before]) * (at[cut] - at[before]) / (at[after] - at[before]);
            return starts[cut] + sign * Math.max(sign * curved, sign * straight);
        }
    }
}
