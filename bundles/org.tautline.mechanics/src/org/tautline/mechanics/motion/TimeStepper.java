package org.tautline.mechanics.motion;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tautline.mechanics.assembly.Constraints;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.iteration.StepFailure;

/**
 * Steps through time by Bathe's composite scheme: the trapezoidal rule over a share γ of the step, and the three-point
 * backward difference to its end. With γ = 2 − √2 both have the same matrix. The scheme is of second order, and damps
 * what a step is too long to resolve, so a cable that snaps taut gains no energy.
 *
 * <p>Steps end on the corners of the signals. Where a load jumps, as at the start, three very short backward Euler steps
 * let the freedoms with no mass jump with it, and find the accelerations.
 */
final class TimeStepper {
    private static final double GAMMA = 2 - Math.sqrt(2);

    /** The weight of the two earlier rates in the backward difference. */
    private static final double CARRIED = (Math.sqrt(2) - 1) / 2;

    /** The fine step divides the duration, and the period of the highest frequency, at least so many times. */
    private static final int FINE_STEPS = 1000;

    /** Steps cost little in a small model, so it may take this many over its number of unknowns, counted as at least 100. */
    private static final int SMALL_MODEL = 500_000;

    private static final int FINE_STEPS_A_PERIOD = 10;

    /** Even a slow motion gets this many steps, which makes a smooth plot. */
    private static final int LEAST_STEPS = 400;

    /** The length of a backward Euler step, over the fine step. No step is cut below it. */
    private static final double SHORTEST = 1e-3;

    private static final int RESTART_STEPS = 3;

    /** A step that needs more iterations is cut. */
    private static final int ITERATIONS = 20;

    /** The next step aims at this share of the length that would have fitted the last, and at most doubles. */
    private static final double CAUTION = 0.85;

    /** After this many restarts in a row for want of a step that converges, the motion is given up. */
    private static final int MOST_RESTARTS = 200;

    /** Told of each accepted moment. */
    interface Listener {
        /** @param settled whether its rates mean anything; they do not while a jump is being taken */
        void reached(Moment moment, boolean settled);
    }

    private final Constraints constraints;
    private final StepIteration iteration;
    private final StepError error;
    private final Listener listener;
    private final int mostIterations;
    private final double duration;
    private final double shortest;
    private final double[] corners;
    private final double[] jumps;
    private Moment now;

    /** The mean acceleration over the last part of the last step, for the forecast. */
    private double[] trend;

    private double length;
    private double firstShock = Double.POSITIVE_INFINITY;
    private int steps;
    private int restarts;

    TimeStepper(
            EquationOfMotion equation,
            ResponseScale scale,
            double duration,
            Settings settings,
            Progress progress,
            Listener listener) {
        this.duration = duration;
        this.listener = listener;
        constraints = equation.dofs.constraints;
        int affordable = SMALL_MODEL / Math.max(100, equation.dofs.freedomOf.length);
        double fine =
                Math.min(duration / Math.max(FINE_STEPS, affordable), 1 / (FINE_STEPS_A_PERIOD * scale.frequency()));
        shortest = SHORTEST * fine;
        iteration = new StepIteration(
                equation,
                settings.tolerance(),
                scale.force(),
                (count, left) -> progress.iterated(0, now().time() / duration, count, left));
        error = new StepError(equation, scale, fine, affordable / 2);
        mostIterations = settings.maximumIterations();
        List<Forcing.Part> parts = equation.forcing.parts;
        corners = DoubleStream.concat(
                        parts.stream().flatMapToDouble(part -> part.factor().corners()), DoubleStream.of(duration))
                .sorted()
                .toArray();
        jumps = parts.stream()
                .flatMapToDouble(part -> part.factor().jumps())
                .sorted()
                .toArray();
        now = equation.start();
        trend = now.rates().acceleration();
    }

    /** The last moment that was reached. */
    Moment now() {
        return now;
    }

    /** The first time at which no step was short enough, as when a velocity jumps; infinite if there was none. */
    double firstShock() {
        return firstShock;
    }

    int steps() {
        return steps;
    }

    int iterations() {
        return iteration.iterations();
    }

    /** Goes on to the end of the duration. */
    void run() throws StepFailure {
        error.note(now);
        listener.reached(now, true);
        restart();
        int corner = 0;
        int jump = 0;
        while (now.time() < duration) {
            while (corners[corner] <= now.time()) {
                corner++;
            }
            boolean jumped = false;
            for (; jump < jumps.length && jumps[jump] <= now.time(); jump++) {
                jumped = true;
            }
            double left = corners[corner] - now.time();
            if (jumped) {
                restart();
            } else if (left < shortest / 2) {
                // A step this short would find its rates in round-off, and nothing moves in it.
                now = now.delayedTo(corners[corner]);
            } else {
                step(left <= length ? corners[corner] : now.time() + left / Math.ceil(left / length));
            }
        }
    }

    private void restart() throws StepFailure {
        double[] none = new double[trend.length];
        for (int count = 1; count <= RESTART_STEPS; count++) {
            EquationOfMotion.Step step =
                    new EquationOfMotion.Step(now, now.time() + shortest, 1 / shortest, Rates.zero(none.length));
            now = iteration.solve(step, none, false, mostIterations).keptTo(constraints);
            listener.reached(now, count == RESTART_STEPS);
        }
        trend = none;
        length = 4 * shortest;
    }

    /** Tries a step, and sets the length of the next try. */
    private void step(double until) throws StepFailure {
        double tried = until - now.time();
        double weight = 2 / (GAMMA * tried);
        double fitting;
        try {
            Moment middle =
                    solve(now, now.time() + GAMMA * tried, weight, now.rates().times(-1), trend);
            Rates carried = now.rates().plus(1, middle.rates()).times(-CARRIED);
            Moment end = solve(middle, until, weight, carried, meanAcceleration(now, middle));
            fitting = error.fittingLength(now, middle, end, weight);
            if (tried <= fitting) {
                trend = meanAcceleration(now, end);
                now = end.keptTo(constraints);
                steps++;
                restarts = 0;
                error.note(end);
                listener.reached(end, true);
            }
        } catch (StepFailure failure) {
            fitting = 0;
            if (tried / 4 < shortest && ++restarts > MOST_RESTARTS) {
                throw failure;
            }
        }
        // A step that a corner has cut short says little about a longer one.
        length = Math.min(Math.max(CAUTION * fitting, tried / 4), Math.min(2 * length, duration / LEAST_STEPS));
        if (length < shortest && !(tried <= fitting)) {
            firstShock = Math.min(firstShock, now.time());
            restart();
        }
        length = Math.max(length, shortest);
    }

    private Moment solve(Moment from, double time, double weight, Rates carried, double[] acceleration)
            throws StepFailure {
        double span = time - from.time();
        double[] forecast = Vectors.times(span, Vectors.plus(from.rates().velocity(), span / 2, acceleration));
        return iteration.solve(
                new EquationOfMotion.Step(from, time, weight, carried), forecast, from != now, ITERATIONS);
    }

    private static double[] meanAcceleration(Moment earlier, Moment later) {
        return Vectors.times(
                1 / (later.time() - earlier.time()),
                Vectors.plus(later.rates().velocity(), -1, earlier.rates().velocity()));
    }
}
