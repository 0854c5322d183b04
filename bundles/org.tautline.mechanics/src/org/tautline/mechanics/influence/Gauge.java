package org.tautline.mechanics.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Continuous;

/**
 * Reads nine values at a cut through an element: n, vy, vz, t, my, mz, ux, uy and uz. An element that cannot be cut anywhere
 * is read between the stations of its profile.
 */
record Gauge(Continuous.Cuts cuts, Vector3 origin, Vector3 chord) {
    static final int VALUES = 9;
    static final int FIRST_DISPLACEMENT = 6;
    /** Places that are closer than this share of an element are one. */
    static final double SAME_PLACE = 1e-6;

    static Gauge of(Element law, ElementState state) {
        Continuous.Cuts cuts =
                law instanceof Continuous continuous ? continuous.cuts(state) : between(stations(law, state));
        return new Gauge(
                cuts, state.position(0).minus(state.displacement(0)), state.drawnChord(0, state.nodeCount() - 1));
    }

    /**
     * The profile, with the reported tensions at its ends, which include the load that a chain of links puts there. A cable over
     * rollers is read at the ends of its spans alone, since the stations of its profile move as it slips.
     */
    static List<Station> stations(Element law, ElementState state) {
        if (law instanceof Continuous) {
            return law.profile(state);
        }
        MemberResult result = law.report(state);
        if (!(result instanceof MemberResult.Spans several)) {
            List<Station> profile = new ArrayList<>(law.profile(state));
            if (result instanceof MemberResult.Span) {
                int last = profile.size() - 1;
                profile.set(
                        0, new Station(0, profile.get(0).position(), SectionForces.ofTension(result.tensionStart())));
                profile.set(
                        last,
                        new Station(1, profile.get(last).position(), SectionForces.ofTension(result.tensionEnd())));
            }
            return profile;
        }
        List<Station> stations = new ArrayList<>();
        int count = several.spans().size();
        for (int span = 0; span < count; span++) {
            MemberResult.Span forces = several.spans().get(span);
            stations.add(new Station(
                    (double) span / count, state.position(span), SectionForces.ofTension(forces.tensionStart())));
            stations.add(new Station(
                    (span + 1.0) / count, state.position(span + 1), SectionForces.ofTension(forces.tensionEnd())));
        }
        return stations;
    }

    private static Continuous.Cuts between(List<Station> stations) {
        return (at, past) -> {
            int next = 0;
            while (next < stations.size() - 1 && stations.get(next).at() < at - SAME_PLACE / 2) {
                next++;
            }
            while (past && next < stations.size() - 1 && stations.get(next + 1).at() <= at + SAME_PLACE / 2) {
                next++;
            }
            Station after = stations.get(next);
            return next == 0 || after.at() <= at + SAME_PLACE / 2 ? after : blend(stations.get(next - 1), after, at);
        };
    }

    private static Station blend(Station before, Station after, double at) {
        double share = (at - before.at()) / (after.at() - before.at());
        double[] one = values(before.forces(), before.position());
        double[] other = values(after.forces(), after.position());
        Arrays.setAll(one, index -> one[index] + share * (other[index] - one[index]));
        return new Station(
                at,
                Vector3.of(one, FIRST_DISPLACEMENT),
                new SectionForces(one[0], one[1], one[2], one[3], one[4], one[5]));
    }

    double[] read(double at, boolean pastPointLoad) {
        Station station = cuts.at(at, pastPointLoad);
        return values(station.forces(), station.position().minus(origin).minus(chord.times(at)));
    }

    private static double[] values(SectionForces forces, Vector3 vector) {
        return new double[] {
            forces.n(),
            forces.vy(),
            forces.vz(),
            forces.t(),
            forces.my(),
            forces.mz(),
            vector.x(),
            vector.y(),
            vector.z()
        };
    }

    static double weighted(double[] weights, double[] values) {
        double sum = 0;
        for (int index = 0; index < VALUES; index++) {
            sum += weights[index] * values[index];
        }
        return sum;
    }
}
