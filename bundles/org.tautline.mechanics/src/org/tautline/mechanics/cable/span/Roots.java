package org.tautline.mechanics.cable.span;

import java.util.function.DoubleUnaryOperator;

/** Searches along one variable that need no derivative. */
public final class Roots {
    private static final int MOST_ITERATIONS = 300;
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    private Roots() {}

    /**
     * The root between two places where a function has opposite signs, by false position with Anderson and Björck's
     * scaling, and by bisection when that is slow.
     *
     * @param tolerance a value of the function that counts as zero
     */
    public static double between(
            DoubleUnaryOperator function, double from, double atFrom, double to, double atTo, double tolerance) {
        double kept = from;
        double atKept = atFrom;
        double latest = to;
        double atLatest = atTo;
        for (int count = 1; count < MOST_ITERATIONS && Math.abs(atLatest) > tolerance; count++) {
            double next = latest + (kept - latest) * atLatest / (atLatest - atKept);
            if (count > 6 && count % 2 == 0 || !((next - kept) * (next - latest) < 0)) {
                next = (kept + latest) / 2;
                if (next == kept || next == latest) {
                    break;
                }
            }
            double atNext = function.applyAsDouble(next);
            if (atNext > 0 == atLatest > 0) {
                double scale = 1 - atNext / atLatest;
                atKept *= scale > 0 ? scale : 0.5;
            } else {
                kept = latest;
                atKept = atLatest;
            }
            latest = next;
            atLatest = atNext;
        }
        return latest;
    }

    /** The place of a least value, by golden section, given an inner place that is lower than both ends. */
    public static double lowest(DoubleUnaryOperator function, double from, double inner, double to) {
        double left = from;
        double right = to;
        double best = inner;
        double atBest = function.applyAsDouble(best);
        while (right - left > 1e-14 * Math.abs(best)) {
            boolean goesRight = right - best > best - left;
            double next = best + GOLDEN * ((goesRight ? right : left) - best);
            double atNext = function.applyAsDouble(next);
            double bound = atNext < atBest ? best : next;
            if (atNext < atBest == goesRight) {
                left = bound;
            } else {
                right = bound;
            }
            if (atNext < atBest) {
                best = next;
                atBest = atNext;
            }
        }
        return best;
    }
}
