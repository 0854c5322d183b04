package org.tautline.mechanics.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.iteration.StepFailure;

/** Puts the failure of a path into words, beginning with what went wrong first. */
public final class FailureCause {
    /** A frame that can fold and fails before this share of the load has failed as that mechanism. */
    private static final double AT_ONCE = 1e-3;

    /** A cable has gone slack if it is left with less than this share of the force that it began the stage with. */
    private static final double SLACKENED = 0.01;

    /** One that is slack by more than this share of its length went slack earlier, with no failure then. */
    private static final double JUST_SLACK = 1e-4;

    /** It held the structure against a motion if that changes its length by this share of the motion's greatest displacement. */
    private static final double RESISTED = 0.05;

    private FailureCause() {}

    /**
     * The first cause of a failed stage.
     *
     * @param last the tangent at the last balanced state
     * @param forcesAtStart the force of each element as the stage began, in the order of the DOF map
     * @param fold where the frame could fold or spin freely as the stage began, if anywhere
     * @param moved how a frame had moved as a body by the last balanced state, if that was far
     */
    public static Refusal first(
            StepFailure failure,
            double fraction,
            Tangent last,
            double[] forcesAtStart,
            @Nullable NodeFreedom fold,
            @Nullable Finding moved) {
        Refusal refusal = withSlip(of(failure, last), last.dofs);
        if (moved != null) {
            return new Refusal(
                    refusal.kind(),
                    new Finding(
                            moved.message() + " Only then did it fail. " + refusal.getMessage(),
                            moved.nodes(),
                            moved.members()));
        } else if (fold != null && refusal.kind() != Failure.Kind.MECHANISM && fraction < AT_ONCE) {
            return Mechanisms.refusal(fold);
        } else if (fold != null && fold.isRotation() && givesWayBySpinning(failure, last.dofs)) {
            return Mechanisms.refusal(fold);
        }
        boolean moves = refusal.kind() == Failure.Kind.UNSTABLE || refusal.kind() == Failure.Kind.MECHANISM;
        int slack = moves && failure.values().length > 0 ? slackenedHolder(failure.values(), last, forcesAtStart) : -1;
        if (slack < 0) {
            return refusal;
        }
        NodeFreedom place = NodeFreedom.of(failure.values(), last.dofs);
        String message =
                "Cable " + last.dofs.mesh.memberName(slack) + " goes slack, and without it the structure is unstable: "
                        + place.subject() + " gives way " + place.direction() + ".";
        return new Refusal(
                refusal.kind(), new Finding(message, refusal.finding().nodes(), List.of(slack), place.motion()));
    }

    /** The cable that has just lost its tension and most nearly lies along a motion, or −1. */
    private static int slackenedHolder(double[] motion, Tangent last, double[] forcesAtStart) {
        DofMap dofs = last.dofs;
        double greatest = RESISTED
                * Vector3.of(motion, NodeFreedom.of(motion, dofs).freedom() / 6 * 6)
                        .length();
        int member = -1;
        for (int slot = 0; slot < forcesAtStart.length; slot++) {
            Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
            int[] nodes = element.nodes();
            Vector3 chord = last.configuration().chord(nodes[0], nodes[1]);
            Vector3 along = chord.unit();
            boolean justSlack =
                    chord.length() > (1 - JUST_SLACK) * last.loading().lengths()[dofs.elements[slot]];
            double change =
                    Math.abs(Configuration.between(motion, nodes[0], nodes[1]).dot(along));
            if (!element.law().takesCompression()
                    && justSlack
                    && change > greatest
                    && last.assembler.response(slot).force(0).length() < SLACKENED * forcesAtStart[slot]) {
                greatest = change;
                member = element.member();
            }
        }
        return member;
    }

    /** A rope with friction that runs away does so first of all because its rollers cannot hold it. */
    private static Refusal withSlip(Refusal refusal, DofMap dofs) {
        Finding finding = refusal.finding();
        for (int index : refusal.kind() == Failure.Kind.UNSTABLE ? new int[0] : dofs.elements) {
            Mesh.FiniteElement element = dofs.mesh.elements[index];
            if (element.law().hasFriction()
                    && (finding.members().contains(element.member())
                            || finding.nodes().stream().anyMatch(node -> joins(element, node)))) {
                String message = finding.message() + " Cable " + dofs.mesh.memberName(element.member())
                        + " slips away if its tensions differ by more than the friction on its rollers can hold.";
                return new Refusal(
                        refusal.kind(),
                        new Finding(message, finding.nodes(), List.of(element.member()), finding.motion()));
            }
        }
        return refusal;
    }

    private static boolean givesWayBySpinning(StepFailure failure, DofMap dofs) {
        if (failure.values().length == 0) {
            return false;
        }
        double turn = 0;
        double displacement = 0;
        for (int node = 0; node < dofs.mesh.nodeCount; node++) {
            turn = Math.max(turn, Vector3.of(failure.values(), 6 * node + 3).length());
            displacement = Math.max(
                    displacement, Vector3.of(failure.values(), 6 * node).length());
        }
        // Bending turns a node by a few times the displacement over the structure's size; a spin, by far more.
        return failure.isUnexplained() || turn * dofs.mesh.extent > 10 * displacement;
    }

    private static Refusal of(StepFailure failure, Tangent last) {
        Mesh mesh = last.dofs.mesh;
        return switch (failure.reason()) {
            case RUNAWAY -> Mechanisms.refusal(NodeFreedom.of(failure.values(), last.dofs));
            case GIVES_WAY -> unstable(failure, last.dofs, "it buckles or snaps through at a limit load");
            case LIMIT_POINT -> unstable(failure, last.dofs, "it reaches a limit load and snaps through");
            case BRANCHING_POINT -> unstable(failure, last.dofs, "it buckles");
            case MEMBER_GIVES_WAY ->
                new Refusal(
                        Failure.Kind.UNSTABLE,
                        new Finding(
                                "Member " + mesh.memberName(failure.index())
                                        + " becomes unstable: it buckles or runs away between its nodes."
                                        + weakness(failure, mesh, element -> element.member() == failure.index()),
                                List.of(),
                                List.of(failure.index())));
            case MEMBER_FAILS -> new Refusal((MemberException) Objects.requireNonNull(failure.getCause()));
            case ROUND_OFF -> Refusal.tooStiff(mesh, stiffestAt(failure.index() / 6, last));
            case OUT_OF_BALANCE -> {
                NodeFreedom place = new NodeFreedom(mesh, failure.index());
                yield new Refusal(
                        Failure.Kind.NO_CONVERGENCE,
                        place.finding("No equilibrium was found: "
                                + place.outOfBalance(failure.values()[failure.index()]) + "."));
            }
        };
    }

    private static Refusal unstable(StepFailure failure, DofMap dofs, String how) {
        NodeFreedom place = NodeFreedom.of(failure.values(), dofs);
        return new Refusal(
                Failure.Kind.UNSTABLE,
                place.finding("The structure becomes unstable: " + how + ", with " + place.subject() + " giving way "
                        + place.direction() + "."
                        + weakness(failure, dofs.mesh, element -> joins(element, place.freedom() / 6))
                        + (failure.getCause() instanceof MemberException sequel
                                ? " As it goes: " + sequel.getMessage()
                                : "")));
    }

    private static boolean joins(Mesh.FiniteElement element, int node) {
        return Arrays.stream(element.nodes()).anyMatch(own -> own == node);
    }

    /** A further sentence from the first of these elements that names a cause, or nothing. */
    private static String weakness(StepFailure failure, Mesh mesh, Predicate<Mesh.FiniteElement> suspect) {
        return failure.weaknesses().entrySet().stream()
                .filter(entry -> suspect.test(mesh.elements[entry.getKey()]))
                .map(entry -> " Member " + mesh.memberName(mesh.elements[entry.getKey()].member()) + ": "
                        + entry.getValue() + ".")
                .findFirst()
                .orElse("");
    }

    private static int stiffestAt(int node, Tangent tangent) {
        DofMap dofs = tangent.dofs;
        int slot = IntStream.range(0, dofs.elements.length)
                .filter(each -> joins(dofs.mesh.elements[dofs.elements[each]], node))
                .boxed()
                .max(Comparator.comparingDouble(tangent.assembler::greatestStiffness))
                .orElse(0);
        return dofs.mesh.elements[dofs.elements[slot]].member();
    }
}
