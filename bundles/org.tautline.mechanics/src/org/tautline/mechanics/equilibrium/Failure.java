package org.tautline.mechanics.equilibrium;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Why an analysis found no answer.
 *
 * @param stage the index of the stage that was not finished
 * @param fraction how much of that stage's actions was carried
 * @param lastState the last state that was reached, if there was one; it is no answer
 */
public record Failure(
        Kind kind,
        Finding finding,
        int stage,
        double fraction,
        @Nullable Equilibrium lastState) {
    /** The kind of cause. */
    public enum Kind {
        MECHANISM,
        /** Buckling, a snap-through or another limit load. */
        UNSTABLE,
        /** A member has no equilibrium of its own, or its element threw an exception. */
        MEMBER,
        TARGETS_NOT_MET,
        NO_CONVERGENCE
    }
}
