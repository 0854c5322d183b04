package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.beam.PeakSearch.Point;

/**
 * The deflected curve of a beam and its section forces, at any place along it. The curve is the integral of the slope.
 * The moments come from statics on that curve, not from its curvature, so they have their true kinks under point loads.
 * Vectors are in the axes of the {@link ChordFrame} until they are given out.
 */
final class DeflectedAxis {
    /** Over the beam's length. A station this close to another would only crowd it. */
    private static final double CROWDED = 1e-7;

    /** A stretch between two changes of loading. The series are x, y and z of the deflection, then of the moment. */
    private record Stretch(double from, double to, List<Chebyshev> integrals) {
        Vector3 vector(int first, double at) {
            return new Vector3(
                    integrals.get(first).at(at),
                    integrals.get(first + 1).at(at),
                    integrals.get(first + 2).at(at));
        }
    }

    private static final int DEFLECTION = 0;
    private static final int MOMENT = 3;

    private final BentBeam beam;
    private final ElementState state;
    private final double roll;
    private final SpanLoads loads;
    private final SectionTurn turn;
    private final Vector3 startForce;
    private final Vector3 startDisplacement;
    private final List<Stretch> stretches = new ArrayList<>();
    private final PeakSearch search;

    /** What the integrals leave open at the far end. It is spread linearly along the beam. */
    private final Vector3 displacementGap;

    private final Vector3 momentGap;

    /** Section forces are given in the beam's axes after a further {@code roll}. */
    DeflectedAxis(BentBeam beam, ElementState state, double roll) {
        this.beam = beam;
        this.state = state;
        this.roll = roll;
        loads = new SpanLoads(state.loads(), beam.section().material().weight());
        turn = new SectionTurn(beam);
        startForce = beam.localForce(0);
        startDisplacement = state.displacement(0);
        SortedSet<Double> ends = loads.breaks();
        ends.add(1.0);
        ends.remove(0.0);
        double length = beam.length();
        double force = startForce.length() + loads.size(state.unstressedLength());
        double moment = force * length
                + beam.localMoment(0).length()
                + beam.localMoment(1).length();
        double[] negligible = {length, length, length, moment, moment, moment};
        for (int i = 0; i < negligible.length; i++) {
            // The rates are kept finer than the search resolves, so that it sees no error of theirs.
            negligible[i] *= PeakSearch.RESOLUTION / 100;
        }
        double[] reached = new double[negligible.length];
        beam.localMoment(0).times(-1).copyTo(reached, MOMENT);
        double from = 0;
        for (double to : ends) {
            stretches.add(integrate(from, to, reached, negligible));
            from = to;
        }
        Vector3 ownMovement = state.displacement(1).minus(state.displacement(0));
        displacementGap = ownMovement.minus(beam.toGlobal(Vector3.of(reached, DEFLECTION)));
        momentGap = beam.localMoment(1).minus(Vector3.of(reached, MOMENT));
        double movement = state.displacement(0).length() + ownMovement.length();
        search = new PeakSearch(force + moment / length, moment, length + movement);
    }

    /** Integrates on from the values {@code reached}, and leaves there the values at the end of the stretch. */
    private Stretch integrate(double from, double to, double[] reached, double[] negligible) {
        List<Chebyshev> integrals = new ArrayList<>();
        for (Chebyshev rate : Chebyshev.fit(from, to, at -> rates(at, at < to), negligible)) {
            Chebyshev integral = rate.integral(reached[integrals.size()]);
            reached[integrals.size()] = integral.at(to);
            integrals.add(integral);
        }
        return new Stretch(from, to, integrals);
    }

    /** The derivatives of the deflection and of the moment. A slope also draws the axis in along the chord. */
    private double[] rates(double at, boolean pastPointLoad) {
        Vector3 force = force(at, pastPointLoad);
        Vector3 turned = turn.at(at);
        BeamSection section = beam.section();
        double y = section.bendingZ() > 0 ? slope(turned.y(), force.y(), force.x(), section.shearY()) : 0;
        double z = section.bendingY() > 0 ? slope(turned.z(), force.z(), force.x(), section.shearZ()) : 0;
        double length = beam.length();
        return new double[] {
            -length * (y * y + z * z) / 2,
            length * y,
            length * z,
            length * (z * force.y() - y * force.z()),
            length * (force.z() - z * force.x()),
            length * (y * force.x() - force.y())
        };
    }

    /**
     * The slope of the axis against the chord in one plane. The shear strain comes from the section force at that place,
     * and not from the shapes, so it has its true jump under a point load.
     */
    private double slope(double turned, double shear, double tension, double shearRigidity) {
        return shearRigidity > 0
                ? turned + (shear - tension * turned) / (shearRigidity * beam.unstressed() / beam.length() + tension)
                : turned;
    }

    private Vector3 force(double at, boolean pastPointLoad) {
        Vector3 load = beam.toLocal(loads.upTo(at, pastPointLoad, state.unstressedLength()));
        return new Vector3(-startForce.x() - load.x(), -startForce.y() - load.y(), -startForce.z() - load.z());
    }

    private Point point(Stretch stretch, double at, boolean pastPointLoad) {
        if (at == 0 || at == 1) {
            // At the nodes the values are known with no error of integration.
            int node = (int) at;
            boolean inside = loads.hasPointLoadAt(at) && pastPointLoad == (node == 0);
            Vector3 moment = beam.localMoment(node).times(2 * node - 1);
            SectionForces forces = inside
                    ? beam.inSection(at, beam.endTurn(node), roll, force(at, pastPointLoad), moment)
                    : beam.endForces(node, roll);
            return new Point(at, forces, state.displacement(node));
        }
        Vector3 moment = stretch.vector(MOMENT, at).plus(momentGap.times(at));
        return new Point(
                at,
                beam.inSection(at, turn.at(at), roll, force(at, pastPointLoad), moment),
                startDisplacement
                        .plus(beam.toGlobal(stretch.vector(DEFLECTION, at)))
                        .plus(displacementGap.times(at)));
    }

    private Point point(double at, boolean pastPointLoad) {
        int index = stretches.size() - 1;
        while (stretches.get(index).from > at) {
            index--;
        }
        return point(stretches.get(index), at, pastPointLoad);
    }

    Vector3 displacementAt(double at) {
        return point(at, false).displacement();
    }

    /** The section's axes, in global ones. */
    Axes axesAt(double at) {
        return beam.axes(at, turn.at(at));
    }

    private List<Point> candidates() {
        List<Point> points = new ArrayList<>();
        if (loads.hasPointLoadAt(0) || loads.hasPointLoadAt(1)) {
            points.addAll(List.of(point(0, false), point(1, true)));
        }
        for (Stretch stretch : stretches) {
            points.addAll(search.candidates(stretch.from, stretch.to, at -> point(stretch, at, at < stretch.to)));
        }
        return points;
    }

    double greatest(ToDoubleFunction<SectionForces> measure) {
        double greatest = Math.max(
                measure.applyAsDouble(point(0, false).forces()),
                measure.applyAsDouble(point(1, true).forces()));
        for (Stretch stretch : stretches) {
            DoubleUnaryOperator along = at ->
                    measure.applyAsDouble(point(stretch, at, at < stretch.to).forces());
            greatest = Math.max(greatest, PeakSearch.greatest(stretch.from, stretch.to, along));
        }
        return greatest;
    }

    Extremes extremes() {
        return PeakSearch.extremes(candidates());
    }

    /**
     * Evenly spaced stations, one where each line load starts or stops, one on each side of a point load, and one
     * wherever a section force has its least or its greatest value.
     */
    List<Station> stations(int intervals) {
        SortedSet<Double> places = loads.breaks();
        places.add(0.0);
        places.add(1.0);
        for (int step = 1; step < intervals; step++) {
            addUnlessCrowded(places, (double) step / intervals);
        }
        PeakSearch.placesOfPeakForces(candidates()).forEach(at -> addUnlessCrowded(places, at));
        List<Station> stations = new ArrayList<>();
        for (double at : places) {
            stations.add(station(point(at, false)));
            if (loads.hasPointLoadAt(at)) {
                stations.add(station(point(at, true)));
            }
        }
        return stations;
    }

    private static void addUnlessCrowded(SortedSet<Double> places, double at) {
        if (places.subSet(at - CROWDED, at + CROWDED).isEmpty()) {
            places.add(at);
        }
    }

    Station station(double at, boolean pastPointLoad) {
        return station(point(at, pastPointLoad));
    }

    private Station station(Point point) {
        Vector3 fromStart = point.displacement().minus(state.displacement(0));
        Vector3 position =
                state.position(0).plus(state.drawnChord(0, 1).times(point.at())).plus(fromStart);
        return new Station(point.at(), position, point.forces());
    }
}
