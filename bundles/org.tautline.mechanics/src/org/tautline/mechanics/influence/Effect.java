package org.tautline.mechanics.influence;

import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.equilibrium.Equilibrium;

/**
 * One result as a linear function of a unit load on the lane: a weighted sum of rows of {@link UnitResponses}.
 *
 * @param start its value in the start state
 * @param own what the load adds while it stands on the very element in which the result lies; null elsewhere
 * @param reading the same result in a state that was solved in full
 */
public record Effect(
        double start,
        double[][] rows,
        double[] weights,
        @Nullable Own own,
        ToDoubleFunction<Equilibrium> reading) {
    /**
     * The result in an element whose nodes are held, under a unit load at each of some places in it.
     *
     * @param places fractions of the element, rising from 0 to 1
     * @param before the value as the load comes up to each place; it differs from {@code after} at a jump
     */
    record Own(int element, double[] places, double[] before, double[] after) {}
}
