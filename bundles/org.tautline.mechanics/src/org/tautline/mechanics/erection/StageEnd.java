package org.tautline.mechanics.erection;

import java.util.stream.IntStream;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.equilibrium.StageOutcome;

/** Opens the state at the end of a stage to the analyses that work on its elements. */
public final class StageEnd {
    private StageEnd() {}

    /** A copy of the state, with its history committed. */
    public static BalancedState of(StageOutcome stage) {
        SolvedState state = (SolvedState) stage.state();
        Configuration configuration = state.configuration().copy();
        IntStream.range(0, configuration.trial.length).forEach(configuration::commit);
        return new BalancedState(state.dofs(), configuration, state.loading());
    }
}
