package org.tautline.mechanics.cable.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.chain.Chain;
import org.tautline.mechanics.cable.chain.Joints;
import org.tautline.mechanics.cable.chain.StraightLink;
import org.tautline.mechanics.cable.span.Curve;
import org.tautline.mechanics.cable.span.Hanging;
import org.tautline.mechanics.structure.Ground;

/** A {@link Chain} in equilibrium between two nodes, with part of it on the ground. */
public final class RestingShape {
    /**
     * Lifting an end that lies on the ground by h takes √(2 H w h), whose slope at 0 is infinite. The tangent has that at
     * this share of the length.
     */
    private static final double FIRST_LIFT = 1e-6;

    /** A correction of the tension beyond this share of it is the noise of a line that is all but slack. */
    private static final double SMALL_CORRECTION = 1e-3;

    /** A plastic strain below this is round-off. */
    private static final double NO_SET = 1e-14;

    /** The line must end this close to its node, as a share of its length. A link with no tension is placed no better. */
    private static final double CLOSES = 1e-6;

    private static final double[] FRICTION_SHARES = {1, 0.9, 0.7, 0.5, 0};

    /**
     * A slack member of a divided line is drawn out along its drawn direction, by a spring of this share of its weight.
     * That lays it straight wherever nothing resists, and leaves no force there.
     */
    private static final double STRAIGHTENING = 1e-5;

    /** It stops this share short, where round-off cannot make it taut. */
    private static final double PLAY = 1e-9;

    private final Line line;
    private final Line plain;
    private final Vector3 chord;
    private final boolean slack;
    private final March march;
    private final List<Cursor.Stretch> stretches = new ArrayList<>();

    /** By node of the element, the force that it puts on the cable. */
    private final DualVector[] forces = new DualVector[2];

    /**
     * Lays a chain that has some load between the nodes of a state. A steep link next to a buoy can jam under great
     * friction, so that it has no shape in which it slides. It then calls on less friction; with none there is always one.
     */
    public static RestingShape of(Chain chain, Ground ground, ElementState state) {
        for (double share : FRICTION_SHARES) {
            RestingShape shape = new RestingShape(
                    chain,
                    new Ground(ground.level(), share * ground.friction(), ground.anchor(), ground.divided()),
                    state);
            if (shape.closes()) {
                return shape;
            }
        }
        throw Bracket.noShape();
    }

    private boolean closes() {
        Vector3 miss = march.end.position.value().minus(plain.target.value());
        return (slack ? Math.abs(miss.z()) : miss.length()) <= CLOSES * line.chain.unstressedLength();
    }

    private RestingShape(Chain chain, Ground ground, ElementState state) {
        line = new Line(chain, ground, state, true);
        plain = new Line(chain, ground, state, false);
        chord = state.chord(0, 1);
        PlanSearch search = new PlanSearch(line, plain);
        slack = search.slack;
        march = search.marchAt(search.along, search.across);
        DualVector change = slack ? DualVector.ZERO : search.correction(march);
        if (!(change.value().length()
                <= SMALL_CORRECTION * march.end.tension.value().length())) {
            change = new DualVector(change.x().at(0), change.y().at(0), Dual.ZERO);
        }
        DualVector push = straightening(ground, state);
        DualVector start = settled(march.start, change).plus(push).plus(line.jointLoad(0));
        DualVector end = settled(march.end.tension, change).plus(push).minus(line.jointLoad(line.count));
        forces[line.reversed ? 1 : 0] = DualVector.ZERO.minus(start).turned(line.cos, line.sin);
        forces[line.reversed ? 0 : 1] = end.turned(line.cos, line.sin);
        for (Cursor.Stretch stretch = march.end.trail; stretch != null; stretch = stretch.before()) {
            stretches.add(stretch);
        }
        Collections.reverse(stretches);
    }

    private DualVector straightening(Ground ground, ElementState state) {
        Vector3 drawn = state.drawnChord(line.reversed ? 1 : 0, line.reversed ? 0 : 1);
        if (!slack || !ground.divided() || ground.friction() == 0 || line.target.z().value > 0) {
            return DualVector.ZERO;
        }
        DualVector laid = DualVector.of(new Vector3(drawn.x(), drawn.y(), 0).unit())
                .turned(line.cos, line.sin.times(-1))
                .times(march.end.position.x().times(1 - PLAY));
        double stiffness = Math.scalb(STRAIGHTENING, Math.getExponent(line.load / line.chain.unstressedLength()));
        return line.target.withZ(Dual.ZERO).minus(laid).times(Dual.of(stiffness));
    }

    /** A tension once that at the start has changed, without the little that only gave a slack line its direction. */
    private DualVector settled(DualVector tension, DualVector change) {
        DualVector sum = tension.plus(DualVector.of(tension.slope(Line.ALONG)).times(change.x()))
                .plus(DualVector.of(tension.slope(Line.ACROSS)).times(change.y()));
        return line.planar ? sum.withX(sum.x().plus(-line.leastTension)) : sum;
    }

    /** The sum of the loads on the cable, and of the reaction and friction of the ground. */
    public Vector3 totalLoad() {
        return forces[0].value().plus(forces[1].value()).times(-1);
    }

    /** Adds the end forces and their derivatives. */
    public void addTo(ElementResponse response) {
        for (int node = 0; node < 2; node++) {
            DualVector force = forces[node];
            response.addForce(node, force.value());
            if (!response.wantsDerivatives()) {
                continue;
            }
            Vector3[] columns = {
                force.slope(Line.CHORD_X).times(-1), force.slope(Line.CHORD_Y).times(-1), force.slope(Line.FIRST_Z),
                force.slope(Line.CHORD_X), force.slope(Line.CHORD_Y), force.slope(Line.LAST_Z)
            };
            for (int entry = 0; entry < 3 * columns.length; entry++) {
                response.tangent()[3 * node * columns.length + entry] +=
                        columns[entry % columns.length].get(entry / columns.length);
            }
            response.tangent()[(3 * node + 2) * (columns.length + 1)] += liftingStiffness(isStart(node));
            force.slope(Line.LENGTH).addTo(response.lengthDerivative(), 3 * node);
        }
    }

    private boolean isStart(int node) {
        return node == 0 != line.reversed;
    }

    private Vector3 tensionAt(boolean start) {
        return (start ? march.start : march.end.tension).value();
    }

    private boolean lies(boolean start) {
        return (start ? line.startHeight : line.target.z()).value == 0
                && tensionAt(start).z() == 0;
    }

    private double liftingStiffness(boolean start) {
        if (!lies(start)) {
            return 0;
        }
        int link = start ? 0 : line.count - 1;
        double tension = tensionAt(start).length();
        double weight = -line.lineLoad(link).z().value;
        return weight > 0
                ? weight + Math.sqrt(tension * weight / (2 * FIRST_LIFT * line.chain.unstressedLength()))
                : tension / line.length(link).value;
    }

    /** The unstressed length on the ground. A joint of straight links counts with the share of its weight that is. */
    public double groundedLength() {
        return march.end.grounded + (lies(true) ? line.lengthAt(0) : 0) + (lies(false) ? line.lengthAt(line.count) : 0);
    }

    /** Each link's plastic strain, this step's included. */
    public double[] plasticStrains() {
        double[] strains = new double[line.count];
        for (Cursor.Stretch stretch : stretches) {
            if (line.link(stretch.link()) instanceof StraightLink link) {
                double overload = link.overload(stretch.tension().length());
                strains[line.own(stretch.link())] = link.plasticStrain() + (overload > 0 ? overload * link.flow() : 0);
            }
        }
        return strains;
    }

    /** The results. A load on an end goes straight to its node, and so does the weight of an end that lies. */
    public MemberResult.Span report() {
        double stress = 0;
        for (Cursor.Stretch stretch : stretches) {
            double greatest = Math.max(tension(stretch, 0), tension(stretch, stretch.length()));
            stress = Math.max(stress, greatest / line.link(stretch.link()).area());
        }
        boolean yielded = Arrays.stream(plasticStrains()).anyMatch(strain -> strain > NO_SET);
        Curve curve = at -> offset(line.reversed ? 1 - at : at);
        return new Hanging(line.chain.unstressedLength(), chord, endTension(0), endTension(1), curve)
                .report(stress, slack, yielded);
    }

    private Vector3 endTension(int node) {
        Vector3 force = forces[node].value().plus(line.chain.joints().pointLoad(node * line.count));
        if (!lies(isStart(node))) {
            return force;
        }
        Vector3 level = slack ? Vector3.ZERO : new Vector3(force.x(), force.y(), 0);
        double rubbed = isStart(node) ? line.friction * Math.max(force.z(), 0) : 0;
        return level.unit().times(Math.max(level.length() - rubbed, 0));
    }

    private double tension(Cursor.Stretch stretch, double length) {
        Vector3 tension = stretch.tension().minus(stretch.perLength().times(length));
        return (line.planar ? tension.minus(Vector3.X.times(line.leastTension)) : tension).length();
    }

    /** The fraction of the line, from its own start, at which a stretch begins. */
    private double place(Cursor.Stretch stretch) {
        Joints joints = line.chain.joints();
        double link = line.reversed ? 1 - joints.at(line.count - stretch.link()) : joints.at(stretch.link());
        return link + stretch.passed() / line.chain.unstressedLength();
    }

    private Vector3 offset(double at) {
        int index = stretches.size() - 1;
        while (index > 0 && place(stretches.get(index)) > at) {
            index--;
        }
        Cursor.Stretch stretch = stretches.get(index);
        return offset(stretch, Math.max(0, at - place(stretch)) * line.chain.unstressedLength());
    }

    /** From the element's first node. What a slack line has too much is taken out of it evenly on plan. */
    private Vector3 offset(Cursor.Stretch stretch, double length) {
        DualVector tension = DualVector.of(stretch.tension());
        Vector3 local = stretch.origin()
                .plus(plain.chord(stretch.link(), Dual.of(length), tension, DualVector.of(stretch.perLength()))
                        .value());
        double reach = march.end.position.x().value;
        double x = slack && reach > 0 ? local.x() * plain.target.x().value / reach : local.x();
        Vector3 fromStart = DualVector.of(new Vector3(x, local.y(), local.z() - line.startHeight.value))
                .turned(plain.cos, plain.sin)
                .value();
        return line.reversed ? fromStart.plus(chord) : fromStart;
    }

    /** Stations from the first node, with two wherever one stretch meets the next. */
    public List<Station> profile(Vector3 origin) {
        List<Station> stations = new ArrayList<>();
        double whole = line.chain.unstressedLength();
        for (int index = 0; index < stretches.size(); index++) {
            Cursor.Stretch stretch = stretches.get(index);
            double from = place(stretch);
            double to = index + 1 < stretches.size() ? place(stretches.get(index + 1)) : 1;
            boolean straight = stretch.perLength().cross(stretch.tension()).isZero();
            int steps = straight ? 1 : (int) Math.ceil(Curve.DRAWING_STEPS * Math.sqrt(stretch.length() / whole));
            for (int step = 0; step <= steps; step++) {
                double length = stretch.length() * step / steps;
                double at = step == steps ? to : from + (to - from) * step / steps;
                stations.add(new Station(
                        line.reversed ? 1 - at : at,
                        origin.plus(offset(stretch, length)),
                        SectionForces.ofTension(tension(stretch, length))));
            }
        }
        if (line.reversed) {
            Collections.reverse(stations);
        }
        return stations;
    }
}
