package org.tautline.diagram.edits;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.diagram.geometry.PickedPoint;
import org.tautline.diagram.geometry.Snapper;
import org.tautline.editor.OpenModel;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.edit.Edits;
import org.tautline.model.edit.Joining;
import org.tautline.model.edit.Shaping;
import org.tautline.model.meta.Names;

/** Edits that take picked points, and make the nodes that those need. */
public final class Drafting {

    private final Structure structure;
    private final StepwiseCommand steps;
    private final Map<Vector3, Node> made = new HashMap<>();
    private final Map<Member, List<Member>> parts = new HashMap<>();

    private Drafting(Structure structure, StepwiseCommand steps) {
        this.structure = structure;
        this.steps = steps;
    }

    /** Adds a node. */
    public static void node(OpenModel model, PickedPoint picked) {
        StepwiseCommand.perform(
                model, "Draw node", steps -> List.of(new Drafting(model.structure(), steps).nodeAt(picked)));
    }

    /**
     * Adds a member through each list of picked points.
     *
     * @param section null for one that suits, which is made if need be
     * @param join whether each is split at the nodes that it passes through
     */
    public static void members(
            OpenModel model, EClass type, List<List<PickedPoint>> routes, @Nullable Section section, boolean join) {
        StepwiseCommand.perform(model, "Draw " + Names.label(type).toLowerCase(Locale.ROOT), steps -> {
            Drafting drafting = new Drafting(model.structure(), steps);
            List<Member> members = new ArrayList<>();
            for (List<PickedPoint> route : routes) {
                Member member = (Member) EcoreUtil.create(type);
                route.forEach(picked -> member.getNodes().add(drafting.nodeAt(picked)));
                member.setSection(section);
                members.add(member);
            }
            steps.run(Edits.add(model.structure(), members));
            List<EObject> drawn = new ArrayList<>();
            for (Member member : members) {
                Optional<Command> joining = join ? Joining.of(member) : Optional.empty();
                drawn.addAll(joining.map(steps::run).orElse(List.of(member)));
            }
            return drawn;
        });
    }

    /** Moves nodes. The selection stays as it is. */
    public static void move(OpenModel model, Collection<Node> nodes, Vector3 by) {
        StepwiseCommand.perform(model, "Move", steps -> {
            steps.run(Shaping.translate(nodes, by.x(), by.y(), by.z()));
            return model.selection();
        });
    }

    /** Connects one of a member's nodes, or the node of a support or a load, to a picked point instead. */
    public static void reconnect(OpenModel model, EObject item, int index, PickedPoint picked) {
        StepwiseCommand.perform(model, "Reconnect " + Names.mention(item), steps -> {
            Node node = new Drafting(model.structure(), steps).nodeAt(picked);
            EStructuralFeature feature = item.eClass().getEStructuralFeature("node");
            if (item instanceof Member member) {
                List<Node> nodes = new ArrayList<>(member.getNodes());
                if (nodes.set(index, node) != node) {
                    steps.run(Edits.set(List.of(member), Literals.MEMBER__NODES, nodes));
                }
            } else if (item.eGet(feature) != node) {
                steps.run(Edits.set(List.of(item), feature, node));
            }
            return List.of(item);
        });
    }

    private Node nodeAt(PickedPoint picked) {
        Node existing = picked.node();
        Member crossed = picked.member();
        return existing != null
                ? existing
                : made.computeIfAbsent(picked.place(), place -> crossed == null ? add(place) : divide(crossed, place));
    }

    private Node add(Vector3 place) {
        Node node = TautlineFactory.eINSTANCE.createNode();
        node.setX(place.x() + 0.0);
        node.setY(place.y() + 0.0);
        node.setZ(place.z() + 0.0);
        steps.run(Edits.add(structure, List.of(node)));
        return node;
    }

    /** Splits a member, or the part of it that an earlier picked point has left at the place. */
    private Node divide(Member member, Vector3 place) {
        List<Member> known = parts.computeIfAbsent(member, whole -> new ArrayList<>(List.of(whole)));
        Member part = known.stream()
                .filter(each -> Math.abs(Snapper.fraction(each, place) - 0.5) < 0.5)
                .findFirst()
                .orElse(member);
        steps.run(Shaping.split(part, List.of(Snapper.fraction(part, place)), OptionalDouble.empty()))
                .forEach(made -> known.add((Member) made));
        Node node = part.getNodes().get(1);
        steps.run(place(node, place));
        return node;
    }

    /** The command that gives a node its coordinates. */
    static Command place(Node node, Vector3 place) {
        return Edits.set(
                "Place node",
                List.of(
                        new Edits.Assignment(node, Literals.NODE__X, place.x() + 0.0),
                        new Edits.Assignment(node, Literals.NODE__Y, place.y() + 0.0),
                        new Edits.Assignment(node, Literals.NODE__Z, place.z() + 0.0)));
    }
}
