package org.tautline.solver.results;

import java.util.List;
import org.tautline.mechanics.Vector3;

/**
 * How an analysis got to its answer.
 *
 * @param steps every converged load step; empty unless the run kept detail. If the analysis starts from another's state,
 *     that is the first, with the fraction 0.
 * @param corrections for each correction of a shape finding, the worst target's miss over its tolerance
 * @param frames some states along a path or a motion, in order, to play it back; empty unless the run kept detail
 */
public record History(List<Iteration> iterations, List<LoadStep> steps, List<Double> corrections, List<Frame> frames) {
    public static final History NONE = new History(List.of(), List.of(), List.of());

    /**
     * One iteration towards a fraction of a stage's actions.
     *
     * @param outOfBalance on the scale of the tolerance
     */
    public record Iteration(int stage, double fraction, double outOfBalance) {}

    /** The displacement of every node under a fraction of a stage's actions. */
    public record LoadStep(int stage, double fraction, List<Vector3> displacements) {
        public LoadStep {
            displacements = List.copyOf(displacements);
        }
    }

    /** A state to be drawn, named by its time or its load factor. Its members' curves have few points. */
    public record Frame(String name, State state) {}

    /** A history with no frames. */
    public History(List<Iteration> iterations, List<LoadStep> steps, List<Double> corrections) {
        this(iterations, steps, corrections, List.of());
    }

    public History {
        frames = List.copyOf(frames);
        iterations = List.copyOf(iterations);
        steps = List.copyOf(steps);
        corrections = List.copyOf(corrections);
    }
}
