package org.tautline.mechanics.erection;

import java.util.Map;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.iteration.Newton;

/** A first stage that is balanced under all of its load at once, by a method of the caller's, with no path to it. */
public final class DirectStage {
    private final StageSequence sequence;
    private final StageSolver solver;

    /** Opens the first stage of a sequence. */
    public DirectStage(StageSequence sequence) throws NoAnswer {
        this.sequence = sequence;
        solver = sequence.next();
    }

    /** A copy of the configuration in which the stage begins, with its supports moved by their settlements. */
    public Configuration settledStart() {
        return solver.setup.configuration().settled(solver.setup.ramp().settlement(), 1);
    }

    /** All that acts at the end of the stage. */
    public Loading loading() {
        return solver.setup.ramp().to();
    }

    /**
     * The stage's tangent, moved to a configuration under the whole load.
     *
     * @throws MemberException if a member has no answer there
     */
    public Tangent tangentAt(Configuration configuration) {
        solver.tangent.moveTo(configuration, loading());
        return solver.tangent;
    }

    /** Newton's method on that tangent, with the stage's test of convergence. */
    public Newton newton() {
        return new Newton(solver.tangent, solver.convergence, sequence.settings, (iteration, left) -> {
            solver.iterations++;
            sequence.progress.iterated(solver.stage(), 1, iteration, left);
        });
    }

    /** Ends the stage in the tangent's configuration, after the last checks, counting the iterations of another too. */
    public void finish(DirectStage earlier) throws NoAnswer {
        solver.iterations += earlier.solver.iterations;
        solver.finish(new SolvedState(solver.tangent, StageSolver.Way.PLAIN), Map.of());
    }

    /** The failure of the stage, which shows the tangent's configuration if that is wanted. */
    public NoAnswer noAnswer(Refusal cause, boolean withState) {
        return sequence.noAnswer(cause, 0, withState ? new SolvedState(solver.tangent, StageSolver.Way.PLAIN) : null);
    }
}
