package org.tautline.mechanics.assembly;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.structure.Coupling;

/**
 * Evaluates the elements and sums their forces. Elements run on all cores, each into a response of its own, and the
 * sums are taken in one fixed order, so the result does not depend on the number of threads.
 */
public final class Assembler {
    /** How much of an element's answer is wanted. */
    public enum Depth {
        FORCES,
        TANGENT,
        /** The tangent of {@link ElementState#isFirm}. */
        FIRM_TANGENT
    }

    /** A force below this share of the greatest that the stage has seen is round-off. */
    private static final double NOISE = 1e-13;

    public final DofMap dofs;
    private final Progress progress;
    private final ElementResponse[] responses;
    private double cableShare = 1;
    private boolean sticking;
    private double greatestMeeting;
    private @Nullable NodalForces latest;
    private @Nullable Dashpots dashpots;

    public Assembler(DofMap dofs, Progress progress) {
        this.dofs = dofs;
        this.progress = progress;
        responses = new ElementResponse[dofs.elements.length];
        for (int slot = 0; slot < responses.length; slot++) {
            Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
            responses[slot] =
                    new ElementResponse(element.nodes().length, element.law().hasRotations());
        }
    }

    /** The last answer of the element at a place in the DOF map's list. Derivatives outlast an evaluation of forces. */
    public ElementResponse response(int slot) {
        return responses[slot];
    }

    /**
     * The forces in a configuration, whose trial state variables are brought up to date.
     *
     * @throws MemberException if a member has no answer there
     */
    public NodalForces evaluate(Configuration configuration, Loading loading, Depth depth) {
        NodalForces forces = evaluate(configuration, loading, depth, ConstraintForces.NONE);
        if (!dofs.constraints.isEmpty()) {
            greatestMeeting = Math.max(
                    greatestMeeting, Arrays.stream(forces.meeting()).max().orElse(0));
            ConstraintForces found = dofs.constraints.forces(configuration, forces, NOISE * greatestMeeting);
            found.handTo(configuration);
            for (int slot : dofs.constraints.slots) {
                evaluate(slot, slot + 1, configuration, loading, depth);
            }
            forces = sum(configuration, loading, found);
        }
        latest = forces;
        return forces;
    }

    /** The forces close to another configuration, with the constraints' forces kept as they are there. */
    public NodalForces evaluateNear(NodalForces other, Configuration configuration, Loading loading) {
        latest = null;
        return evaluate(configuration, loading, Depth.FORCES, other.constraints());
    }

    private NodalForces evaluate(Configuration configuration, Loading loading, Depth depth, ConstraintForces held) {
        configuration.keepTo(dofs.constraints);
        for (int slot : dofs.constraints.slots) {
            Coupling.clearForces(configuration.trial[dofs.elements[slot]]);
        }
        held.handTo(configuration);
        Batches.run(responses.length, (from, to) -> evaluate(from, to, configuration, loading, depth));
        progress.checkpoint();
        return sum(configuration, loading, held);
    }

    /** Whether the elements' responses still hold the end forces from which these were summed. */
    boolean isLatest(NodalForces forces) {
        return latest == forces;
    }

    private void evaluate(int from, int to, Configuration configuration, Loading loading, Depth depth) {
        progress.checkpoint();
        ElementState pair = new ElementState(2);
        for (int slot = from; slot < to; slot++) {
            Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
            ElementState state = element.nodes().length == 2 ? pair : new ElementState(element.nodes().length);
            configuration.describe(dofs.elements[slot], loading, state);
            state.setFirm(depth == Depth.FIRM_TANGENT);
            state.setSticking(sticking);
            ElementResponse response = responses[slot];
            response.reset(depth != Depth.FORCES);
            try {
                element.law().evaluate(state, response);
                if (cableShare < 1 && !element.law().takesCompression()) {
                    soften(element.law().totalLoad(state), response);
                }
                requireFinite(response.forces());
                if (depth != Depth.FORCES) {
                    requireFinite(response.tangent());
                    chart(element, configuration, response);
                }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
                throw dofs.mesh.blame(element.member(), thrown);
            }
        }
    }

    /** Makes the cables keep only this share of their stiffness, and all of their load, until it is set back to 1. */
    public void softenCables(double share) {
        cableShare = share;
    }

    /** Keeps every roller with friction from slipping, until it is set back. */
    public void setSticking(boolean sticks) {
        sticking = sticks;
    }

    /** Adds dampers to the out-of-balance forces and to the tangent, until they are set back to null. */
    public void setDashpots(@Nullable Dashpots dampers) {
        dashpots = dampers;
    }

    @Nullable
    Dashpots dashpots() {
        return dashpots;
    }

    /** The greatest end force in an element's last answer, with moments taken over its nodes' shortest members. */
    public double greatestForce(int slot) {
        double greatest = 0;
        for (int own = 0; own < responses[slot].size(); own++) {
            greatest = Math.max(greatest, Math.abs(responses[slot].forces()[own]) / lever(slot, own));
        }
        return greatest;
    }

    /** The greatest diagonal entry of an element's last tangent, on the same scale. */
    public double greatestStiffness(int slot) {
        int size = responses[slot].size();
        double greatest = 0;
        for (int own = 0; own < size; own++) {
            double lever = lever(slot, own);
            greatest = Math.max(greatest, Math.abs(responses[slot].tangent()[own * (size + 1)]) / (lever * lever));
        }
        return greatest;
    }

    private double lever(int slot, int own) {
        int perNode = responses[slot].freedomsPerNode();
        return dofs.lever(6 * dofs.mesh.elements[dofs.elements[slot]].nodes()[own / perNode] + own % perNode);
    }

    private void soften(Vector3 load, ElementResponse response) {
        Arrays.setAll(response.forces(), row -> cableShare * response.forces()[row]);
        if (response.wantsDerivatives()) {
            Arrays.setAll(response.tangent(), entry -> cableShare * response.tangent()[entry]);
        }
        int nodes = response.size() / response.freedomsPerNode();
        for (int node = 0; node < nodes; node++) {
            response.addForce(node, load.times((cableShare - 1) / nodes));
        }
    }

    private static void requireFinite(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        if (!Double.isFinite(sum)) {
            throw new ElementFailure("has a force or a stiffness that is not a finite number");
        }
    }

    /** Puts a response's derivatives in terms of the nodes' rotational unknowns. In a plane they are the same. */
    private void chart(Mesh.FiniteElement element, Configuration configuration, ElementResponse response) {
        if (response.freedomsPerNode() == 3 || dofs.mesh.structure.plane()) {
            return;
        }
        for (int local = 0; local < element.nodes().length; local++) {
            Vector3 origin = configuration.chartOrigin(element.nodes()[local]);
            if (!origin.isZero()) {
                int first = 6 * local + 3;
                RotationChart.transform(origin, response.tangent(), response.size(), first);
                double[] byLength = response.lengthDerivative();
                RotationChart.work(origin, Vector3.of(byLength, first)).copyTo(byLength, first);
            }
        }
    }

    private NodalForces sum(Configuration configuration, Loading loading, ConstraintForces held) {
        double[] net = loading.nodeLoads().clone();
        double[] meeting = new double[dofs.mesh.nodeCount];
        for (int freedom = 0; freedom < net.length; freedom++) {
            meeting[freedom / 6] += Math.abs(net[freedom]) / dofs.lever(freedom);
        }
        int unstableMember = -1;
        for (int slot = 0; slot < responses.length; slot++) {
            Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
            double[] forces = responses[slot].forces();
            int perNode = responses[slot].freedomsPerNode();
            int own = 0;
            for (int node : element.nodes()) {
                for (int local = 0; local < perNode; local++, own++) {
                    net[6 * node + local] -= forces[own];
                    meeting[node] += Math.abs(forces[own]) / (local < 3 ? 1 : dofs.nodeLength[node]);
                }
            }
            if (unstableMember < 0 && responses[slot].isUnstable()) {
                unstableMember = element.member();
            }
        }
        double[] outOfBalance = outOfBalance(configuration, net);
        held.addReactions(outOfBalance, dofs);
        dofs.constraints.shareGreatest(meeting);
        return new NodalForces(net, outOfBalance, meeting, unstableMember, held);
    }

    private double[] outOfBalance(Configuration configuration, double[] net) {
        double[] left = net.clone();
        if (!dofs.mesh.structure.plane()) {
            dofs.restraints.supportedNodes.stream()
                    .forEach(node -> RotationChart.work(configuration.chartOrigin(node), Vector3.of(net, 6 * node + 3))
                            .copyTo(left, 6 * node + 3));
        }
        dofs.idleAxes.forEach((node, axes) -> {
            for (Vector3 axis : axes) {
                Vector3 now = dofs.idleAxisNow(node, axis, configuration);
                now.times(-now.dot(Vector3.of(left, 6 * node + 3))).addTo(left, 6 * node + 3);
            }
        });
        double[] outOfBalance = new double[dofs.freedomOf.length];
        for (int unknown = 0; unknown < outOfBalance.length; unknown++) {
            int freedom = dofs.freedomOf[unknown];
            outOfBalance[unknown] = left[freedom] + dofs.restraints.springForce(freedom, configuration);
        }
        Dashpots dampers = dashpots;
        if (dampers != null) {
            dampers.addForces(configuration, dofs, outOfBalance);
        }
        return outOfBalance;
    }
}
