package org.tautline.mechanics.motion;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Equilibrium;

/** Is shown a motion step by step. It must keep only what it needs: each state is as large as the structure. */
public interface MotionObserver {
    /**
     * One moment, relative to the ground.
     *
     * @param velocity of each node
     * @param acceleration of each node, with that of the ground
     */
    record Sample(
            double time,
            Equilibrium state,
            IntFunction<Vector3> velocity,
            IntFunction<Vector3> acceleration,
            Energy energy) {}

    /**
     * The motion begins at time 0, or begins again by another method. What came before is to be dropped.
     *
     * @param liveliest the node that is expected to move most
     * @param hasMass whether a node has any. One with none can jump, so its rates mean little.
     * @return what takes the samples. The first is the start state, with the members that are about to be lost.
     */
    Consumer<Sample> begin(int liveliest, IntPredicate hasMass);
}
