package org.tautline.mechanics.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.structure.Coupling;

/** Finds a frame that has swung or dropped far as one body, which is what a forgotten support looks like. */
public final class BodyMovement {
    /** A frame has swung far if every node of it has turned by this many radians. */
    private static final double FAR_TURN = 0.25;

    /** It has gone far if every node has moved by the frame's own size, and by this share of the whole structure's. */
    private static final double FAR_SHARE = 0.1;

    /** A change of a cable's length by more than this share is no tensioning. */
    private static final double HOISTING = 0.02;

    private BodyMovement() {}

    /** A finding for the first such frame between a configuration and the tangent's, or null if there is none. */
    public static @Nullable Finding since(Configuration start, Tangent tangent, Ramp ramp) {
        DofMap dofs = tangent.dofs;
        if (!dofs.takesCompression || ramp.movesSupports() || hoists(dofs, ramp)) {
            return null;
        }
        double[] step = tangent.configuration().stepFrom(start);
        double[] leastTurn = new double[dofs.mesh.nodeCount];
        Arrays.fill(leastTurn, Double.POSITIVE_INFINITY);
        // Bars that only pull hang like cables, and may swing as they like.
        BitSet bodies = new BitSet();
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
            int frame = dofs.connectivity.frameOf(element.nodes()[0]);
            if (element.law().takesCompression() && dofs.mesh.hasChord(element, 0)) {
                leastTurn[frame] = Math.min(leastTurn[frame], turn(element, start, tangent, step));
            }
            if (element.law().hasRotations() && dofs.mesh.hasChord(element, 0)
                    || tangent.compression(slot) > tangent.forceError(slot)) {
                bodies.set(frame);
            }
        }
        Map<Integer, List<Integer>> nodesOf = IntStream.range(0, dofs.mesh.nodeCount)
                .filter(node -> bodies.get(dofs.connectivity.frameOf(node)))
                .boxed()
                .collect(Collectors.groupingBy(dofs.connectivity::frameOf, TreeMap::new, Collectors.toList()));
        onWoundSprings(dofs, step).forEach(node -> nodesOf.remove(dofs.connectivity.frameOf(node)));
        for (Map.Entry<Integer, List<Integer>> body : nodesOf.entrySet()) {
            int[] nodes = body.getValue().stream().mapToInt(Integer::intValue).toArray();
            double moved = Arrays.stream(nodes)
                    .mapToDouble(node -> Vector3.of(step, 6 * node).length())
                    .min()
                    .orElse(0);
            double turn = leastTurn[body.getKey()];
            if (turn > FAR_TURN || moved > Math.max(dofs.mesh.extentOf(nodes), FAR_SHARE * dofs.mesh.extent)) {
                return finding(dofs, nodes, step, turn);
            }
        }
        return null;
    }

    /** The nodes that have turned far against a spring. Their frames are held, and have not swung for want of a support. */
    private static IntStream onWoundSprings(DofMap dofs, double[] step) {
        IntStream supported = dofs.restraints.supportedNodes.stream()
                .filter(node -> IntStream.range(6 * node + 3, 6 * node + 6)
                        .anyMatch(freedom ->
                                dofs.restraints.stiffness[freedom] != 0 && Math.abs(step[freedom]) > FAR_TURN));
        IntStream onBearings = Arrays.stream(dofs.elements)
                .mapToObj(element -> dofs.mesh.elements[element])
                .filter(element -> element.law() instanceof Coupling coupling
                        && IntStream.range(0, 3)
                                .anyMatch(axis -> coupling.rotationSprings().get(axis) != 0
                                        && Math.abs(Configuration.between(
                                                        step, element.nodes()[0], element.nodes()[1], 3 + axis))
                                                > FAR_TURN))
                .mapToInt(element -> element.nodes()[1]);
        return IntStream.concat(supported, onBearings);
    }

    /** Whether the stage takes in or pays out a cable, and so means to move something. */
    private static boolean hoists(DofMap dofs, Ramp ramp) {
        return Arrays.stream(dofs.elements)
                .anyMatch(element -> !dofs.law(element).takesCompression()
                        && Math.abs(ramp.to().lengths()[element] / ramp.from().lengths()[element] - 1) > HOISTING);
    }

    /** How far an element has turned as a whole. A beam that bends has a node that turns less than its chord. */
    private static double turn(Mesh.FiniteElement element, Configuration start, Tangent tangent, double[] step) {
        int[] nodes = element.nodes();
        if (element.law().hasRotations() && tangent.dofs.turns(nodes[0]) && tangent.dofs.turns(nodes[1])) {
            return Math.min(
                    Vector3.of(step, 6 * nodes[0] + 3).length(),
                    Vector3.of(step, 6 * nodes[1] + 3).length());
        }
        boolean clamped = element.law().hasRotations()
                && Arrays.stream(nodes).anyMatch(node -> tangent.dofs.restraints.fixed.get(6 * node + 4));
        return clamped
                ? 0
                : Angles.between(
                        start.chord(nodes[0], nodes[1]), tangent.configuration().chord(nodes[0], nodes[1]));
    }

    private static Finding finding(DofMap dofs, int[] nodes, double[] step, double turn) {
        double[] own = new double[step.length];
        Arrays.stream(nodes).forEach(node -> System.arraycopy(step, 6 * node, own, 6 * node, 6));
        NodeFreedom place = NodeFreedom.of(own, dofs);
        String distance =
                Figures.length(Vector3.of(step, place.freedom() / 6 * 6).length());
        return place.finding("The frame with " + place.subject()
                + (turn > FAR_TURN ? " has swung by " + Figures.angle(turn) : " has moved far")
                + " as one body, taking that node " + distance + " from its place, mostly " + place.direction()
                + ". Unless it is meant to hang like that, a support is missing.");
    }
}
