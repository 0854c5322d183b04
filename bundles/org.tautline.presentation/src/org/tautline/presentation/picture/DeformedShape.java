package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.RoundNumbers;
import org.tautline.presentation.number.ValueRange;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.State;

/**
 * The structure with its displacements magnified. A beam's bending is magnified with them. A cable keeps its true sag
 * below its magnified chord, so at a scale of 1 every curve is the true one.
 */
public record DeformedShape(Drawing drawing, State state, double scale) {
    /** The share of the structure's size that the greatest displacement should take to be seen. */
    private static final double VISIBLE = 0.05;

    /** More would magnify rounding noise. */
    private static final double GREATEST_SCALE = 1e4;

    /** A round scale, at least 1, at which the displacements are plain to see. */
    public static double suitableScale(Drawing drawing, State state) {
        double wanted = VISIBLE / relativeDisplacement(drawing, state);
        return wanted > 2 && wanted < GREATEST_SCALE ? RoundNumbers.atLeast(wanted / 2) : 1;
    }

    /** The scale for the last state of a failure: the true one, unless a mechanism has run far out of the picture. */
    public static double scaleOfFailure(Drawing drawing, State state) {
        double moved = relativeDisplacement(drawing, state);
        return moved > 2 && Double.isFinite(moved) ? RoundNumbers.atLeast(2 * VISIBLE / moved) : 1;
    }

    /** The greatest displacement over the structure's size. */
    static double relativeDisplacement(Drawing drawing, State state) {
        DeformedShape actual = new DeformedShape(drawing, state, 1);
        double greatest = state.nodes().stream()
                .mapToDouble(node -> node.displacement().length())
                .max()
                .orElse(0);
        for (MemberState member : state.members()) {
            for (Station station : member.curve()) {
                greatest =
                        Math.max(greatest, actual.displacement(member, station).length());
            }
        }
        return greatest / size(drawing);
    }

    /** The diagonal of the box round the nodes as drawn. */
    static double size(Drawing drawing) {
        double size = 0;
        for (int axis = 0; axis < 3; axis++) {
            Vector3 along = Vector3.axis(axis);
            size = Math.hypot(
                    size,
                    ValueRange.of(drawing.nodes().stream().mapToDouble(at -> along.dot(at.position())))
                            .width());
        }
        return size;
    }

    public Vector3 node(int node) {
        return drawing.position(node).plus(moved(node).times(scale));
    }

    /** A member's curve; straight lines between its nodes if the run did not keep it. */
    public List<Station> curve(MemberState member) {
        if (member.curve().isEmpty()) {
            List<Integer> nodes = nodes(member);
            List<Station> chords = new ArrayList<>();
            for (int i = 0; i < nodes.size(); i++) {
                chords.add(new Station(i / (nodes.size() - 1.0), node(nodes.get(i)), forcesAtNode(member, i)));
            }
            return chords;
        }
        if (scale == 1) {
            return member.curve();
        }
        return member.curve().stream()
                .map(at -> new Station(
                        at.at(), at.position().plus(displacement(member, at).times(scale - 1)), at.forces()))
                .toList();
    }

    private static SectionForces forcesAtNode(MemberState member, int node) {
        if (member.forces() instanceof MemberResult.Beam beam) {
            return node == 0 ? beam.start() : beam.end();
        }
        List<MemberResult.Span> spans = member.spans();
        return SectionForces.ofTension(
                node < spans.size()
                        ? spans.get(node).tensionStart()
                        : member.forces().tensionEnd());
    }

    private Vector3 displacement(MemberState member, Station station) {
        return member.spans().isEmpty()
                ? station.position().minus(interpolate(member, station.at(), drawing::position))
                : interpolate(member, station.at(), this::moved);
    }

    /** What lies at a fraction of a member's unstressed length, on straight lines between values at its nodes. */
    Vector3 interpolate(MemberState member, double fraction, IntFunction<Vector3> atNodes) {
        List<Integer> nodes = nodes(member);
        List<MemberResult.Span> spans = member.spans();
        int count = nodes.size() - 1;
        double rest = fraction;
        for (int span = 0; ; span++) {
            double share = spans.size() == count
                    ? spans.get(span).unstressedLength() / member.forces().unstressedLength()
                    : 1.0 / count;
            if (rest <= share || span == count - 1) {
                return between(atNodes.apply(nodes.get(span)), atNodes.apply(nodes.get(span + 1)), rest / share);
            }
            rest -= share;
        }
    }

    static Vector3 between(Vector3 from, Vector3 to, double share) {
        return from.plus(to.minus(from).times(share));
    }

    private Vector3 moved(int node) {
        return state.nodes().get(node).displacement();
    }

    private List<Integer> nodes(MemberState member) {
        return drawing.members().get(member.member()).nodes();
    }
}
