package org.tautline.mechanics.modes;

import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.NodalForces;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.eigen.LongVectors;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.Progress;

/**
 * What further loads of any kind do to a state, by linear theory. A small share of them, with the nodes held, gives the
 * forces that the state's stiffness then answers.
 */
final class LinearResponse {
    private static final double FIRST_SHARE = 1e-5;

    /** The share grows until it changes the forces by this much of the state's, so that rounding does not show. */
    private static final double FELT = 1e-8;

    /** Constraints that leave this share of the loads out of balance have let go. */
    private static final double LET_GO = 1e-3;

    private final RefinedModel model;
    private final Ramp ramp;
    private final Tangent tangent;
    private final DofMap dofs;
    private final Assembler assembler;
    private final double share;
    private final double[] movement;
    private final NodalForces balanced;

    /** @param stiffness must be factorised */
    LinearResponse(RefinedModel model, Ramp ramp, ElasticStiffness stiffness, Progress progress) throws Refusal {
        this.model = model;
        this.ramp = ramp;
        tangent = stiffness.tangent;
        dofs = tangent.dofs;
        assembler = new Assembler(dofs, progress);
        assembler.setSticking(true);
        double[] none = new double[dofs.freedomOf.length];
        NodalForces before = tangent.forces();
        double[] changed = loaded(FIRST_SHARE, none).net().clone();
        LongVectors.add(-1, before.net(), changed);
        double change = Arrays.stream(changed).map(Math::abs).max().orElse(0);
        double least = FELT * Arrays.stream(before.meeting()).max().orElse(0);
        share = change < least ? Math.min(1, FIRST_SHARE * least / change) : FIRST_SHARE;
        double[] load = rate(before.outOfBalance(), loaded(share, none).outOfBalance());
        for (double[] motion : stiffness.freeMotions) {
            double reach = dofs.greatestMovement(motion) * dofs.mesh.extent;
            if (Math.abs(LongVectors.dot(stiffness.gather(motion), load))
                    > ReferenceForces.NEGLIGIBLE * reach * dofs.greatest(load)) {
                throw new Refusal(
                        Failure.Kind.MECHANISM,
                        stiffness.describeFreeMotions("The loads move it, so linear theory cannot tell their forces."
                                + " Start from a static analysis that carries some of them."));
            }
        }
        movement = tangent.solve(load);
        // The constraints' forces are those that balance what the movement leaves of the loads.
        balanced = loaded(share, tangent.times(movement));
        if (dofs.constraints.hasContacts()
                && dofs.greatest(rate(before.outOfBalance(), balanced.outOfBalance())) > LET_GO * dofs.greatest(load)) {
            String message = "A one-way support or bearing lifts off as soon as the loads come on. Start from a static"
                    + " analysis that carries some of them.";
            throw new Refusal(Failure.Kind.MECHANISM, new Finding(message, List.of(), List.of()));
        }
    }

    /** The forces under a share of the loads, less that share of some forces by unknown. */
    private NodalForces loaded(double fraction, double[] taken) {
        Configuration configuration = ramp.movesSupports()
                ? tangent.configuration().settled(Arrays.copyOf(ramp.settlement(), dofs.unknownOf.length), fraction)
                : tangent.configuration().copy();
        Loading loading = model.spread(ramp.at(fraction)).copy();
        LongVectors.add(-fraction, dofs.spread(taken), loading.nodeLoads());
        return assembler.evaluate(configuration, loading, Assembler.Depth.FORCES);
    }

    private double[] rate(double[] before, double[] after) {
        double[] rate = new double[before.length];
        Arrays.setAll(rate, index -> (after[index] - before[index]) / share);
        return rate;
    }

    /** Those of the element at a place in the DOF map's list. */
    double[] endForces(int slot) {
        ElementResponse response = tangent.assembler.response(slot);
        double[] forces = rate(response.forces(), assembler.response(slot).forces());
        int[] nodes = dofs.mesh.elements[dofs.elements[slot]].nodes();
        int perNode = response.freedomsPerNode();
        for (int entry = 0; entry < response.tangent().length; entry++) {
            int column = entry % response.size();
            forces[entry / response.size()] +=
                    response.tangent()[entry] * movement[6 * nodes[column / perNode] + column % perNode];
        }
        return forces;
    }

    /** What the supports put on each freedom that is an unknown, six a node. */
    double[] reactions() {
        double[] reactions = rate(balanced.net(), tangent.forces().net());
        for (int freedom : dofs.freedomOf) {
            reactions[freedom] -= dofs.restraints.springStiffness(freedom, tangent.configuration()) * movement[freedom];
        }
        return reactions;
    }
}
