package org.tautline.solver.results;

import java.util.List;

/** The balanced state at the end of a stage, and what its jacks did. */
public record StageResult(String name, int iterations, State state, List<Jacked> jacks) {
    /** The change of unstressed length that brought a member to its force; negative tightens. */
    public record Jacked(int member, double lengthChange) {}

    public StageResult {
        jacks = List.copyOf(jacks);
    }
}
