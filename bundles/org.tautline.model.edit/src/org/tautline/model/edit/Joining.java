package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.crossing.Crossing;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Names;

/** Joins a member that has just been drawn to the nodes on its way. */
public final class Joining {

    /** How far off a member a node may lie, over the member's length. It allows for coordinates that were rounded. */
    private static final double REACH = 1e-4;

    /** The cosine of 2°. Members that meet at a smaller angle run side by side. */
    private static final double PARALLEL = 0.9994;

    private Joining() {}

    /** Whether a member of a type can be made of several pieces. */
    public static boolean isDivisible(EClass type) {
        return Splitting.suits((Member) EcoreUtil.create(type));
    }

    /**
     * The command that splits a member at the nodes which it passes through, if there are any. It passes by the nodes
     * of members on its own line, as a tendon passes those of its girder.
     */
    public static Optional<Command> of(Member member) {
        if (!Splitting.suits(member) || member.getNodes().size() != 2) {
            return Optional.empty();
        }
        Structure structure = Models.structureOf(member);
        Node start = member.getNodes().get(0);
        double[] chord = Geometry.between(start, member.getNodes().get(1));
        double square = Geometry.dot(chord, chord);
        List<Crossing> crossings = new ArrayList<>();
        for (Node node : structure.getNodes()) {
            double[] offset = Geometry.between(start, node);
            double fraction = Geometry.dot(offset, chord) / square;
            double[] across = Geometry.combine(1, offset, -fraction, chord);
            if (fraction > REACH
                    && fraction < 1 - REACH
                    && Geometry.dot(across, across) <= REACH * REACH * square
                    && crossings.stream().noneMatch(other -> Math.abs(other.fraction() - fraction) <= REACH)
                    && !hasMemberAlong(structure, node, chord)) {
                crossings.add(new Crossing(node, 0, fraction));
            }
        }
        crossings.sort(Comparator.comparingDouble(Crossing::fraction));
        return crossings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Edit("Join " + Names.mention(member), Splitting.atNodes(member, crossings)));
    }

    /** Whether a member leaves a node along a line or against it. */
    public static boolean hasMemberAlong(Structure structure, Node node, double... line) {
        double[] direction = Geometry.unit(line);
        return structure.getMembers().stream()
                .filter(other -> other.getNodes().contains(node))
                .flatMap(other -> other.getNodes().stream())
                .anyMatch(end -> end != node
                        && Math.abs(Geometry.dot(direction, Geometry.unit(Geometry.between(node, end)))) > PARALLEL);
    }
}
