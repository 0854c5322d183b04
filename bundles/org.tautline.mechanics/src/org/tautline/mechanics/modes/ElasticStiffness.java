package org.tautline.mechanics.modes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.SparsityPattern;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.NodeFreedom;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.linear.Pivots;

/**
 * The stiffness with which a stable state answers a small movement: the symmetric part of its tangent, with rollers that
 * have friction sticking.
 */
final class ElasticStiffness {
    final Tangent tangent;
    final DofMap dofs;

    /** The unknowns at which the factorisation holds a motion that has no stiffness. */
    final int[] held;

    /** Those motions, six values a node. */
    final List<double[]> freeMotions;

    /** Leaves the stiffness factorised. */
    ElasticStiffness(BalancedState state, Progress progress) throws Refusal {
        dofs = state.dofs();
        Assembler assembler = new Assembler(dofs, progress);
        assembler.setSticking(true);
        tangent = new Tangent(
                assembler,
                new SparsityPattern(dofs, progress),
                state.configuration().copy(),
                state.loading());
        tangent.moveTo(tangent.configuration(), state.loading());
        Pivots pivots = factorWith(pattern -> {});
        if (pivots.negative().length > 0 && !tangent.isSymmetric()) {
            // The skew tangent of a steep parabola can have an indefinite symmetric part in a stable state.
            tangent.moveTo(tangent.configuration(), state.loading(), Assembler.Depth.FIRM_TANGENT);
            pivots = factorWith(pattern -> {});
        }
        requireStable(pivots);
        held = pivots.vanished();
        freeMotions = Arrays.stream(held).mapToObj(tangent::mode).toList();
    }

    private void requireStable(Pivots pivots) throws Refusal {
        String advice = ", so it has no modes about that state. Start from a stage with less load.";
        int member = tangent.forces().unstableMember();
        if (member >= 0) {
            String message = "The start state is unstable: member " + dofs.mesh.memberName(member)
                    + " gives way between its nodes" + advice;
            throw new Refusal(Failure.Kind.UNSTABLE, new Finding(message, List.of(), List.of(member)));
        }
        if (pivots.negative().length > 0) {
            if (!tangent.isSymmetric()) {
                advice += " Its stiffness is unsymmetric, as under a bearing that slides, and only the symmetric part"
                        + " is counted, so a static analysis may find this state stable.";
            }
            NodeFreedom place = NodeFreedom.of(tangent.mode(pivots.negative()[0]), dofs);
            throw new Refusal(
                    Failure.Kind.UNSTABLE,
                    place.finding("The start state is unstable: the structure gives way, most at " + place.subject()
                            + " " + place.direction() + advice));
        }
    }

    Pivots factorWith(Consumer<SparsityPattern> extra) {
        return tangent.factorSymmetricPart(extra);
    }

    /** Names the motions that have no stiffness. */
    Finding describeFreeMotions(String consequence) {
        NodeFreedom place = NodeFreedom.of(freeMotions.get(0), dofs);
        String count = held.length == 1 ? "one motion: " : held.length + " motions: in one of them, ";
        return place.finding("The structure has no stiffness in " + count + place.canMove() + ". " + consequence);
    }

    /** Values that are six a node, by unknown. */
    double[] gather(double[] values) {
        return Arrays.stream(dofs.freedomOf)
                .mapToDouble(freedom -> values[freedom])
                .toArray();
    }
}
