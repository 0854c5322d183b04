package org.tautline.mechanics.cable.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.chain.Chain;
import org.tautline.mechanics.cable.chain.CurvedLink;
import org.tautline.mechanics.cable.chain.Link;
import org.tautline.mechanics.cable.chain.StraightLink;
import org.tautline.mechanics.cable.span.CatenaryPiece;
import org.tautline.mechanics.structure.Ground;

/**
 * A {@link Chain} over the ground, taken from its anchor to its far end. X runs along its chord on plan, and Z is the
 * height above the ground. Its numbers carry their derivatives to the nodes' positions and to the length, if wanted.
 */
final class Line {
    // The variables of the dual numbers. The first three are unknowns, which are eliminated.
    static final int ALONG = 0;
    static final int ACROSS = 1;
    static final int REACTION = 2;
    static final int CHORD_X = 3;
    static final int CHORD_Y = 4;
    static final int FIRST_Z = 5;
    static final int LAST_Z = 6;
    static final int LENGTH = 7;

    /** An end that is less than this share of the length above the ground is on it. */
    private static final double ON_THE_GROUND = 1e-12;

    /** A tension of this share of the load counts as none, and yet gives a slack line its direction. */
    private static final double NO_TENSION = 1e-9;

    /** Under loads across the line, friction leaves this much more, so that what it holds lies straight. */
    private static final double HELD_STRAIGHT = 1e4;

    final Chain chain;
    final boolean reversed;
    final int count;
    final double friction;
    final Dual cos;
    final Dual sin;
    final Dual startHeight;

    /** Where the line must end. */
    final DualVector target;

    /** The sum of the sizes of the loads. */
    final double load;

    /** Whether all loads are vertical, so that the line lies in one vertical plane. */
    final boolean planar;

    /** What is left of the tension along the line where friction has taken it all. */
    final double leastTension;

    /** Each tension t counts as √(t² + rounding²) in a direction t / |t|. That takes the kink out of going slack. */
    final double rounding;

    private final boolean withDerivatives;
    private final Dual[] lengths;
    private final DualVector[] lineLoads;
    private final DualVector[] jointLoads;

    Line(Chain chain, Ground ground, ElementState state, boolean withDerivatives) {
        this.chain = chain;
        this.withDerivatives = withDerivatives;
        reversed = ground.anchor() == Ground.Anchor.LAST_NODE;
        // A member of a slack line that has doubled back on its drawn direction is not being dragged from the anchor.
        boolean doubledBack = ground.divided()
                && state.chord(0, 1, 0) * state.drawnChord(0, 1).x()
                                + state.chord(0, 1, 1) * state.drawnChord(0, 1).y()
                        < 0;
        friction = ground.anchor() == Ground.Anchor.NONE || doubledBack ? 0 : ground.friction();
        count = chain.links().size();
        BiFunction<Double, Integer, Dual> number =
                (value, variable) -> withDerivatives ? Dual.variable(value, variable) : Dual.of(value);
        Dual x = number.apply(state.chord(0, 1, 0), CHORD_X).times(reversed ? -1 : 1);
        Dual y = number.apply(state.chord(0, 1, 1), CHORD_Y).times(reversed ? -1 : 1);
        Dual distance = x.times(x).plus(y.times(y)).sqrt();
        cos = distance.value > 0 ? x.over(distance) : Dual.of(1);
        sin = distance.value > 0 ? y.over(distance) : Dual.ZERO;

        Dual first = number.apply(state.position(0).z() - ground.level(), FIRST_Z);
        Dual last = number.apply(state.position(1).z() - ground.level(), LAST_Z);
        // An iteration may take a node below the ground. The cable then lies at that depth, with no jump in its forces.
        Dual lower = first.value < last.value ? first : last;
        Dual depth = lower.value < -ON_THE_GROUND * chain.unstressedLength() ? lower : Dual.ZERO;
        startHeight = snapped((reversed ? last : first).minus(depth));
        Dual endHeight = snapped((reversed ? first : last).minus(depth));
        target = distance.value > 0 ? new DualVector(distance, Dual.ZERO, endHeight) : new DualVector(x, y, endHeight);

        Dual scale = number.apply(chain.unstressedLength(), LENGTH)
                .times(1 / chain.unstressedLength())
                .at(1);
        lengths = new Dual[count];
        lineLoads = new DualVector[count];
        jointLoads = new DualVector[count + 1];
        Arrays.setAll(jointLoads, joint -> local(chain.joints().pointLoad(reversed ? count - joint : joint)));
        for (int link = 0; link < count; link++) {
            describe(link, scale);
        }
        List<Vector3> loads = new ArrayList<>(chain.lineLoads());
        IntStream.range(1, count).forEach(joint -> loads.add(chain.joints().pointLoad(joint)));
        load = loads.stream().mapToDouble(Vector3::length).sum();
        planar = loads.stream().allMatch(each -> each.x() == 0 && each.y() == 0);
        // A power of two does not change with the length, and so has no part in the derivative to it.
        double none = Math.scalb(NO_TENSION, Math.getExponent(load));
        rounding = planar ? 0 : none;
        leastTension = (planar ? 1 : HELD_STRAIGHT) * none;
    }

    private Dual snapped(Dual height) {
        return height.value <= ON_THE_GROUND * chain.unstressedLength() ? height.at(0) : height;
    }

    /** A straight link has half of its load at either end. */
    private void describe(int link, Dual scale) {
        double length = chain.joints().share(own(link)) * chain.unstressedLength();
        DualVector whole = local(chain.lineLoads().get(own(link)));
        lengths[link] = scale.times(length);
        lineLoads[link] = isCurved(link) ? whole.times(Dual.of(1 / length)) : DualVector.ZERO;
        if (!isCurved(link)) {
            DualVector half = whole.times(scale.times(0.5));
            jointLoads[link] = jointLoads[link].plus(half);
            jointLoads[link + 1] = jointLoads[link + 1].plus(half);
        }
    }

    private DualVector local(Vector3 global) {
        return DualVector.of(global).turned(cos, sin.times(-1));
    }

    /** The place of a link in the chain's own order. */
    int own(int link) {
        return reversed ? count - 1 - link : link;
    }

    Link link(int link) {
        return chain.links().get(own(link));
    }

    boolean isCurved(int link) {
        return link(link) instanceof CurvedLink;
    }

    Dual length(int link) {
        return lengths[link];
    }

    /** Per unstressed length; zero for a straight link. */
    DualVector lineLoad(int link) {
        return lineLoads[link];
    }

    DualVector jointLoad(int joint) {
        return jointLoads[joint];
    }

    /** The unstressed length whose weight a joint carries. */
    double lengthAt(int joint) {
        return ((joint > 0 && !isCurved(joint - 1) ? lengths[joint - 1].value : 0)
                        + (joint < count && !isCurved(joint) ? lengths[joint].value : 0))
                / 2;
    }

    /** The chord of a stretch of a link, from its unstressed length, the tension at its start and its load per length. */
    DualVector chord(int link, Dual length, DualVector tension, DualVector perLength) {
        Link law = link(link);
        double whole = lengths[link].value;
        if (planar && !withDerivatives) {
            return DualVector.of(plainChord(
                    law,
                    length.value / whole,
                    tension.value(),
                    perLength.value().times(length.value)));
        }
        DualVector end = tension.minus(perLength.times(length));
        DualVector middle = tension.plus(end).times(Dual.of(0.5));
        DualVector direction = perLength.value().isZero()
                ? tension.times(Dual.of(1).over(size(tension)))
                : meanDirection(tension, end, perLength, length);
        Dual stretch = Dual.of(law.freeLength() / whole);
        if (law instanceof StraightLink straight
                && straight.overload(tension.value().length()) > 0) {
            Dual force = size(tension);
            stretch = stretch.plus(force.at(straight.overload(force.value)).times(straight.flow()));
        }
        return direction
                .times(stretch)
                .plus(middle.times(Dual.of(law.compliance() / whole)))
                .times(length);
    }

    /** The same by the links' own laws, which is quicker, for a share of a link with its whole load. */
    private static Vector3 plainChord(Link law, double share, Vector3 tension, Vector3 load) {
        Vector3 middle = tension.minus(load.times(0.5));
        if (!(law instanceof CurvedLink curved)) {
            return law.stretch(middle).plus(middle.unit().times(law.reach())).times(share);
        }
        CatenaryPiece piece = curved.piece();
        double length = share * piece.length();
        return load.z() == 0
                ? middle.unit()
                        .times(law.freeLength())
                        .plus(middle.times(law.compliance()))
                        .times(share)
                : new CatenaryPiece(length, piece.load(), piece.axialStiffness(), piece.expansion()).chord(middle);
    }

    private Dual size(DualVector tension) {
        return tension.dot(tension).plus(rounding * rounding).sqrt();
    }

    /**
     * The mean of t / |t| along a catenary. With the parts a along the load and p across it, the end tensions T and the
     * whole load Q, it is (a₀ + a₁) / (T₀ + T₁) along the load, and p / Q × ln(1 + 2 Q / (T₀ − a₀ + T₁ + a₁)) across.
     */
    private DualVector meanDirection(DualVector start, DualVector end, DualVector perLength, Dual length) {
        Dual intensity = perLength.dot(perLength).sqrt();
        DualVector down = perLength.times(Dual.of(1).over(intensity));
        Dual first = start.dot(down);
        Dual last = end.dot(down);
        DualVector across = start.minus(down.times(first));
        Dual square = across.dot(across).plus(rounding * rounding);
        Dual firstSize = square.plus(first.times(first)).sqrt();
        Dual lastSize = square.plus(last.times(last)).sqrt();
        Dual gap = shortfall(firstSize, first, square).plus(shortfall(lastSize, last.times(-1), square));
        Dual whole = intensity.times(length);
        Dual spread = whole.value > 0
                ? whole.times(2).over(gap).log1p().over(whole)
                : Dual.of(2).over(gap);
        return across.times(spread).plus(down.times(first.plus(last).over(firstSize.plus(lastSize))));
    }

    /** T − a, without cancellation. */
    private static Dual shortfall(Dual size, Dual along, Dual squareAcross) {
        return along.value > 0 ? squareAcross.over(size.plus(along)) : size.minus(along);
    }
}
