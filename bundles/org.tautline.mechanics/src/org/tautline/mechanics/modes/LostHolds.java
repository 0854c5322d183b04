package org.tautline.mechanics.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.diagnosis.NodeFreedom;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Support;

/**
 * The load factors at which cables go slack, and one-way supports and bearings lift off, by linear theory. A buckling
 * factor above them counts on a stiffness that is gone by then. So may any factor that counts on rollers sticking.
 */
final class LostHolds {
    /** @param index of a member, or of a support's freedom, six a node */
    private record Loss(int index, double factor) {}

    private final Mesh mesh;
    private final double included;
    private final double negligible;
    private final List<Loss> cables = new ArrayList<>();
    private final List<Loss> bearings = new ArrayList<>();
    private final List<Loss> supports = new ArrayList<>();
    private final List<Integer> withFriction = new ArrayList<>();

    /** @param included how many times the present forces hold the reference ones */
    LostHolds(DofMap dofs, ReferenceForces present, ReferenceForces reference, double included) {
        mesh = dofs.mesh;
        this.included = included;
        negligible = ReferenceForces.NEGLIGIBLE * reference.greatest();
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            Mesh.FiniteElement element = mesh.elements[dofs.elements[slot]];
            if (element.law().hasFriction() && element.nodes().length > 2) {
                withFriction.add(element.member());
            }
            if (element.law() instanceof Coupling coupling) {
                for (Freedom freedom : coupling.oneWay()) {
                    int own = 6 + freedom.ordinal();
                    note(bearings, element.member(), -present.endForce(slot, own), -reference.endForce(slot, own));
                }
            }
            for (int span = 0; !element.law().takesCompression() && span < element.nodes().length - 1; span++) {
                note(cables, element.member(), present.tension(slot, span), reference.tension(slot, span));
            }
        }
        for (Support support : mesh.structure.supports()) {
            for (Freedom freedom : support.oneWay()) {
                int own = 6 * support.node() + freedom.ordinal();
                if (dofs.restraints.acts(own) && !dofs.restraints.fixed.get(own)) {
                    note(supports, own, present.reaction(own), reference.reaction(own));
                }
            }
        }
        List.of(cables, bearings, supports)
                .forEach(losses ->
                        losses.sort(Comparator.comparingDouble(Loss::factor).thenComparing(Loss::index)));
    }

    private void note(List<Loss> losses, int index, double force, double change) {
        if (-change > negligible) {
            losses.add(new Loss(index, included + Math.max(0, force) / -change));
        }
    }

    /** Infinite if no cable goes slack. */
    double firstSlack() {
        return cables.isEmpty() ? Double.POSITIVE_INFINITY : cables.get(0).factor;
    }

    /** The warnings for a lowest buckling factor. */
    List<Finding> before(double factor) {
        List<Finding> warnings = new ArrayList<>();
        List<Integer> slack = early(cables, factor);
        if (!slack.isEmpty()) {
            String what = Refinement.names("cable", slack, mesh) + " would go slack";
            warnings.add(new Finding(message(factor, what, cables), List.of(), slack));
        }
        List<Integer> lifted = early(bearings, factor);
        if (!lifted.isEmpty()) {
            String what = Refinement.names("bearing", lifted, mesh) + " would lift off";
            warnings.add(new Finding(message(factor, what, bearings), List.of(), lifted));
        }
        if (!early(supports, factor).isEmpty()) {
            NodeFreedom place = new NodeFreedom(mesh, supports.get(0).index);
            warnings.add(place.finding(message(factor, place.subject() + " would lift off its support", supports)));
        }
        if (!withFriction.isEmpty()) {
            warnings.add(sticking(factor));
        }
        return warnings;
    }

    private Finding sticking(double factor) {
        String message = "The buckling factor of " + Figures.of(factor) + " may be too high: it takes "
                + Refinement.names("cable", withFriction, mesh)
                + " never to slip over the rollers. Find the factor with"
                + " no friction too, or follow these loads with a path analysis.";
        return new Finding(message, List.of(), withFriction);
    }

    private static List<Integer> early(List<Loss> losses, double factor) {
        return losses.stream()
                .filter(loss -> loss.factor <= factor * (1 + 1e-6))
                .map(Loss::index)
                .distinct()
                .toList();
    }

    private static String message(double factor, String what, List<Loss> losses) {
        return "The buckling factor of " + Figures.of(factor) + " may be too high: " + what
                + " before it, from a factor of " + Figures.of(losses.get(0).factor)
                + ", and linear theory goes on counting that stiffness. Follow these loads with a path analysis.";
    }
}
