package org.tautline.mechanics.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.assembly.Constraint;
import org.tautline.mechanics.assembly.Linkage;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.iteration.StepFailure;

/** What rigid links, bearings and one-way supports have to do with a result or a failure. */
final class JointFindings {
    /** A motion lifts a contact if it opens it by this share of its greatest displacement. */
    private static final double OPENS = 1e-3;

    private static final int LISTED = 3;

    private JointFindings() {}

    /** A warning if constraints repeat each other, so that the split of their forces is arbitrary. */
    static @Nullable Finding redundancy(Tangent tangent) {
        List<String> places = new ArrayList<>();
        List<Linkage> linkages = new ArrayList<>();
        tangent.forces().constraints().forEachRedundancy((linkage, redundant) -> {
            linkages.add(linkage);
            places.add(linkage.parts() + " hold "
                    + listed(redundant.stream().map(linkage::place).distinct().toList(), ", ") + " twice over");
        });
        if (places.isEmpty()) {
            return null;
        }
        return new Finding(
                "Some constraints are redundant: " + listed(places, "; ")
                        + ". Rigid parts cannot tell how to share a force, so their forces and those reactions are only"
                        + " one of many sets that balance. Free one of them, or make it a spring.",
                linkages.stream()
                        .flatMap(linkage -> linkage.supportedNodes().stream())
                        .distinct()
                        .toList(),
                linkages.stream().flatMap(linkage -> linkage.members().stream()).toList());
    }

    /** Says of a structure that moves away which contacts it leaves. */
    static Refusal withLiftOff(Refusal refusal, StepFailure failure, Tangent last) {
        boolean moves = refusal.kind() == Failure.Kind.UNSTABLE || refusal.kind() == Failure.Kind.MECHANISM;
        if (!moves || failure.values().length == 0) {
            return refusal;
        }
        double greatest = Arrays.stream(last.dofs.freedomOf)
                .filter(freedom -> freedom % 6 < 3)
                .mapToDouble(freedom -> Math.abs(failure.values()[freedom]))
                .max()
                .orElse(0);
        List<Constraint> opened = last.forces().constraints().openedBy(failure.values(), OPENS * greatest);
        if (opened.isEmpty()) {
            return refusal;
        }
        Mesh mesh = last.dofs.mesh;
        Finding finding = refusal.finding();
        return new Refusal(
                refusal.kind(),
                new Finding(
                        "The structure lifts off "
                                + listed(
                                        opened.stream()
                                                .map(contact -> name(contact, mesh))
                                                .distinct()
                                                .toList(),
                                        ", ") + ", which can only push. " + finding.message(),
                        Stream.concat(
                                        finding.nodes().stream(),
                                        opened.stream().map(Constraint::node).filter(node -> !mesh.isInner(node)))
                                .distinct()
                                .toList(),
                        finding.members()));
    }

    private static String name(Constraint contact, Mesh mesh) {
        return contact.element() < 0
                ? "the support at " + new NodeFreedom(mesh, 6 * contact.node()).subject()
                : "bearing " + mesh.memberName(mesh.elements[contact.element()].member());
    }

    private static String listed(List<String> items, String separator) {
        return items.stream().limit(LISTED).collect(Collectors.joining(separator))
                + (items.size() > LISTED ? " (and " + (items.size() - LISTED) + " more)" : "");
    }
}
