package org.tautline.mechanics.equilibrium;

import java.util.concurrent.CancellationException;

/** Watches an analysis, and may stop it. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** Called often, from any thread. Throw {@link CancellationException} to stop the analysis. */
    default void checkpoint() {
        // Runs to the end.
    }

    /**
     * An iteration has been made towards {@code fraction} of a stage's actions.
     *
     * @param outOfBalance on the scale of {@link Settings#tolerance}
     */
    default void iterated(int stage, double fraction, int iteration, double outOfBalance) {
        // Not watched.
    }

    /** A load step has converged. Keep only the values that you need: the state is as large as the structure. */
    default void stepped(int stage, double fraction, Equilibrium state) {
        // Not watched.
    }

    /** Shape finding has reached a state whose worst target misses by {@code miss} times its tolerance. */
    default void corrected(int correction, double miss) {
        // Not watched.
    }
}
