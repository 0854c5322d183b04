package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * A smooth function on an interval, written as Σ cₖ Tₖ(x), where Tₖ are Chebyshev's polynomials and x runs from −1 to 1.
 * The series of a smooth function reaches round-off within a few terms, and is then integrated and differentiated
 * exactly. So it finds a peak wherever that lies, which no set of sample points does.
 */
final class Chebyshev {
    /** Enough for a beam under uniform load and a small axial force. The degree is doubled until it suffices. */
    private static final int FIRST_DEGREE = 10;

    /** More than twice the degree of a beam's slope, so it also holds the products of two slopes. */
    private static final int LAST_DEGREE = 80;

    /** A series has converged if this many last terms are negligible. A symmetric function lacks every other one. */
    private static final int TAIL = 3;

    /** In x. The value at a peak is wrong by about the square of this. */
    private static final double ROOT_TOLERANCE = 1e-10;

    /** Bisection alone reaches {@link #ROOT_TOLERANCE} in 35 steps. */
    private static final int MOST_ROOT_STEPS = 100;

    /** cos(π j k / {@link #LAST_DEGREE}), at [j][k]. */
    private static final double[][] COSINES = new double[LAST_DEGREE + 1][LAST_DEGREE + 1];

    static {
        double[] turn = new double[2 * LAST_DEGREE];
        Arrays.setAll(turn, j -> Math.cos(Math.PI * j / LAST_DEGREE));
        for (int j = 0; j <= LAST_DEGREE; j++) {
            for (int k = 0; k <= LAST_DEGREE; k++) {
                COSINES[j][k] = turn[j * k % turn.length];
            }
        }
    }

    private final double from;
    private final double to;
    private final double[] terms;

    private Chebyshev(double from, double to, double[] terms) {
        this.from = from;
        this.to = to;
        this.terms = terms;
    }

    /**
     * A series for each component of a function, through its values at Chebyshev's points.
     *
     * @param negligible for each component, the size under which a term is dropped; it must exceed the round-off
     */
    static List<Chebyshev> fit(double from, double to, DoubleFunction<double[]> function, double[] negligible) {
        double[][] values = new double[LAST_DEGREE + 1][];
        for (int degree = FIRST_DEGREE; ; degree *= 2) {
            int stride = LAST_DEGREE / degree;
            // Every other point is one of the degree before.
            boolean first = degree == FIRST_DEGREE;
            for (int j = first ? 0 : stride; j <= LAST_DEGREE; j += first ? stride : 2 * stride) {
                values[j] = function.apply(j == 0 ? to : placeOf(COSINES[j][1], from, to));
            }
            List<Chebyshev> series = new ArrayList<>();
            boolean converged = true;
            for (int component = 0; component < negligible.length; component++) {
                double[] terms = trimmed(transform(values, component, degree), negligible[component]);
                converged &= terms.length <= degree + 1 - TAIL;
                series.add(new Chebyshev(from, to, terms));
            }
            if (converged || degree == LAST_DEGREE) {
                return series;
            }
        }
    }

    private static double placeOf(double x, double from, double to) {
        return from + (to - from) * (x + 1) / 2;
    }

    /** The discrete cosine transform, which turns values at Chebyshev's points into terms. */
    private static double[] transform(double[][] values, int component, int degree) {
        int stride = LAST_DEGREE / degree;
        double[] terms = new double[degree + 1];
        // The points lie in pairs about the middle. Even terms come from their sums, and odd ones from their
        // differences.
        for (int j = 0; j <= LAST_DEGREE / 2; j += stride) {
            double weight = (j == 0 || j == LAST_DEGREE / 2 ? 1.0 : 2.0) / degree;
            double sum = weight * (values[j][component] + values[LAST_DEGREE - j][component]);
            double difference = weight * (values[j][component] - values[LAST_DEGREE - j][component]);
            double[] cosines = COSINES[j];
            for (int k = 0; k < degree; k += 2) {
                terms[k] += sum * cosines[k];
                terms[k + 1] += difference * cosines[k + 1];
            }
            terms[degree] += sum * cosines[degree];
        }
        terms[0] /= 2;
        terms[degree] /= 2;
        return terms;
    }

    private static double[] trimmed(double[] terms, double negligible) {
        int count = terms.length;
        while (count > 1 && Math.abs(terms[count - 1]) <= negligible) {
            count--;
        }
        return Arrays.copyOf(terms, count);
    }

    double at(double place) {
        return sum(terms, 2 * (place - from) / (to - from) - 1);
    }

    /** The integral that has the value {@code start} where the interval begins. */
    Chebyshev integral(double start) {
        double[] padded = Arrays.copyOf(terms, terms.length + 2);
        padded[0] *= 2;
        double[] integral = new double[terms.length + 1];
        for (int k = 1; k < integral.length; k++) {
            integral[k] = (padded[k - 1] - padded[k + 1]) * (to - from) / (4 * k);
        }
        integral[0] = start - sum(integral, -1);
        return new Chebyshev(from, to, integral);
    }

    /** The places inside the interval where the function has a local minimum or maximum, in order. */
    double[] turningPoints() {
        double[] places = signChanges(derivative(terms));
        for (int i = 0; i < places.length; i++) {
            places[i] = placeOf(places[i], from, to);
        }
        return places;
    }

    /**
     * The values of x at which a series changes sign. It is monotonic between the sign changes of its derivative, so
     * each such stretch holds at most one, and none can be missed.
     */
    private static double[] signChanges(double[] terms) {
        double variation = 0;
        for (int k = 1; k < terms.length; k++) {
            variation += Math.abs(terms[k]);
        }
        if (!(variation > Math.abs(terms[0]))) {
            return new double[0];
        }
        double[] slope = derivative(terms);
        double[] turns = signChanges(slope);
        double[] roots = new double[turns.length + 1];
        int count = 0;
        double low = -1;
        boolean lowIsNegative = sum(terms, low) < 0;
        for (int turn = 0; turn <= turns.length; turn++) {
            double high = turn < turns.length ? turns[turn] : 1;
            boolean highIsNegative = sum(terms, high) < 0;
            if (lowIsNegative != highIsNegative) {
                roots[count++] = lowIsNegative ? root(terms, slope, low, high) : root(terms, slope, high, low);
            }
            low = high;
            lowIsNegative = highIsNegative;
        }
        return Arrays.copyOf(roots, count);
    }

    /** Newton's method, which bisects whenever a step would leave the bracket. */
    private static double root(double[] terms, double[] slope, double negativeAt, double positiveAt) {
        double below = negativeAt;
        double above = positiveAt;
        double x = (below + above) / 2;
        for (int step = 0; step < MOST_ROOT_STEPS; step++) {
            double value = sum(terms, x);
            if (value < 0) {
                below = x;
            } else {
                above = x;
            }
            double newton = x - value / sum(slope, x);
            double next = (newton - below) * (newton - above) <= 0 ? newton : (below + above) / 2;
            if (Math.abs(next - x) < ROOT_TOLERANCE) {
                return next;
            }
            x = next;
        }
        return x;
    }

    private static double[] derivative(double[] terms) {
        double[] derivative = new double[terms.length + 1];
        for (int k = terms.length - 1; k > 0; k--) {
            derivative[k - 1] = derivative[k + 1] + 2 * k * terms[k];
        }
        derivative[0] /= 2;
        return Arrays.copyOf(derivative, Math.max(terms.length - 1, 1));
    }

    /** Clenshaw's recurrence. */
    private static double sum(double[] terms, double x) {
        double next = 0;
        double afterNext = 0;
        for (int k = terms.length - 1; k > 0; k--) {
            double current = terms[k] + 2 * x * next - afterNext;
            afterNext = next;
            next = current;
        }
        return terms[0] + x * next - afterNext;
    }
}
