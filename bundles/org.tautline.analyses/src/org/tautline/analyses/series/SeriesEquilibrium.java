package org.tautline.analyses.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.beam.PeakSearch;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.series.Bridge;
import org.tautline.mechanics.series.Resultant;
import org.tautline.mechanics.series.SeriesSolution;
import org.tautline.mechanics.series.Stay;
import org.tautline.mechanics.series.Stay.Anchor;
import org.tautline.mechanics.series.StayForce;
import org.tautline.mechanics.structure.Structure;

/** The series method's answer at the structure's own nodes and members, so that it reads like any other state. */
final class SeriesEquilibrium implements Equilibrium {
    /** Enough to draw one beam as a smooth curve. */
    private static final int INTERVALS = 16;

    /** As a fraction of a beam's length. A station that lies closer to another adds nothing, and is left out. */
    private static final double LEAST_STATION_SPACING = 1e-7;

    /** The most half-waves of the shortest sine that one stretch of the search for peaks can resolve. */
    private static final int HALF_WAVES = 16;

    private final Structure structure;
    private final BridgeLayout layout;
    private final SeriesSolution solution;
    private final Bridge bridge;
    private final int terms;
    private final BitSet supported = new BitSet();

    SeriesEquilibrium(Structure structure, BridgeLayout layout, SeriesSolution solution, int terms) {
        this.terms = terms;
        this.structure = structure;
        this.layout = layout;
        this.solution = solution;
        bridge = solution.bridge();
        structure.supports().stream()
                .filter(support -> support.clearance() == 0)
                .forEach(support -> supported.set(support.node()));
    }

    private Vector3 position(int node) {
        return structure.nodes().get(node).position();
    }

    private int part(int node) {
        return layout.parts().get(node);
    }

    private double place(int node) {
        return part(node) == Anchor.DECK ? position(node).x() : position(node).z();
    }

    @Override
    public Vector3 displacement(int node) {
        return part(node) == Anchor.GROUND ? Vector3.ZERO : solution.displacement(part(node), place(node));
    }

    @Override
    public Vector3 rotation(int node) {
        return part(node) == Anchor.GROUND
                ? Vector3.ZERO
                : new Vector3(0, solution.rotation(part(node), place(node)), 0);
    }

    @Override
    public boolean isSupported(int node) {
        return supported.get(node);
    }

    @Override
    public Vector3 reactionForce(int node) {
        if (part(node) == Anchor.DECK) {
            return solution.deckReaction(place(node));
        }
        if (part(node) != Anchor.GROUND) {
            return towerReaction(node).force();
        }
        Vector3 sum = Vector3.ZERO;
        for (int stay = 0; stay < layout.stays().size(); stay++) {
            int[] ends = structure.members().get(layout.stays().get(stay)).nodes();
            if (ends[0] == node || ends[1] == node) {
                double force = solution.stays().get(stay).force();
                sum = sum.plus(bridge.stays().get(stay).chord().unit().times(ends[0] == node ? -force : force));
            }
        }
        return sum;
    }

    @Override
    public Vector3 reactionMoment(int node) {
        return part(node) < 0
                ? Vector3.ZERO
                : new Vector3(0, towerReaction(node).moment(), 0);
    }

    /** Above its foot a tower may have supports only out of the plane, and they carry nothing. */
    private Resultant towerReaction(int node) {
        boolean isFoot = place(node) == bridge.towers().get(part(node)).foot();
        return isFoot ? solution.towerReaction(part(node)) : new Resultant(Vector3.ZERO, 0);
    }

    @Override
    public boolean isActive(int member) {
        return true;
    }

    @Override
    public MemberResult result(int member) {
        int[] ends = structure.members().get(member).nodes();
        Vector3 chord = position(ends[1]).minus(position(ends[0]));
        double area = layout.areas().get(member);
        int index = Collections.binarySearch(layout.stays(), member);
        if (index < 0) {
            SectionForces start = section(ends, place(ends[0]), true);
            SectionForces end = section(ends, place(ends[1]), false);
            double greatest = Math.abs(start.n()) >= Math.abs(end.n()) ? start.n() : end.n();
            return new MemberResult.Beam(chord.length(), start, end, greatest / area);
        }
        Stay stay = bridge.stays().get(index);
        StayForce found = solution.stays().get(index);
        double force = found.force();
        double unstressed = chord.length() / (1 + stay.pretension() / (stay.elasticModulus() * area));
        double horizontal = force * Math.abs(chord.unit().x());
        boolean slack = found.modulus() == 0;
        return new MemberResult.Span(unstressed, force, force, horizontal, force, 0, force / area, slack, false);
    }

    /** The forces in a beam's own axes, just past a place or just short of it as seen from its first node. */
    private SectionForces section(int[] ends, double place, boolean justPast) {
        int part = part(ends[0]);
        boolean forward = place(ends[1]) > place(ends[0]);
        Resultant across = solution.across(part, place, forward != justPast);
        Resultant beyond = forward ? across : across.reversed();
        Vector3 x = (part == Anchor.DECK ? Vector3.X : Vector3.Z).times(forward ? 1 : -1);
        Vector3 y = Vector3.Y.times(part == Anchor.DECK && !forward ? -1 : 1);
        return new SectionForces(
                beyond.force().dot(x), 0, beyond.force().dot(x.cross(y)), 0, beyond.moment() * y.y(), 0);
    }

    @Override
    public List<Station> profile(int member) {
        int[] ends = structure.members().get(member).nodes();
        if (result(member) instanceof MemberResult.Span stay) {
            SectionForces forces = SectionForces.ofTension(stay.chordForce());
            return List.of(
                    new Station(0, position(ends[0]).plus(displacement(ends[0])), forces),
                    new Station(1, position(ends[1]).plus(displacement(ends[1])), forces));
        }
        int part = part(ends[0]);
        double from = place(ends[0]);
        double to = place(ends[1]);
        SortedMap<Double, Double> places = new TreeMap<>();
        for (int step = 0; step <= INTERVALS; step++) {
            double at = (double) step / INTERVALS;
            places.put(at, (1 - at) * from + at * to);
        }
        for (var load : solution.loads().points()) {
            double at = (load.at() - from) / (to - from);
            if (part == Anchor.DECK && at > 0 && at < 1) {
                places.put(at, load.at());
            }
        }
        for (double at : PeakSearch.placesOfPeakForces(candidates(ends))) {
            if (places.subMap(at - LEAST_STATION_SPACING, at + LEAST_STATION_SPACING)
                    .isEmpty()) {
                places.put(at, (1 - at) * from + at * to);
            }
        }
        List<Station> stations = new ArrayList<>();
        places.forEach((at, place) -> {
            Vector3 drawn =
                    position(ends[0]).times(1 - at).plus(position(ends[1]).times(at));
            Vector3 position = drawn.plus(solution.displacement(part, place));
            SectionForces before = section(ends, place, at == 0);
            SectionForces after = section(ends, place, at < 1);
            stations.add(new Station(at, position, before));
            if (!after.equals(before)) {
                stations.add(new Station(at, position, after));
            }
        });
        return stations;
    }

    @Override
    public Extremes extremes(int member) {
        return PeakSearch.extremes(candidates(structure.members().get(member).nodes()));
    }

    @Override
    public double greatest(int member, ToDoubleFunction<SectionForces> measure) {
        int[] ends = structure.members().get(member).nodes();
        double from = place(ends[0]);
        double to = place(ends[1]);
        List<Double> breaks = breaks(part(ends[0]), Math.min(from, to), Math.max(from, to));
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < breaks.size(); i++) {
            double high = breaks.get(i);
            DoubleUnaryOperator along = place -> measure.applyAsDouble(section(ends, place, place < high == from < to));
            greatest = Math.max(greatest, PeakSearch.greatest(breaks.get(i - 1), high, along));
        }
        return greatest;
    }

    /** The points of a beam at which a force or a displacement may peak. */
    private List<PeakSearch.Point> candidates(int[] ends) {
        int part = part(ends[0]);
        double from = place(ends[0]);
        double to = place(ends[1]);
        double force = solution.totalLoad().length()
                + solution.stays().stream()
                        .mapToDouble(stay -> Math.abs(stay.force()))
                        .sum();
        double span = bridge.deck().span();
        PeakSearch search = new PeakSearch(force, force * span, span);
        List<Double> breaks = breaks(part, Math.min(from, to), Math.max(from, to));
        List<PeakSearch.Point> points = new ArrayList<>();
        for (int i = 1; i < breaks.size(); i++) {
            double low = breaks.get(i - 1);
            double high = breaks.get(i);
            points.addAll(search.candidates(
                    low,
                    high,
                    place -> new PeakSearch.Point(
                            Math.abs((place - from) / (to - from)),
                            section(ends, place, place < high == from < to),
                            solution.displacement(part, place))));
        }
        return points;
    }

    /** Cuts a beam, from its lower place to its higher, into stretches along which its results are smooth. */
    private List<Double> breaks(int part, double low, double high) {
        NavigableSet<Double> breaks = new TreeSet<>(List.of(low, high));
        if (part == Anchor.DECK) {
            solution.loads().points().forEach(load -> breaks.add(load.at()));
            solution.loads().lines().forEach(load -> breaks.addAll(List.of(load.from(), load.to())));
            int count = (int) Math.ceil(terms * (high - low) / bridge.deck().span() / HALF_WAVES);
            for (int cut = 1; cut < count; cut++) {
                breaks.add(low + (high - low) * cut / count);
            }
        }
        return List.copyOf(breaks.subSet(low, true, high, true));
    }

    @Override
    public Map<String, Double> extraResults(int member) {
        return Map.of();
    }

    @Override
    public Balance balance() {
        Vector3 reaction = supported.stream().mapToObj(this::reactionForce).reduce(Vector3.ZERO, Vector3::plus);
        return new Balance(solution.totalLoad(), reaction, solution.outOfBalance());
    }
}
