package org.tautline.mechanics.erection;

import java.util.List;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Finding;

/** A balanced state that ends no stage, for an analysis that moves the structure by itself. */
public final class PassingState {
    private final SolvedState state;

    /** The state at which a tangent stands. */
    public PassingState(Tangent tangent) {
        state = new SolvedState(tangent, StageSolver.Way.PLAIN);
    }

    public Equilibrium equilibrium() {
        return state;
    }

    /** The same, but with the members' results worked out under other loads along them. */
    public Equilibrium withMemberLoads(MemberLoads[] memberLoads) {
        Loading loading = state.loading();
        return new SolvedState(state, new Loading(loading.nodeLoads(), memberLoads, loading.lengths()));
    }

    /** What the elements have to say about it. */
    public List<Finding> memberWarnings() {
        return state.warnings();
    }
}
