package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;

/**
 * Evaluates the elements and sums their forces. Elements run on all cores, each into a response of its own, and the
 * sums are taken in one fixed order, so the result does not depend on the number of threads.
 */
final class Assembler {
    /** How much of an element's answer is wanted. */
    enum Depth {
        FORCES,
        TANGENT,
        /** The tangent of {@link ElementState#isFirm}. */
        FIRM_TANGENT
    }

    final Layout layout;
    private final Progress progress;
    private final ElementResponse[] responses;
    private double cableShare = 1;

    Assembler(Layout layout, Progress progress) {
        this.layout = layout;
        this.progress = progress;
        responses = new ElementResponse[layout.pieces.length];
        for (int slot = 0; slot < responses.length; slot++) {
            Mesh.Piece piece = layout.mesh.pieces[layout.pieces[slot]];
            responses[slot] =
                    new ElementResponse(piece.nodes().length, piece.element().hasRotations());
        }
    }

    /** The last answer of the piece at a place in the layout's list. Derivatives outlast an evaluation of forces. */
    ElementResponse response(int slot) {
        return responses[slot];
    }

    /**
     * The forces in a pose, whose trial memory is brought up to date.
     *
     * @throws MemberException if a member has no answer there
     */
    Forces evaluate(Pose pose, Loading loading, Depth depth) {
        Batches.run(responses.length, (from, to) -> evaluate(from, to, pose, loading, depth));
        progress.checkpoint();
        return sum(pose, loading);
    }

    private void evaluate(int from, int to, Pose pose, Loading loading, Depth depth) {
        progress.checkpoint();
        ElementState pair = new ElementState(2);
        for (int slot = from; slot < to; slot++) {
            Mesh.Piece piece = layout.mesh.pieces[layout.pieces[slot]];
            ElementState state = piece.nodes().length == 2 ? pair : new ElementState(piece.nodes().length);
            pose.describe(layout.pieces[slot], loading, state);
            state.setFirm(depth == Depth.FIRM_TANGENT);
            ElementResponse response = responses[slot];
            response.reset(depth != Depth.FORCES);
            try {
                piece.element().evaluate(state, response);
                if (cableShare < 1 && !piece.element().takesCompression()) {
                    soften(piece.element().totalLoad(state), response);
                }
                requireFinite(response.forces());
                if (depth != Depth.FORCES) {
                    requireFinite(response.tangent());
                    chart(piece, pose, response);
                }
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
                throw layout.mesh.blame(piece.member(), thrown);
            }
        }
    }

    /** Makes the cables keep only this share of their stiffness, and all of their load, until it is set back to 1. */
    void softenCables(double share) {
        cableShare = share;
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
    private void chart(Mesh.Piece piece, Pose pose, ElementResponse response) {
        if (response.freedomsPerNode() == 3 || layout.mesh.structure.plane()) {
            return;
        }
        for (int local = 0; local < piece.nodes().length; local++) {
            Vector3 origin = pose.chartOrigin(piece.nodes()[local]);
            if (!origin.isZero()) {
                int first = 6 * local + 3;
                RotationChart.transform(origin, response.tangent(), response.size(), first);
                double[] byLength = response.lengthDerivative();
                RotationChart.work(origin, Vector3.of(byLength, first)).copyTo(byLength, first);
            }
        }
    }

    private Forces sum(Pose pose, Loading loading) {
        double[] net = loading.nodeLoads().clone();
        double[] meeting = new double[layout.mesh.nodeCount];
        for (int freedom = 0; freedom < net.length; freedom++) {
            meeting[freedom / 6] += Math.abs(net[freedom]) / layout.lever(freedom);
        }
        int unstableMember = -1;
        for (int slot = 0; slot < responses.length; slot++) {
            Mesh.Piece piece = layout.mesh.pieces[layout.pieces[slot]];
            double[] forces = responses[slot].forces();
            int perNode = responses[slot].freedomsPerNode();
            int own = 0;
            for (int node : piece.nodes()) {
                for (int local = 0; local < perNode; local++, own++) {
                    net[6 * node + local] -= forces[own];
                    meeting[node] += Math.abs(forces[own]) / (local < 3 ? 1 : layout.nodeLength[node]);
                }
            }
            if (unstableMember < 0 && responses[slot].isUnstable()) {
                unstableMember = piece.member();
            }
        }
        return new Forces(net, outOfBalance(pose, net), meeting, unstableMember);
    }

    private double[] outOfBalance(Pose pose, double[] net) {
        double[] left = net.clone();
        if (!layout.mesh.structure.plane()) {
            layout.restraints.supportedNodes.stream()
                    .forEach(node -> RotationChart.work(pose.chartOrigin(node), Vector3.of(net, 6 * node + 3))
                            .copyTo(left, 6 * node + 3));
        }
        layout.idleAxes.forEach((node, axes) -> {
            for (Vector3 axis : axes) {
                Vector3 now = layout.idleAxisNow(node, axis, pose);
                now.times(-now.dot(Vector3.of(left, 6 * node + 3))).addTo(left, 6 * node + 3);
            }
        });
        double[] outOfBalance = new double[layout.freedomOf.length];
        for (int unknown = 0; unknown < outOfBalance.length; unknown++) {
            int freedom = layout.freedomOf[unknown];
            outOfBalance[unknown] = left[freedom] + layout.restraints.springForce(freedom, pose);
        }
        return outOfBalance;
    }
}
