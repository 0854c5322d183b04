package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.AxialMember;
import org.tautline.model.Given;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Quantity;
import org.tautline.model.ShapeFinding;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.Target;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.Term;
import org.tautline.model.edit.Edits.Assignment;

/** Shortcuts for shape finding. Where a method takes no shape finding, it uses the model's last or adds one. */
public final class Analyses {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private Analyses() {}

    /**
     * Adds targets that keep nodes at their drawn coordinates. It leaves out what a support or the plane holds anyway,
     * and what has a target already.
     */
    public static Command keepWhereDrawn(
            @Nullable ShapeFinding finding, Collection<Node> nodes, Set<Shaping.Axis> axes) {
        Structure structure = Models.structureOf(nodes);
        ShapeFinding host = host(structure, finding);
        Set<List<Object>> settled = new HashSet<>();
        for (Support support : structure.getSupports()) {
            support.getFixed()
                    .forEach(
                            freedom -> settled.add(Arrays.asList(support.getNode(), Quantity.get(freedom.getValue()))));
        }
        host.getTargets().stream()
                .filter(target -> target.getTerms().size() == 1)
                .map(target -> target.getTerms().get(0))
                .forEach(term -> settled.add(Arrays.asList(term.getNode(), term.getQuantity())));
        List<Target> targets = new ArrayList<>();
        for (Node node : nodes) {
            double[] coordinates = {node.getX(), node.getY(), node.getZ()};
            for (Shaping.Axis axis : new TreeSet<>(axes)) {
                Quantity quantity = Quantity.get(axis.ordinal());
                if (!(structure.isPlane() && axis == Shaping.Axis.Y) && settled.add(List.of(node, quantity))) {
                    targets.add(target(quantity, coordinates[axis.ordinal()], term -> term.setNode(node)));
                }
            }
        }
        if (targets.isEmpty()) {
            throw new EditRefusedException("These nodes are held or have targets already.");
        }
        return addTargets("Keep nodes where drawn", structure, host, targets);
    }

    /** Adds a target for each member: a quantity at its start is to have a value. */
    public static Command target(
            @Nullable ShapeFinding finding, Collection<? extends Member> members, Quantity quantity, double value) {
        Structure structure = Models.structureOf(members);
        List<Target> targets = members.stream()
                .map(member -> target(quantity, value, term -> term.setMember(member)))
                .toList();
        return addTargets("Add targets", structure, host(structure, finding), targets);
    }

    /** Lets a shape finding change the lengths of these members too. */
    public static Command adjust(@Nullable ShapeFinding finding, Collection<? extends AxialMember> members) {
        Structure structure = Models.structureOf(members);
        ShapeFinding host = host(structure, finding);
        Set<AxialMember> all = new LinkedHashSet<>(host.getAdjust());
        all.addAll(members);
        return new Edit(Models.label("Adjust", members), changes -> {
            new Adding(structure, changes).add(structure, host);
            changes.set(host, Literals.SHAPE_FINDING__ADJUST, all);
            return List.of(host);
        });
    }

    /** Gives members the unstressed lengths that were found for their ids, in the model's length unit. */
    public static Command adoptLengths(Structure structure, Map<String, Double> lengths) {
        return Edits.set("Adopt unstressed lengths", lengthAssignments(structure, lengths));
    }

    /** Draws nodes at the x, y and z that were found for their ids, and gives members their unstressed lengths. */
    public static Command adoptForm(
            Structure structure, Map<String, List<Double>> positions, Map<String, Double> lengths) {
        List<Assignment> assignments = lengthAssignments(structure, lengths);
        for (Node node : structure.getNodes()) {
            List<Double> position = positions.get(node.getId());
            if (position != null) {
                assignments.add(new Assignment(node, Literals.NODE__X, position.get(0)));
                assignments.add(new Assignment(node, Literals.NODE__Y, position.get(1)));
                assignments.add(new Assignment(node, Literals.NODE__Z, position.get(2)));
            }
        }
        return Edits.set("Adopt the form", assignments);
    }

    private static List<Assignment> lengthAssignments(Structure structure, Map<String, Double> lengths) {
        Ids ids = new Ids(structure);
        List<Assignment> assignments = new ArrayList<>();
        lengths.forEach((id, length) -> {
            if (!(ids.find(id).orElse(structure) instanceof AxialMember member)) {
                throw new EditRefusedException(
                        "The model has no bar or cable " + id + " any more. Run the analysis again.");
            }
            assignments.add(new Assignment(member, Literals.AXIAL_MEMBER__GIVEN, Given.UNSTRESSED_LENGTH));
            assignments.add(new Assignment(member, Literals.AXIAL_MEMBER__VALUE, length));
        });
        return assignments;
    }

    private static Command addTargets(String label, Structure structure, ShapeFinding host, List<Target> targets) {
        return new Edit(label, changes -> {
            new Adding(structure, changes).add(structure, host);
            targets.forEach(target -> changes.append(host, Literals.SHAPE_FINDING__TARGETS, target));
            return List.of(host);
        });
    }

    private static Target target(Quantity quantity, double value, Consumer<Term> subject) {
        Term term = FACTORY.createTerm();
        term.setQuantity(quantity);
        subject.accept(term);
        Target target = FACTORY.createTarget();
        target.setValue(value);
        target.getTerms().add(term);
        return target;
    }

    private static ShapeFinding host(Structure structure, @Nullable ShapeFinding chosen) {
        return chosen != null
                ? chosen
                : structure.getAnalyses().stream()
                        .filter(ShapeFinding.class::isInstance)
                        .map(ShapeFinding.class::cast)
                        .reduce((earlier, later) -> later)
                        .orElseGet(FACTORY::createShapeFinding);
    }
}
