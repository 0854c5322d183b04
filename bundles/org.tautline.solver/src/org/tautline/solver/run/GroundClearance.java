package org.tautline.solver.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;

/** Warns of members that pass through the ground, or through where it seems to be in a model that has none. */
final class GroundClearance {
    /** A dip below this share of a member's length changes its tension too little to tell of. */
    private static final double SLIGHT = 1e-4;

    /** A line whose far end rises by less than this share of its span is a level span, and not one from an anchor. */
    private static final double LEVEL = 0.02;

    private static final int MOST_NAMED = 8;

    private final Drawing drawing;
    private final State state;

    private GroundClearance(Drawing drawing, State state) {
        this.drawing = drawing;
        this.state = state;
    }

    /** One warning at most, for the first stage to which it applies. */
    static List<Remark> in(List<StageResult> stages, Drawing drawing) {
        Drawing.DrawnGround ground = drawing.ground();
        for (StageResult stage : stages) {
            GroundClearance clearance = new GroundClearance(drawing, stage.state());
            double level = ground != null
                    ? ground.z()
                    : clearance.anchors().stream()
                            .mapToDouble(node -> clearance.position(node).z())
                            .min()
                            .orElse(0);
            List<MemberState> below = ground != null ? clearance.throughGround(level) : clearance.belowAnchors(level);
            if (!below.isEmpty()) {
                String advice = ground != null
                        ? " below the ground. Only catenaries and discrete cables rest on it between their nodes."
                        : " below the lowest support. If there is ground or a seabed, add it to the model:"
                                + " without it, all of a line's weight counts in its tension.";
                return List.of(clearance.remark(stage.name(), below, level, advice));
            }
        }
        return List.of();
    }

    /** The nodes that a support holds up or down. */
    private List<Integer> anchors() {
        return drawing.supports().stream()
                .filter(support ->
                        support.fixed().contains("uz") || support.sprung().contains("uz"))
                .map(Drawing.DrawnSupport::node)
                .distinct()
                .toList();
    }

    private Remark remark(String stage, List<MemberState> members, double level, String advice) {
        double depth = members.stream()
                .mapToDouble(member -> level - lowest(member))
                .max()
                .orElse(0);
        String names = members.stream()
                .limit(MOST_NAMED)
                .map(member -> drawing.memberId(member.member()))
                .collect(Collectors.joining(", "));
        String more = members.size() > MOST_NAMED ? " and " + (members.size() - MOST_NAMED) + " more" : "";
        return new Remark(
                "In stage \"" + stage + "\" " + names + more + (members.size() == 1 ? " sags " : " sag up to ")
                        + Figures.length(depth) + advice,
                List.of(),
                members.stream().map(MemberState::member).toList());
    }

    private static double lowest(MemberState member) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Station station : member.curve()) {
            lowest = Math.min(lowest, station.position().z());
        }
        return lowest;
    }

    private static boolean dips(MemberState member, double level) {
        return lowest(member) < level - SLIGHT * member.forces().unstressedLength();
    }

    private List<Integer> nodes(MemberState member) {
        return drawing.members().get(member.member()).nodes();
    }

    /** A member that is drawn into the ground, like a pile, is meant to be there. */
    private List<MemberState> throughGround(double level) {
        return state.members().stream()
                .filter(member -> dips(member, level)
                        && nodes(member).stream()
                                .allMatch(node -> drawing.position(node).z() >= level))
                .toList();
    }

    /** The members that dip, in the lines of cables that rise from a support at the lowest level. */
    private List<MemberState> belowAnchors(double level) {
        if (state.members().stream().noneMatch(member -> dips(member, level))) {
            return List.of();
        }
        Map<Integer, List<MemberState>> atNode = new HashMap<>();
        state.members()
                .forEach(member -> nodes(member)
                        .forEach(node -> atNode.computeIfAbsent(node, key -> new ArrayList<>())
                                .add(member)));
        Set<Integer> supported =
                state.reactions().stream().map(State.Reaction::node).collect(Collectors.toSet());
        List<MemberState> below = new ArrayList<>();
        for (int anchor : anchors()) {
            if (supported.contains(anchor) && position(anchor).z() == level) {
                atNode.getOrDefault(anchor, List.of())
                        .forEach(first -> risingLine(anchor, first, atNode, supported).stream()
                                .filter(member -> dips(member, level))
                                .forEach(below::add));
            }
        }
        return below;
    }

    /** The cables in a row from an anchor to a support or a junction, if that is higher; else none. */
    private List<MemberState> risingLine(
            int anchor, MemberState first, Map<Integer, List<MemberState>> atNode, Set<Integer> supported) {
        List<MemberState> line = new ArrayList<>();
        int node = anchor;
        for (MemberState member = first; member.forces() instanceof MemberResult.Span; ) {
            line.add(member);
            node = nodes(member).get(nodes(member).get(0) == node ? 1 : 0);
            List<MemberState> meeting = atNode.getOrDefault(node, List.of());
            if (supported.contains(node) || meeting.size() != 2) {
                break;
            }
            member = meeting.get(meeting.get(0).member() == member.member() ? 1 : 0);
        }
        Vector3 chord = position(node).minus(position(anchor));
        return chord.z() > LEVEL * chord.length() ? line : List.of();
    }

    private Vector3 position(int node) {
        return drawing.position(node).plus(state.nodes().get(node).displacement());
    }
}
