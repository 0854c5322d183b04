package org.tautline.mechanics.cable;

import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.cable.chain.Chain;
import org.tautline.mechanics.structure.Divisible;
import org.tautline.mechanics.structure.Ground;

/** A cable whose shape between its nodes is exact enough to meet the ground. */
interface Chained extends Divisible, Ground.Resting {
    /** Its links and loads in a state. */
    Chain chain(ElementState state);

    /** The height of its lowest point above its first node, as it hangs free. */
    double lowest(ElementState state);

    /** Takes the plastic strain of each link into the trial memory, and says if they flow without limit. */
    default void yieldTo(double[] plasticStrains, ElementState state, ElementResponse response) {
        // A cable that stays elastic has none.
    }
}
