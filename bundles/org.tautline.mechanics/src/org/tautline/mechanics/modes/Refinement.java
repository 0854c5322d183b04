package org.tautline.mechanics.modes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.dynamics.Refiner;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;

/**
 * Solves an eigenproblem again and again, each time divided for the highest mode of the time before, until the division is
 * fine enough for its own highest mode. A coarse model's highest mode may be far too high, so the pieces of a member grow
 * in number by no more than a factor each time.
 */
final class Refinement {
    private static final int GROWTH = 8;
    private static final int MOST_PIECES = 10_000;
    private static final int MOST_PASSES = 12;

    /** A division is made for a mode this much higher than the last, so that a small rise needs no further one. */
    private static final double HEADROOM = 1.1;

    private static final int LISTED = 3;

    /** An eigenproblem solved on one division. */
    interface Solution {
        /** What the highest mode that is wanted needs, if its eigenvalue were so many times greater. */
        Refiner.Resolution needs(double headroom);
    }

    @FunctionalInterface
    interface Problem<S extends Solution> {
        S solve(RefinedModel model) throws Refusal;
    }

    private Refinement() {}

    static <S extends Solution> S converge(Refiner refiner, Mesh mesh, Problem<S> problem) throws Refusal {
        Refiner.Plan plan = refiner.plan(Refiner.Resolution.ofFrequency(0), element -> 1);
        for (int pass = 1; ; pass++) {
            S solution = problem.solve(refiner.refine(plan));
            Refiner.Plan used = plan;
            IntUnaryOperator mostPieces = element -> GROWTH * used.pieces(element);
            int[] coarse = used.coarserThan(refiner.plan(solution.needs(1), mostPieces));
            if (coarse.length == 0) {
                return solution;
            }
            if (pass == MOST_PASSES || Arrays.stream(coarse).anyMatch(element -> used.pieces(element) >= MOST_PIECES)) {
                List<Integer> members = Arrays.stream(coarse)
                        .mapToObj(element -> mesh.elements[element].member())
                        .distinct()
                        .toList();
                throw new Refusal(
                        Failure.Kind.NO_CONVERGENCE,
                        new Finding(
                                "The highest modes have waves too short for " + names("member", members, mesh)
                                        + " to show. Ask for fewer modes.",
                                List.of(),
                                members));
            }
            plan = refiner.plan(solution.needs(HEADROOM), mostPieces);
        }
    }

    /** Such as "cables a, b, c and 4 more". */
    static String names(String noun, List<Integer> members, Mesh mesh) {
        return noun
                + (members.size() == 1 ? " " : "s ")
                + members.stream().limit(LISTED).map(mesh::memberName).collect(Collectors.joining(", "))
                + (members.size() > LISTED ? " and " + (members.size() - LISTED) + " more" : "");
    }

    static Refusal unproven() {
        return new Refusal(
                Failure.Kind.NO_CONVERGENCE,
                new Finding(
                        "The count of the modes does not agree with those that were found, so some may be missing."
                                + " Ask for fewer modes, or make the stiffest members less stiff.",
                        List.of(),
                        List.of()));
    }
}
