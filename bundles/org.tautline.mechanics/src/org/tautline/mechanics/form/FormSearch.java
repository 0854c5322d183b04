package org.tautline.mechanics.form;

import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.ContactSearch;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.StepFailure;

/**
 * Moves the nodes until the prestress is in balance.
 *
 * <p>A prestressed member's stiffness is taken as (1 − μ) K + μ q I, with its exact tangent K and its present force
 * density q. With μ = 1 a step is one of the force density method (Schek, 1974), which needs no good start and leaves a
 * balanced plan alone. With μ = 0 it is Newton's. The search begins at 1, keeps its factors while they converge fast,
 * and lowers μ when they do not. A step is judged by the size of the correction that the same factors give after it,
 * which a stiff mast does not spoil as it does the forces.
 *
 * <p>It seeks balance and not least energy: a mast between cables of constant force may topple where the real one stands.
 */
final class FormSearch {
    /** Nodes can slide along cables of given tension with no stiffness. This much of q keeps them in place. */
    private static final double LEAST_BLEND = 1e-6;

    private static final double BLEND_STEP = 8;

    /** Factors are kept while each correction is below this share of the one before. */
    private static final double FAST = 0.2;

    /** A step is halved if the correction after it is this many times its size. */
    private static final double DIVERGING = 2;

    private static final int RETREATS = 12;

    /** A member has shrunk to nothing at this share of its drawn length. */
    private static final double COLLAPSED = 1e-6;

    private final Tangent tangent;
    private final DofMap dofs;
    private final Newton newton;
    private final Loading loading;
    private double blend = 1;
    private @Nullable MemberException obstacle;

    FormSearch(Tangent tangent, Newton newton) {
        this.tangent = tangent;
        this.newton = newton;
        dofs = tangent.dofs;
        loading = tangent.loading();
    }

    /** Iterates from the tangent's configuration, and says whether it has reached a form. */
    boolean run(int iterations) {
        double[] step = freshStep();
        for (int iteration = 1; iteration <= iterations; iteration++) {
            if (shrunkenMember(tangent, COLLAPSED) >= 0 || hasRunAway()) {
                return false;
            } else if (newton.judge(iteration).excess() <= 1) {
                return true;
            }
            step = take(step);
            if (step.length == 0) {
                return false;
            }
        }
        return false;
    }

    /** What a member said of the last step that it could not follow; null if a whole step has been taken since. */
    @Nullable
    MemberException obstacle() {
        return obstacle;
    }

    /** Takes as much of a step as is safe, and returns the next. That is empty if no part of it could be taken. */
    private double[] take(double[] step) {
        Configuration from = tangent.configuration();
        double size = norm(step);
        double share = Math.min(1, DofMap.REACH / reach(step));
        for (int retreat = 0; retreat <= RETREATS && Double.isFinite(size); retreat++, share /= 2) {
            try {
                tangent.moveTo(from.moved(step, share), loading);
            } catch (MemberException failure) {
                obstacle = failure;
                continue;
            }
            double[] next = tangent.solve(tangent.forces().outOfBalance());
            double contraction = norm(next) / size;
            if (share == 1) {
                obstacle = null;
            }
            if (share == 1 && contraction <= FAST && !dofs.constraints.hasContacts()) {
                return next;
            } else if (contraction <= DIVERGING) {
                double factor = share == 1 ? 1 / BLEND_STEP : share < FAST ? BLEND_STEP : 1;
                blend = Math.max(LEAST_BLEND, Math.min(1, blend * factor));
                return freshStep();
            }
        }
        tangent.moveTo(from, loading);
        return new double[0];
    }

    private double[] freshStep() {
        ContactSearch contacts = new ContactSearch(tangent, tangent.forces().outOfBalance());
        double[] step;
        do {
            contacts.hold();
            factorBlended();
            step = contacts.solve();
        } while (contacts.revise(step));
        return step;
    }

    private void factorBlended() {
        tangent.factorWith(matrix -> {
            for (int slot = 0; slot < dofs.elements.length; slot++) {
                Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
                if (element.law() instanceof PrestressedElement) {
                    ElementResponse response = tangent.assembler.response(slot);
                    int[] nodes = element.nodes();
                    Vector3 chord = tangent.configuration().chord(nodes[0], nodes[1]);
                    double density = response.force(1).minus(response.force(0)).dot(chord) / (2 * chord.dot(chord));
                    matrix.add(slot, response, -blend);
                    matrix.link(nodes[0], nodes[1], blend * density);
                }
            }
        });
    }

    /** The greatest turn of a node, or change of a chord over its length, where the step is not linear. */
    private double reach(double[] step) {
        double reach = 0;
        for (int element : dofs.elements) {
            int[] nodes = dofs.mesh.elements[element].nodes();
            if (dofs.law(element) instanceof PrestressedElement prestressed
                    && (blend == 1 || prestressed.prestress().kind() == Prestress.Kind.FORCE_DENSITY)) {
                continue;
            }
            for (int span = 1; span < nodes.length; span++) {
                double length = Math.max(
                        tangent.configuration()
                                .chord(nodes[span - 1], nodes[span])
                                .length(),
                        dofs.law(element) instanceof PrestressedElement ? 0 : dofs.nodeLength[nodes[span]]);
                double change = Configuration.between(step, nodes[span - 1], nodes[span])
                        .length();
                reach = Math.max(
                        reach,
                        Math.max(
                                change / length,
                                Vector3.of(step, 6 * nodes[span] + 3).length()));
            }
        }
        return reach;
    }

    private double norm(double[] step) {
        double sum = 0;
        for (int freedom : dofs.freedomOf) {
            double part = step[freedom] * dofs.lever(freedom);
            sum += part * part;
        }
        return Math.sqrt(sum);
    }

    /** Whether a node has gone so far that nothing will stop it. */
    boolean hasRunAway() {
        try {
            Newton.requireBounded(tangent.configuration().movement, dofs);
            return false;
        } catch (StepFailure unbounded) {
            return true;
        }
    }

    /** Whether the tangent's configuration, however it was reached, has no member that has shrunk to nothing. */
    boolean isWhole() {
        return shrunkenMember(tangent, COLLAPSED) < 0;
    }

    /** The prestressed member that has shrunk most, if that is to below a share of its drawn length; else −1. */
    static int shrunkenMember(Tangent tangent, double share) {
        Mesh mesh = tangent.dofs.mesh;
        int member = -1;
        double least = share;
        for (int element : tangent.dofs.elements) {
            int[] nodes = mesh.elements[element].nodes();
            if (mesh.elements[element].law() instanceof PrestressedElement) {
                double left = tangent.configuration().chord(nodes[0], nodes[1]).length()
                        / Configuration.between(mesh.drawn, nodes[0], nodes[1]).length();
                member = left < least ? mesh.elements[element].member() : member;
                least = Math.min(least, left);
            }
        }
        return member;
    }
}
