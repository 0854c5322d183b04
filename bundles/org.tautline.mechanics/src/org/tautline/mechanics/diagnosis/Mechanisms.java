package org.tautline.mechanics.diagnosis;

import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.linear.Pivots;
import org.tautline.mechanics.structure.Viscous;

/**
 * Tells apart the reasons for a singular tangent, by adding the stiffness that each would need. Cables with no tension
 * will come taut, so they only make a hard start. A frame that can move with its cables held is a mechanism.
 */
public final class Mechanisms {
    /** The share of a node's stiffness that is added: far above round-off, and too little to cause any. */
    private static final double PROBE = 1e-3;

    /** Enough motions to look at; a structure with more free spins than this is still told of the first. */
    private static final int MOTIONS = 200;

    private final Tangent tangent;
    private final DofMap dofs;

    public Mechanisms(Tangent tangent) {
        this.tangent = tangent;
        dofs = tangent.dofs;
    }

    static Refusal refusal(NodeFreedom place) {
        return new Refusal(
                Failure.Kind.MECHANISM,
                place.finding("The structure is a mechanism: " + place.canMove()
                        + " and nothing stops it. Add a support or a member that holds it."));
    }

    /** The warning for a free motion that the analysis has got past. */
    public static Finding warning(NodeFreedom place) {
        return place.finding(
                place.isRotation()
                        ? "The structure has a mechanism: " + place.canMove()
                                + ". No load drives it, so the forces hold, but that rotation is arbitrary. Fix it at a support."
                        : "The frame starts as a mechanism: " + place.canMove()
                                + " without straining any member. Check its hinges, bracing and supports.");
    }

    /** Where the beams and bars can fold or spin although every node with a cable is held. */
    public @Nullable NodeFreedom foldingFrame() {
        if (!dofs.takesCompression || tangent.factor().vanished().length == 0) {
            return null;
        }
        return firstMotion(tangent.factorWith(matrix -> {
            for (int element : dofs.elements) {
                if (!dofs.law(element).takesCompression() && !(dofs.law(element) instanceof Viscous)) {
                    for (int node : dofs.mesh.elements[element].nodes()) {
                        for (int freedom = 6 * node; freedom < 6 * node + 3; freedom++) {
                            matrix.add(freedom, freedom, probe(node));
                        }
                    }
                }
            }
        }));
    }

    /**
     * Looks at a balanced state whose tangent may be singular.
     *
     * @return a warning if the forces are right but some movement is not unique
     * @throws Refusal if part of the structure is free to go
     */
    @Nullable
    Finding looseness() throws Refusal {
        Pivots pivots = tangent.factor();
        if (pivots.vanished().length == 0) {
            return null;
        }
        double[] motion = tangent.mode(pivots.vanished()[0]);
        NodeFreedom loose = NodeFreedom.of(motion, dofs);
        NodeFreedom free = freeWithTension();
        if (free != null && free.isRotation()) {
            return warning(free);
        } else if (free != null) {
            throw refusal(free);
        }
        if (swingsLoadedMember(motion)) {
            return loose.finding("The structure has a neutral motion, as a load has that can spin under its hook: "
                    + loose.canMove()
                    + " with no change in any force. The forces hold, but the displacements are not unique.");
        }
        return loose.finding("Only members with no tension hold " + loose.subject() + " " + loose.direction()
                + ", so the least load would move it, and its displacement may not be unique.");
    }

    /** Whether a motion with no stiffness turns a member that carries a force. */
    private boolean swingsLoadedMember(double[] motion) {
        double greatest = dofs.reach(motion, tangent.configuration(), tangent.loading());
        return IntStream.range(0, dofs.elements.length).anyMatch(slot -> {
            int[] nodes = dofs.mesh.elements[dofs.elements[slot]].nodes();
            double length = tangent.configuration().chord(nodes[0], nodes[1]).length();
            return Configuration.between(motion, nodes[0], nodes[1]).length() > PROBE * greatest * length
                    && dofs.mesh.hasChord(dofs.mesh.elements[dofs.elements[slot]], 0)
                    && !IdleCables.carriesNothing(tangent, slot);
        });
    }

    /** A motion that stays free if the bars and cables are given the stiffness of a tension. */
    private @Nullable NodeFreedom freeWithTension() {
        return firstMotion(tangent.factorWith(matrix -> {
            for (int slot = 0; slot < dofs.elements.length; slot++) {
                Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
                int[] nodes = element.nodes();
                boolean tensionable = !element.law().hasRotations() && !(element.law() instanceof Viscous);
                for (int span = 0; span < nodes.length - 1 && tensionable; span++) {
                    matrix.link(nodes[span], nodes[span + 1], Math.max(probe(nodes[span]), probe(nodes[span + 1])));
                }
            }
        }));
    }

    private double probe(int node) {
        double stiffness = tangent.nodeStiffness(node);
        return stiffness > 0 ? PROBE * stiffness : 1;
    }

    /** Where a free motion is greatest. One that moves a node comes before a spin on the spot. */
    private @Nullable NodeFreedom firstMotion(Pivots pivots) {
        NodeFreedom spin = null;
        int[] vanished = pivots.vanished();
        for (int index = 0; index < vanished.length; index++) {
            if (index < MOTIONS || dofs.freedomOf[vanished[index]] % 6 < 3) {
                NodeFreedom place = NodeFreedom.of(tangent.mode(vanished[index]), dofs);
                if (!place.isRotation()) {
                    return place;
                }
                spin = spin == null ? place : spin;
            }
        }
        return spin;
    }
}
