package org.tautline.solver.results;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;

/**
 * Why an analysis found no answer.
 *
 * @param stage the name of the stage that was not finished; empty if none was begun
 * @param fraction how much of that stage's actions was carried
 * @param lastState the last state that was reached, if there was one; it is no answer
 * @param motion how each node of a mechanism moves, to an arbitrary scale; empty if that is not known
 */
public record Stop(
        Cause cause,
        Remark remark,
        String stage,
        double fraction,
        @Nullable State lastState,
        List<Vector3> motion) {
    /** A stop with no motion. */
    public Stop(Cause cause, Remark remark, String stage, double fraction, @Nullable State lastState) {
        this(cause, remark, stage, fraction, lastState, List.of());
    }

    public Stop {
        motion = List.copyOf(motion);
    }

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
