package org.tautline.model.edit;

import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.AxialMember;
import org.tautline.model.Given;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Commands that change the geometry. */
public final class Shaping {
    private static final int MOST_COPIES = 10_000;

    /** A global axis. */
    public enum Axis {
        X,
        Y,
        Z
    }

    private Shaping() {}

    /** Moves the selected nodes, and the nodes of the selected members and supports. */
    public static Command translate(Collection<? extends EObject> objects, double dx, double dy, double dz) {
        Motion motion = Motion.shift(dx, dy, dz);
        List<EObject> selection = List.copyOf(objects);
        Set<EObject> nodes = nodesOf(selection);
        return new Edit(Models.label("Move", selection), changes -> {
            nodes.forEach(node -> motion.apply(changes, node));
            return selection;
        });
    }

    /** Turns the same nodes as {@link #translate} moves. A beam whose two nodes turn takes its section round too. */
    public static Command rotate(Collection<? extends EObject> objects, AxisTurn rotation) {
        List<EObject> selection = List.copyOf(objects);
        Structure structure = Models.structureOf(selection);
        Set<EObject> nodes = nodesOf(selection);
        return new Edit(Models.label("Rotate", selection), changes -> {
            nodes.forEach(node -> rotation.apply(changes, node));
            structure.getMembers().stream()
                    .filter(member -> nodes.containsAll(member.getNodes()))
                    .forEach(member -> rotation.apply(changes, member));
            return selection;
        });
    }

    private static Set<EObject> nodesOf(List<EObject> selection) {
        Set<EObject> nodes = new LinkedHashSet<>(selection);
        selection.forEach(object -> nodes.addAll(object.eCrossReferences()));
        nodes.removeIf(object -> !(object instanceof Node) || object.eIsProxy());
        return nodes;
    }

    /**
     * Adds the mirror image of objects in the plane where an axis has a coordinate. Images that land on existing nodes
     * are joined to them, and no member is doubled. Supports come along; loads do if they are among the objects.
     */
    public static Command mirror(Collection<? extends EObject> objects, Axis axis, double coordinate) {
        return Clip.copy(objects)
                .place(
                        Models.label("Mirror", objects),
                        Models.structureOf(objects),
                        List.of(Motion.reflection(axis.ordinal(), coordinate)),
                        true);
    }

    /** Adds a number of copies in a row, each a step beyond the last, joined as in {@link #mirror}. */
    public static Command repeat(Collection<? extends EObject> objects, double dx, double dy, double dz, int count) {
        List<Motion> motions = copies(count)
                .mapToObj(i -> Motion.shift(Numbers.tidy(i * dx), Numbers.tidy(i * dy), Numbers.tidy(i * dz)))
                .toList();
        return Clip.copy(objects).place(Models.label("Repeat", objects), Models.structureOf(objects), motions, true);
    }

    /** Adds a number of copies round an axis, each turned a step beyond the last, joined as in {@link #mirror}. */
    public static Command repeat(Collection<? extends EObject> objects, AxisTurn step, int count) {
        List<AxisTurn> turns = copies(count).mapToObj(step::times).toList();
        return Clip.copy(objects).place(Models.label("Repeat", objects), Models.structureOf(objects), turns, true);
    }

    private static IntStream copies(int count) {
        if (count < 1 || count > MOST_COPIES) {
            throw new EditRefusedException("The number of copies must be from 1 to " + MOST_COPIES + ".");
        }
        return IntStream.rangeClosed(1, count);
    }

    /** The fractions that cut a member into equal parts. */
    public static List<Double> equalParts(int parts) {
        if (parts < 2 || parts > MOST_COPIES) {
            throw new EditRefusedException("The number of parts must be from 2 to " + MOST_COPIES + ".");
        }
        return IntStream.range(1, parts).mapToObj(i -> (double) i / parts).toList();
    }

    /**
     * Cuts a member at new nodes on its chord. Its loads, hinges, stages and targets follow the pieces.
     *
     * @param fractions rising, between 0 and 1
     * @param unstressedLength the member's, which the pieces then share; needed only if {@link #splitNeedsLength}
     */
    public static Command split(Member member, List<Double> fractions, OptionalDouble unstressedLength) {
        return new Edit("Split " + Names.mention(member), new Splitting(member, fractions, unstressedLength));
    }

    /** Whether a member is a sagging cable given by a force or its sag, which its pieces cannot be given in turn. */
    public static boolean splitNeedsLength(Member member) {
        if (!(member instanceof AxialMember cable)
                || !MemberType.of(member).givens().contains(Given.SAG)) {
            return false;
        }
        return EnumSet.of(Given.TENSION, Given.HORIZONTAL_TENSION, Given.SAG).contains(cable.getGiven());
    }

    /** Makes everything at one node use another, and deletes the first. */
    public static Command merge(Node from, Node into) {
        Structure structure = Models.structureOf(from);
        if (from == into) {
            throw new EditRefusedException("Choose two different nodes.");
        }
        Models.requireUnusedByStandIns(structure, Set.of(from));
        return new Edit("Merge " + Names.mention(from), changes -> {
            Models.forEachReference(
                    structure,
                    (holder, reference) ->
                            changes.retarget(holder, reference, target -> List.of(target == from ? into : target)));
            changes.remove(structure, Literals.STRUCTURE__NODES, node -> node == from);
            return List.of(into);
        });
    }
}
