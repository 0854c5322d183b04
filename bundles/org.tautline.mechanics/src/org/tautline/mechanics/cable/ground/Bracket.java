package org.tautline.mechanics.cable.ground;

import java.util.function.DoubleUnaryOperator;
import org.tautline.mechanics.ElementFailure;

/** Searches in a bracket for the root of a function that has kinks and flat stretches. */
final class Bracket {
    private static final int MOST_ITERATIONS = 200;

    private Bracket() {}

    /** The root of a function that changes sign once, from negative to positive, searched in widening steps. */
    static double rising(DoubleUnaryOperator function, double guess, double firstStep, double tolerance) {
        double near = guess;
        double atNear = function.applyAsDouble(near);
        double step = atNear > 0 ? -firstStep : firstStep;
        for (int count = 0; count < MOST_ITERATIONS; count++, step *= 4) {
            if (Math.abs(atNear) <= tolerance) {
                return near;
            }
            double atFar = function.applyAsDouble(near + step);
            if (atFar > 0 != atNear > 0) {
                return root(function, near, atNear, near + step, atFar, tolerance);
            }
            near += step;
            atNear = atFar;
        }
        throw noShape();
    }

    /**
     * The root between two places with values of opposite sign, by Chandrupatla's method: inverse quadratic interpolation
     * where the last three points bend little, and bisection elsewhere.
     */
    static double root(
            DoubleUnaryOperator function, double from, double atFrom, double to, double atTo, double tolerance) {
        double latest = to;
        double atLatest = atTo;
        double other = from;
        double atOther = atFrom;
        double share = 0.5;
        for (int count = 0;
                count < MOST_ITERATIONS && Math.min(Math.abs(atLatest), Math.abs(atOther)) > tolerance;
                count++) {
            double margin = 2 * Math.ulp(Math.max(Math.abs(latest), Math.abs(other))) / Math.abs(other - latest);
            if (margin > 0.5) {
                break;
            }
            double next = latest + Math.max(margin, Math.min(1 - margin, share)) * (other - latest);
            double atNext = function.applyAsDouble(next);
            boolean sameSide = atNext > 0 == atLatest > 0;
            double dropped = sameSide ? latest : other;
            double atDropped = sameSide ? atLatest : atOther;
            other = sameSide ? other : latest;
            atOther = sameSide ? atOther : atLatest;
            latest = next;
            atLatest = atNext;
            double place = (latest - other) / (dropped - other);
            double height = (atLatest - atOther) / (atDropped - atOther);
            share = height * height < place && (1 - height) * (1 - height) < 1 - place
                    ? atLatest / (atOther - atLatest) * atDropped / (atOther - atDropped)
                            + (dropped - latest)
                                    / (other - latest)
                                    * atLatest
                                    / (atDropped - atLatest)
                                    * atOther
                                    / (atDropped - atOther)
                    : 0.5;
        }
        return Math.abs(atLatest) < Math.abs(atOther) ? latest : other;
    }

    static ElementFailure noShape() {
        return new ElementFailure("finds no shape in which to lie on the ground");
    }
}
