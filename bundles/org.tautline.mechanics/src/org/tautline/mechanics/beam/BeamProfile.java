package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;

/**
 * The deflected curve of a beam and its section forces. The moments come from statics on that curve, not from its
 * curvature, so they have their true kinks under point loads.
 */
final class BeamProfile {
    private static final Legendre.Rule RULE = Legendre.rule(8);

    /** An evenly spaced station this close to a load's own would only crowd it. */
    private static final double CROWDED = 1e-9;

    private final BentBeam beam;
    private final ElementState state;
    private final double roll;

    /** Section forces are given in the beam's axes after a further {@code roll}. */
    BeamProfile(BentBeam beam, ElementState state, double roll) {
        this.beam = beam;
        this.state = state;
        this.roll = roll;
    }

    SectionForces start() {
        return inSection(0, beam.force(0).times(-1), beam.moment(0).times(-1));
    }

    SectionForces end() {
        return inSection(1, beam.force(1), beam.moment(1));
    }

    /** Evenly spaced stations, one where each line load starts or stops, and one on each side of a point load. */
    List<Station> stations(int intervals) {
        SortedSet<Double> places = beam.loads().breaks();
        for (int step = 1; step < intervals; step++) {
            double at = (double) step / intervals;
            if (places.subSet(at - CROWDED, at + CROWDED).isEmpty()) {
                places.add(at);
            }
        }
        places.add(0.0);
        places.add(1.0);
        List<Cut> cuts = new ArrayList<>();
        Cut last = new Cut(0, Vector3.ZERO, beam.moment(0).times(-1));
        for (double at : places) {
            last = advance(last, at);
            cuts.add(last);
        }
        // What the integrals leave open at the far end is the part that is linear along the chord.
        Vector3 offsetRate = state.chord(0, 1).minus(last.offset());
        Vector3 momentRate = beam.moment(1).minus(last.moment());
        List<Station> stations = new ArrayList<>();
        for (Cut cut : cuts) {
            double at = cut.at();
            Vector3 position = state.position(0).plus(cut.offset()).plus(offsetRate.times(at));
            Vector3 moment = cut.moment().plus(momentRate.times(at));
            stations.add(new Station(at, position, inSection(at, force(at, false), moment)));
            if (beam.loads().hasPointLoadAt(at)) {
                stations.add(new Station(at, position, inSection(at, force(at, true), moment)));
            }
        }
        return stations;
    }

    private record Cut(double at, Vector3 offset, Vector3 moment) {}

    private Cut advance(Cut from, double to) {
        Vector3 offset = from.offset();
        Vector3 moment = from.moment();
        double width = to - from.at();
        for (int point = 0; point < RULE.points().length; point++) {
            double at = from.at() + width * RULE.points()[point];
            double piece = width * RULE.weights()[point] * beam.length();
            Vector3 slope = beam.slope(at);
            offset = offset.plus(
                    slope.minus(beam.along().times(slope.dot(slope) / 2)).times(piece));
            moment = moment.minus(
                    beam.along().plus(slope).cross(force(at, false)).times(piece));
        }
        return new Cut(to, offset, moment);
    }

    private Vector3 force(double at, boolean pastPointLoad) {
        return beam.force(0)
                .plus(beam.loads().upTo(at, pastPointLoad, state.unstressedLength()))
                .times(-1);
    }

    private SectionForces inSection(double at, Vector3 force, Vector3 moment) {
        Axes axes = beam.axes(at).rolled(roll);
        Vector3 x = axes.x();
        Vector3 y = axes.y();
        Vector3 z = axes.z();
        return new SectionForces(force.dot(x), force.dot(y), force.dot(z), moment.dot(x), moment.dot(y), moment.dot(z));
    }
}
