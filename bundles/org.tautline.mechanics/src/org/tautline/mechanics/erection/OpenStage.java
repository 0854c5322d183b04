package org.tautline.mechanics.erection;

import java.util.List;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.iteration.Convergence;

/**
 * The parts of a stage that has been opened, for an analysis that finds its own way along the stage's loads.
 *
 * @param withHistory the elements whose state variables are to be committed after each step, in order
 */
public record OpenStage(Tangent tangent, Ramp ramp, int[] withHistory, Convergence convergence) {
    /** The state at which the tangent stands. It can end the stage. */
    public Equilibrium state() {
        return new SolvedState(tangent, StageSolver.Way.PLAIN);
    }

    /** What the elements have to say about that state. */
    public List<Finding> memberWarnings() {
        return new SolvedState(tangent, StageSolver.Way.PLAIN).warnings();
    }
}
