package org.tautline.mechanics.cable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.chain.Joints;
import org.tautline.mechanics.cable.span.CatenarySpan;
import org.tautline.mechanics.cable.span.Span;
import org.tautline.mechanics.structure.GaussRule;
import org.tautline.mechanics.structure.Interior;

/**
 * A cable between its nodes, as a row of {@link CableStretch}es. It is cut into catenaries where it sags and into
 * straight cables elsewhere, which are in balance as they stand.
 */
class CableInterior implements Interior {
    /** The stretches must reach the last node to this share of the length, or they are not the cable's shape. */
    private static final double CLOSES = 1e-6;

    /** A straight cable whose strain is below this is taut only by round-off. */
    private static final double NO_STRAIN = 1e-12;

    private static final int LENGTH_CORRECTIONS = 8;

    final List<CableStretch> stretches;
    final ElementState state;

    CableInterior(List<CableStretch> stretches, ElementState state) {
        this.stretches = stretches;
        this.state = state;
    }

    /** Null if the cable is slack somewhere, or folded. */
    private static @Nullable Interior of(List<CableStretch> stretches, ElementState state) {
        return reaches(stretches, state.chord(0, 1)) ? new CableInterior(stretches, state) : null;
    }

    static boolean reaches(List<CableStretch> stretches, Vector3 chord) {
        Vector3 gap = chord;
        double length = 0;
        for (CableStretch stretch : stretches) {
            double least = stretch.sags() ? 0 : NO_STRAIN * stretch.section().axialStiffness();
            if (!(stretch.tension().applyAsDouble(0.5) > least)) {
                return false;
            }
            gap = gap.minus(stretch.curve().offset(1));
            length += stretch.length();
        }
        return gap.length() <= CLOSES * length;
    }

    /** A cable that stays straight whatever its load. */
    static @Nullable Interior straight(Element law, CrossSection section, ElementState state) {
        double tension = law.report(state).tensionStart();
        return of(
                List.of(CableStretch.straight(0, 1, section, state.unstressedLength(), state.chord(0, 1), tension)),
                state);
    }

    /** A chain of straight cables, whose profile has a station at each end of each. */
    static @Nullable Interior chain(Element law, DoubleFunction<CrossSection> sectionAt, ElementState state) {
        List<Station> stations = law.profile(state);
        List<CableStretch> stretches = new ArrayList<>();
        for (int index = 1; index < stations.size(); index++) {
            Station first = stations.get(index - 1);
            Station last = stations.get(index);
            if (last.at() > first.at()) {
                stretches.add(CableStretch.straight(
                        first.at(),
                        last.at(),
                        sectionAt.apply((first.at() + last.at()) / 2),
                        (last.at() - first.at()) * state.unstressedLength(),
                        last.position().minus(first.position()),
                        (first.forces().n() + last.forces().n()) / 2));
            }
        }
        return of(stretches, state);
    }

    /** Catenaries from one point load to the next. */
    static @Nullable Interior catenary(Element law, CrossSection section, ElementState state) {
        MemberLoads loads = state.loads();
        Vector3 load = loads.withWeight(section.weight());
        Vector3 start = forces(law, state).force(0).times(-1);
        Joints joints = Joints.of(1, List.of(), loads);
        List<CableStretch> stretches = new ArrayList<>();
        for (int link = 0; link < joints.links(); link++) {
            double from = joints.at(link);
            Vector3 tension = start.minus(load.times(from * state.unstressedLength()));
            for (MemberLoads.Point point : loads.points()) {
                if (point.at() < from + joints.share(link) / 2) {
                    tension = tension.minus(point.force());
                }
            }
            double length = joints.share(link) * state.unstressedLength();
            stretches.add(CableStretch.hanging(
                    from, joints.at(link + 1), section, length, tension, load, Span.expansion(section, loads)));
        }
        return of(stretches, state);
    }

    /** The catenary that has the same force along the chord as a cable of a shallow-sag theory. */
    static @Nullable Interior shallow(Element law, CrossSection section, ElementState state) {
        Vector3 along = state.chord(0, 1).unit();
        ElementResponse ends = forces(law, state);
        MemberResult result = law.report(state);
        double force = law instanceof AxialMember
                ? result.tensionStart()
                : ends.force(1).minus(ends.force(0)).dot(along) / 2;
        Span span = new CatenarySpan();
        span.set(section, state, 0);
        double length = state.unstressedLength();
        span.solve(length, 0);
        for (int step = 0; step < LENGTH_CORRECTIONS && force > 0; step++) {
            double change = (force - span.tension(0.5).dot(along))
                    / span.tensionByLength(0.5).dot(along);
            // A deep sag has no catenary of that force nearby, and keeps its length.
            if (!(Math.abs(change) < 0.1 * length)) {
                break;
            }
            length += change;
            span.solve(length, 0);
        }
        double expansion = Span.expansion(section, state.loads());
        return of(List.of(CableStretch.hanging(0, 1, section, length, span.tension(0), span.load(), expansion)), state);
    }

    private static ElementResponse forces(Element law, ElementState state) {
        ElementResponse response = new ElementResponse(state.nodeCount(), false);
        response.reset(false);
        law.evaluate(state.copy(), response);
        return response;
    }

    @Override
    public final double[] breaks(double room) {
        return DoubleStream.concat(DoubleStream.of(0), stretches.stream().mapToDouble(CableStretch::to))
                .toArray();
    }

    /** A wave across the cable has the number ω √(m / T), which is never less than that of a wave along it. */
    @Override
    public final double piecesFor(double from, double to, Demand demand) {
        CableStretch stretch = stretches.get(stretchAt((from + to) / 2));
        double slowness = 0;
        for (int point = 0; point < GaussRule.POINTS; point++) {
            double tension = stretch.tension().applyAsDouble(stretch.own(from + (to - from) * GaussRule.place(point)));
            double stiffness = Math.min(tension, stretch.section().axialStiffness());
            slowness += GaussRule.weight(point) * Math.sqrt(demand.mass() / stiffness);
        }
        return demand.circularFrequency() * slowness * (to - from) * state.unstressedLength() / LINEAR_PHASE;
    }

    final int stretchAt(double at) {
        int index = 0;
        while (index < stretches.size() - 1 && at >= stretches.get(index).to()) {
            index++;
        }
        return index;
    }

    @Override
    public Division divide(double[] cuts) {
        Vector3[] starts = new Vector3[stretches.size() + 1];
        starts[0] = Vector3.ZERO;
        for (int index = 0; index < stretches.size(); index++) {
            starts[index + 1] = starts[index].plus(stretches.get(index).curve().offset(1));
        }
        int lastNode = state.nodeCount() - 1;
        Vector3 gap = state.chord(0, lastNode).minus(starts[stretches.size()]);
        List<Place> places = new ArrayList<>();
        List<Piece> pieces = new ArrayList<>();
        for (int cut = 0; cut < cuts.length - 1; cut++) {
            int index = stretchAt(cuts[cut]);
            CableStretch stretch = stretches.get(index);
            double from = stretch.own(cuts[cut]);
            double to = stretch.own(cuts[cut + 1]);
            Vector3 offset = starts[index].plus(stretch.curve().offset(from)).plus(gap.times(cuts[cut]));
            places.add(new Place(cut == 0 ? 0 : -1, offset));
            double tension = stretch.tension().applyAsDouble((from + to) / 2);
            Element law = stretch.sags() ? new CatenaryCable(stretch.section()) : new StraightCable(section(stretch));
            pieces.add(new Piece(law, cut, cut + 1, 0, (to - from) * stretch.length(), own -> {
                if (law instanceof StraightCable cable && cable.hasHistory()) {
                    keepTension(cable, own, tension);
                }
            }));
        }
        places.add(new Place(lastNode, state.chord(0, lastNode)));
        return new Division(places, pieces);
    }

    /** The pieces of a law that stays elastic must not yield either. */
    private static CrossSection section(CableStretch stretch) {
        CrossSection own = stretch.section();
        return stretch.yields()
                ? own
                : new CrossSection(
                        own.elasticModulus(),
                        0,
                        own.thermalExpansion(),
                        Double.POSITIVE_INFINITY,
                        0,
                        own.area(),
                        0,
                        0,
                        0,
                        own.weight());
    }

    /** What the tension does not explain of a piece's strain is plastic. */
    private static void keepTension(StraightCable cable, ElementState own, double tension) {
        double plastic = cable.strain(own) - tension / cable.section.axialStiffness();
        own.trial()[0] = plastic > NO_STRAIN ? plastic : 0;
        own.commit();
    }
}
