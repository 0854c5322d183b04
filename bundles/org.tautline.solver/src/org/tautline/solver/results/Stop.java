package org.tautline.solver.results;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Why an analysis found no answer.
 *
 * @param stage the name of the stage that was not finished; empty if none was begun
 * @param fraction how much of that stage's actions was carried
 * @param lastState the last state that was reached, if there was one; it is no answer
 */
public record Stop(
        Cause cause,
        Remark remark,
        String stage,
        double fraction,
        @Nullable State lastState) {
    /** The kind of cause. */
    public enum Cause {
        MECHANISM("mechanism"),
        /** Buckling, a snap-through or another limit load. */
        UNSTABLE("unstable"),
        /** A member has no equilibrium of its own, or its element threw an exception. */
        MEMBER("member"),
        TARGETS_NOT_MET("targetsNotMet"),
        NO_CONVERGENCE("noConvergence"),
        /** An analysis that this one builds on found no answer. */
        PREREQUISITE("prerequisite"),
        /** A defect in the program. */
        INTERNAL("internal");

        private final String label;

        Cause(String label) {
            this.label = label;
        }

        /** Its name in JSON. */
        public String label() {
            return label;
        }
    }
}
