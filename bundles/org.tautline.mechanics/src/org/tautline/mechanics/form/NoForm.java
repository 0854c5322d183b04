package org.tautline.mechanics.form;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.NodeFreedom;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.iteration.StepFailure;

/** Says which prestress cannot be balanced, from where the search for a form has ended. */
final class NoForm {
    /** A search that ends with a member at this share of its drawn length was on its way to none. */
    private static final double SHRUNKEN = 1e-3;

    private static final int MOST_NAMED = 4;

    private final Tangent tangent;
    private final Mesh mesh;

    private NoForm(Tangent tangent) {
        this.tangent = tangent;
        mesh = tangent.dofs.mesh;
    }

    /** The cause, for a search that has left its tangent where it ended. */
    static Refusal cause(FormSearch search, Tangent tangent, int worstFreedom) {
        NoForm reader = new NoForm(tangent);
        int shrunken = FormSearch.shrunkenMember(tangent, SHRUNKEN);
        MemberException obstacle = search.obstacle();
        Finding finding;
        if (shrunken >= 0) {
            finding = reader.collapse(shrunken);
        } else if (search.hasRunAway()) {
            finding = reader.runaway();
        } else if (obstacle != null) {
            finding = new Refusal(obstacle).finding();
        } else {
            finding = reader.unbalanced(worstFreedom);
        }
        return new Refusal(
                Failure.Kind.TARGETS_NOT_MET,
                new Finding(
                        "No form balances this prestress. " + finding.message(), finding.nodes(), finding.members()));
    }

    /** The cause if the real members do not stay in a form that has been found. */
    static Refusal unstable(StepFailure failure, Tangent tangent) {
        String start = "The prestress is in balance, but the real structure would not stay in that form: ";
        String advice = " Lower the prestress, or stiffen or brace what is in compression.";
        if (failure.getCause() instanceof MemberException member) {
            return new Refusal(member);
        } else if (failure.reason() == StepFailure.Cause.MEMBER_GIVES_WAY) {
            String name = tangent.dofs.mesh.memberName(failure.index());
            return new Refusal(
                    Failure.Kind.UNSTABLE,
                    new Finding(
                            start + "member " + name + " gives way between its nodes." + advice,
                            List.of(),
                            List.of(failure.index())));
        }
        NodeFreedom place = NodeFreedom.of(failure.values(), tangent.dofs);
        return new Refusal(
                Failure.Kind.UNSTABLE,
                place.finding(start + place.subject() + " gives way " + place.direction() + "." + advice));
    }

    private Finding collapse(int member) {
        int[] nodes = mesh.structure.members().get(member).nodes();
        return new Finding(
                "Member " + describe(member) + " pulls node " + name(nodes[0]) + " and node " + name(nodes[1])
                        + " together: the members around it cannot hold them apart. Lower its prestress, raise theirs,"
                        + " or give them all a force density.",
                List.of(nodes[0], nodes[1]),
                List.of(member));
    }

    private Finding runaway() {
        NodeFreedom place = NodeFreedom.of(tangent.configuration().movement, tangent.dofs);
        List<Integer> members = prestressedAt(place.freedom() / 6);
        return new Finding(
                "The load takes " + place.subject() + " away " + place.direction() + " without end" + listed(members)
                        + " Raise the prestress, or add a support.",
                place.finding("").nodes(),
                members);
    }

    private Finding unbalanced(int freedom) {
        NodeFreedom place = new NodeFreedom(mesh, freedom);
        double left = Math.abs(tangent.dofs.spread(tangent.forces().outOfBalance())[freedom]);
        List<Integer> members = prestressedAt(freedom / 6);
        return new Finding(
                "At best, " + place.subject() + " is out of balance by "
                        + (place.isRotation() ? Figures.moment(left) : Figures.force(left)) + " " + place.direction()
                        + listed(members) + " Change the prestress there, or give force densities.",
                place.finding("").nodes(),
                members);
    }

    private List<Integer> prestressedAt(int node) {
        return Arrays.stream(mesh.elements)
                .filter(element -> element.law() instanceof PrestressedElement
                        && (element.nodes()[0] == node || element.nodes()[1] == node))
                .map(Mesh.FiniteElement::member)
                .toList();
    }

    /** The end of a sentence about a node. */
    private String listed(List<Integer> members) {
        String more = members.size() > MOST_NAMED ? " and " + (members.size() - MOST_NAMED) + " more." : ".";
        return members.isEmpty()
                ? "."
                : members.stream()
                        .limit(MOST_NAMED)
                        .map(this::describe)
                        .collect(Collectors.joining(", ", ". It is held by ", more));
    }

    private String describe(int member) {
        PrestressedElement element = (PrestressedElement) mesh.elements[mesh.firstElement(member)].law();
        return mesh.memberName(member) + " (" + element.prestress().words() + ")";
    }

    private String name(int node) {
        return mesh.structure.nodes().get(node).name();
    }
}
