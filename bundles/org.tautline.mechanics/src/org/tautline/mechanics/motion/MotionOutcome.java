package org.tautline.mechanics.motion;

import java.util.List;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Outcome;

/**
 * A motion, as far as it was followed.
 *
 * @param outcome its end as the one stage, or why that was not reached
 * @param highestFrequency up to which the members were divided to vibrate, in hertz
 * @param energyError the greatest miss of the energy balance, over the greatest of its terms
 */
public record MotionOutcome(Outcome outcome, int steps, double highestFrequency, double energyError) {
    /** One that did not begin. */
    static MotionOutcome refused(Failure failure) {
        return new MotionOutcome(new Outcome(List.of(), List.of(), failure), 0, 0, 0);
    }
}
