package org.tautline.solver.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Apply;
import org.tautline.model.Bar;
import org.tautline.model.FormFinding;
import org.tautline.model.Freedom;
import org.tautline.model.Ground;
import org.tautline.model.LengthChange;
import org.tautline.model.Load;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.ParabolicCable;
import org.tautline.model.StraightCable;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.ground.Anchors;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.State;

/**
 * What a model must be given to be drawn in a form that has been found, by the ids of its nodes and members.
 *
 * <p>Only the nodes of bars and cables move. Where a beam, a joint or a spring is drawn says where it is unstressed, so
 * their nodes stay, and deflect to the same places when the model is solved.
 *
 * @param positions x, y and z
 * @param lengths unstressed, before any change of length among the form's loads
 */
public record FoundForm(Map<String, List<Double>> positions, Map<String, Double> lengths) {
    /** From the result of a form finding that has converged, in the model as it was solved. */
    public static FoundForm of(FormFinding form, AnalysisResult result) {
        Structure model = (Structure) form.eContainer();
        State state = result.lastState().orElseThrow();
        Map<Integer, Double> cut = Objects.requireNonNull(result.shape()).lengths();
        Set<Node> staying = new HashSet<>();
        for (int index = 0; index < model.getMembers().size(); index++) {
            Member member = model.getMembers().get(index);
            if (!cut.containsKey(index) && !needsOnlyItsLength(member)) {
                staying.addAll(member.getNodes());
            }
        }
        Map<Node, Set<Freedom>> fixed = new HashMap<>();
        for (Support support : model.getSupports()) {
            fixed.computeIfAbsent(support.getNode(), node -> new HashSet<>()).addAll(support.getFixed());
            if (support.getKx() + support.getKy() + support.getKz() > 0
                    || !support.getOneWay().isEmpty()) {
                staying.add(support.getNode());
            }
        }
        Map<String, List<Double>> positions = new LinkedHashMap<>();
        for (int index = 0; index < model.getNodes().size(); index++) {
            Node node = model.getNodes().get(index);
            List<Double> position =
                    position(node, state.nodes().get(index).displacement(), fixed.getOrDefault(node, Set.of()));
            if (!staying.contains(node) && !position.equals(List.of(node.getX(), node.getY(), node.getZ()))) {
                positions.put(node.getId(), position);
            }
        }
        Map<Member, Double> changes = lengthChanges(form);
        Map<String, Double> lengths = new LinkedHashMap<>();
        for (MemberState standing : state.members()) {
            Member member = model.getMembers().get(standing.member());
            if (cut.containsKey(standing.member())
                    || member.getNodes().stream().anyMatch(node -> positions.containsKey(node.getId()))) {
                lengths.put(member.getId(), standing.forces().unstressedLength() - changes.getOrDefault(member, 0.0));
            }
        }
        return new FoundForm(positions, lengths);
    }

    /** Others also remember how they were put in, as an Ernst cable does its direction. */
    private static boolean needsOnlyItsLength(Member member) {
        return member instanceof Bar
                || member instanceof StraightCable
                || member instanceof ParabolicCable
                || Anchors.rests(member);
    }

    /** A fixed freedom moves only by a settlement, which stays a load. */
    private static List<Double> position(Node node, Vector3 displacement, Set<Freedom> fixed) {
        List<Double> position = new ArrayList<>(List.of(node.getX(), node.getY(), node.getZ()));
        for (int axis = 0; axis < 3; axis++) {
            if (!fixed.contains(Freedom.get(axis))) {
                position.set(axis, rounded(position.get(axis) + displacement.get(axis)));
            }
        }
        Ground ground = ((Structure) node.eContainer()).getGround();
        if (ground != null && node.getZ() >= ground.getZ()) {
            position.set(2, Math.max(position.get(2), ground.getZ()));
        }
        return position;
    }

    /** The lengths decide the state, so a coordinate needs no more digits than a person would read. */
    private static double rounded(double coordinate) {
        return Math.rint(coordinate * 1e6) / 1e6 + 0.0;
    }

    private static Map<Member, Double> lengthChanges(FormFinding form) {
        Map<Member, Double> changes = new HashMap<>();
        for (Apply apply : form.getApplies()) {
            for (Load load : apply.getLoadCase().getLoads()) {
                if (load instanceof LengthChange change) {
                    change.getMembers()
                            .forEach(member ->
                                    changes.merge(member, apply.getFactor() * change.getChange(), Double::sum));
                }
            }
        }
        return changes;
    }
}
