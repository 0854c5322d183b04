package org.tautline.mechanics.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.erection.Standing;

/**
 * The sections of one element at which extremes are sought, and how what is read there changes with the element's nodes and
 * with a load on it. Both are differenced within the element, so they hold for any type.
 */
final class ElementSections {
    /** Of the element's length, or in radians. */
    private static final double STEP = 1e-7;

    /** A cut at a fraction of the element, just before or just beyond a point load of the start state. */
    record Cut(double at, boolean past) {}

    /** The element after one freedom of one of its nodes has moved by a step. */
    private record Nudged(int freedom, double step, Gauge gauge) {}

    final List<Cut> cuts = new ArrayList<>();
    final boolean bends;

    private final UnitResponses responses;
    private final int element;
    private final int[] nodes;
    private final Gauge start;
    private final List<Nudged> nudged = new ArrayList<>();
    private final double[][] startValues;
    /** By cut, then by freedom; each is worked out when it is first needed. */
    private final Map<Integer, double[][]> gradients = new HashMap<>();

    private final double[] places;
    /** By cut and by the place of the unit load; empty unless the traffic runs on this element. */
    private final List<double[][]> loadAhead = new ArrayList<>();

    private final List<double[]> loadJustBehind = new ArrayList<>();
    private final int[] placeOfCut;

    /** Its cuts are the stations of its profile, and some further places. */
    ElementSections(
            Standing standing, UnitResponses responses, int element, @Nullable LaneElement onLane, double[] further) {
        this.responses = responses;
        this.element = element;
        nodes = standing.dofs().mesh.elements[element].nodes();
        Element law = standing.dofs().law(element);
        ElementState state = standing.configuration().stateOf(element, standing.loading());
        bends = law.hasRotations();
        start = Gauge.of(law, state);
        chooseCuts(Gauge.stations(law, state), further);
        startValues = cuts.stream().map(cut -> start.read(cut.at, cut.past)).toArray(double[][]::new);
        places = cuts.stream().mapToDouble(Cut::at).distinct().toArray();
        placeOfCut = cuts.stream()
                .mapToInt(cut -> Arrays.binarySearch(places, cut.at))
                .toArray();
        for (int local = 0; local < nodes.length; local++) {
            for (int own = 0; own < (bends ? 6 : 3); own++) {
                nudge(law, state, local, own);
            }
        }
        if (onLane != null && onLane.carriesLoad()) {
            load(law, onLane);
        }
    }

    private void chooseCuts(List<Station> stations, double[] further) {
        for (Station station : stations) {
            boolean repeated = !cuts.isEmpty() && station.at() - cuts.get(cuts.size() - 1).at <= Gauge.SAME_PLACE;
            if (!repeated) {
                cuts.add(new Cut(station.at() >= 1 - Gauge.SAME_PLACE ? 1 : station.at(), false));
            } else if (!cuts.get(cuts.size() - 1).past) {
                cuts.add(new Cut(cuts.get(cuts.size() - 1).at, true));
            }
        }
        for (double at : further) {
            if (cuts.stream().allMatch(cut -> Math.abs(cut.at - at) > Gauge.SAME_PLACE)) {
                cuts.add(new Cut(at, false));
            }
        }
        cuts.sort(Comparator.comparingDouble(Cut::at));
    }

    private void nudge(Element law, ElementState state, int local, int own) {
        int freedom = 6 * nodes[local] + own;
        if (responses.moves(freedom)) {
            double step = own < 3 ? STEP * state.unstressedLength() : STEP;
            ElementState moved = state.copy();
            if (own < 3) {
                moved.move(local, Vector3.axis(own).times(step));
            } else {
                moved.turn(local, Vector3.axis(own - 3).times(step));
            }
            nudged.add(new Nudged(freedom, step, Gauge.of(law, moved)));
        }
    }

    private void load(Element law, LaneElement onLane) {
        cuts.forEach(cut -> {
            loadAhead.add(new double[places.length][]);
            loadJustBehind.add(new double[0]);
        });
        for (int place = 0; place < places.length; place++) {
            double size = onLane.trialLoad();
            Gauge with = Gauge.of(law, onLane.loaded(places[place], size));
            Gauge without = onLane.feelsPlaceOfLoad() ? Gauge.of(law, onLane.loaded(places[place], -size)) : start;
            for (int index = 0; index < cuts.size(); index++) {
                Cut cut = cuts.get(index);
                boolean here = placeOfCut[index] == place;
                boolean past = cut.past && !here;
                double[] before = without == start && !here ? startValues[index] : without.read(cut.at, past);
                loadAhead.get(index)[place] = rate(with.read(cut.at, past), before, onLane.trialRange());
                if (here) {
                    loadJustBehind.set(
                            index, rate(with.read(cut.at, true), without.read(cut.at, true), onLane.trialRange()));
                }
            }
        }
    }

    private static double[] rate(double[] after, double[] before, double step) {
        for (int index = 0; index < after.length; index++) {
            after[index] = (after[index] - before[index]) / step;
        }
        return after;
    }

    boolean isLoaded() {
        return !loadAhead.isEmpty();
    }

    boolean hasSpans() {
        return nodes.length > 2;
    }

    double startValue(int cut, double[] measure) {
        return Gauge.weighted(measure, startValues[cut]);
    }

    /** A weighted sum of the nine values at a cut. */
    Effect effect(int index, double[] measure) {
        Cut cut = cuts.get(index);
        double[][] gradient = gradients.computeIfAbsent(
                index,
                key -> nudged.stream()
                        .map(one -> rate(one.gauge.read(cut.at, cut.past), startValues[index], one.step))
                        .toArray(double[][]::new));
        double[][] rows = new double[gradient.length][];
        double[] weights = new double[gradient.length];
        for (int term = 0; term < rows.length; term++) {
            rows[term] = responses.movement(nudged.get(term).freedom);
            weights[term] = Gauge.weighted(measure, gradient[term]);
        }
        return new Effect(
                startValue(index, measure),
                rows,
                weights,
                isLoaded() ? own(index, measure) : null,
                reading(element, cut, measure));
    }

    private Effect.Own own(int cut, double[] measure) {
        double[] after = new double[places.length];
        for (int place = 0; place < after.length; place++) {
            after[place] = Gauge.weighted(measure, loadAhead.get(cut)[place]);
        }
        double[] before = after.clone();
        before[placeOfCut[cut]] = Gauge.weighted(measure, loadJustBehind.get(cut));
        return new Effect.Own(element, places, before, after);
    }

    private static ToDoubleFunction<Equilibrium> reading(int element, Cut cut, double[] measure) {
        return state -> {
            Standing solved = Standing.of(state);
            return Gauge.weighted(
                    measure,
                    solved.configuration()
                            .ask(
                                    element,
                                    solved.loading(),
                                    (law, own) -> Gauge.of(law, own).read(cut.at, cut.past)));
        };
    }
}
