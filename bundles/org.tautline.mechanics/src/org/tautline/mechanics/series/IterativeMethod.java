package org.tautline.mechanics.series;

import java.util.Arrays;

/**
 * The paper's iteration: stay forces give deflections, and those give new stay forces. Taken as it is, it diverges once
 * the stays are stiffer than the frame. Here its corrections are combined as conjugate gradients, which converge for any
 * stiffness and still need only one pass through the series in each iteration.
 */
final class IterativeMethod implements StayEquations {
    /** The correction that is left, over the first. It is well under the tolerance of the rounds that sag needs. */
    private static final double TOLERANCE = 1e-14;

    /** Exact arithmetic would need one iteration for each stay; round-off delays very stiff ones. */
    private static final int MOST_ITERATIONS_PER_STAY = 200;

    private final Frame frame;
    private final Runnable checkpoint;
    private int iterations;

    IterativeMethod(Frame frame, Runnable checkpoint) {
        this.frame = frame;
        this.checkpoint = checkpoint;
    }

    @Override
    public double[] solve(double[] stiffness, double[] stretch) throws SeriesFailure {
        double[] roots = Arrays.stream(stiffness).map(Math::sqrt).toArray();
        double[] solution = new double[roots.length];
        double[] correction = Sums.scaled(roots, stretch);
        double[] direction = correction.clone();
        double size = Sums.dot(correction, correction);
        double goal = TOLERANCE * TOLERANCE * size;
        for (int count = 0; size > goal; count++) {
            if (count > MOST_ITERATIONS_PER_STAY * roots.length) {
                throw new SeriesFailure(
                        "The stay forces have not settled after " + count + " iterations. Use the flexibility method.");
            }
            checkpoint.run();
            iterations++;
            double[] answer = direction.clone();
            Sums.addTo(answer, -1, Sums.scaled(roots, frame.stretch(Sums.scaled(roots, direction))));
            double step = size / Sums.dot(direction, answer);
            Sums.addTo(solution, step, direction);
            Sums.addTo(correction, -step, answer);
            double before = size;
            size = Sums.dot(correction, correction);
            double[] next = correction.clone();
            Sums.addTo(next, size / before, direction);
            direction = next;
        }
        return Sums.scaled(roots, solution);
    }

    @Override
    public int iterations() {
        return iterations;
    }
}
