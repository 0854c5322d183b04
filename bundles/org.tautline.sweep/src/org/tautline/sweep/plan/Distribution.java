package org.tautline.sweep.plan;

import java.util.List;
import java.util.Locale;

/** A probability distribution. It uses {@link StrictMath}, so every machine of a cluster draws the same values. */
public record Distribution(Kind kind, List<Double> parameters) implements SweepPlan.Source {
    /** Further out, 6 standard deviations from the mean, the normal distribution's series loses its digits. */
    private static final double FURTHEST = 1e-9;

    /** The kinds, with the parameters that follow their names in a plan. */
    public enum Kind {
        NORMAL("MEAN DEVIATION"),
        LOGNORMAL("MEAN DEVIATION"),
        UNIFORM("LOW HIGH"),
        TRIANGULAR("LOW PEAK HIGH");

        final String parameters;

        Kind(String parameters) {
            this.parameters = parameters;
        }
    }

    /** Throws {@link IllegalArgumentException}, with a sentence for the user, if the parameters do not fit. */
    public Distribution {
        if (parameters.size() != kind.parameters.split(" ").length) {
            throw new IllegalArgumentException(
                    "Write " + kind.name().toLowerCase(Locale.ROOT) + " " + kind.parameters + ".");
        }
        double first = parameters.get(0);
        double second = parameters.get(1);
        double last = parameters.get(parameters.size() - 1);
        String fault = switch (kind) {
            case NORMAL -> second > 0 ? "" : "The standard deviation must be above 0.";
            case LOGNORMAL -> first > 0 && second > 0 ? "" : "The mean and the standard deviation must be above 0.";
            case UNIFORM, TRIANGULAR ->
                first <= second && second <= last && first < last
                        ? ""
                        : "The numbers must rise: " + kind.parameters + ".";
        };
        if (!fault.isEmpty()) {
            throw new IllegalArgumentException(fault);
        }
    }

    /** The value below which this share of all values lies. */
    public double quantile(double share) {
        double first = parameters.get(0);
        double second = parameters.get(1);
        return switch (kind) {
            case NORMAL -> first + second * standardNormal(share);
            case LOGNORMAL -> {
                double variance = StrictMath.log1p(second * second / (first * first));
                yield first * StrictMath.exp(Math.sqrt(variance) * standardNormal(share) - variance / 2);
            }
            case UNIFORM -> first + share * (second - first);
            case TRIANGULAR -> {
                double high = parameters.get(2);
                double width = high - first;
                yield share * width < second - first
                        ? first + Math.sqrt(share * width * (second - first))
                        : high - Math.sqrt((1 - share) * width * (high - second));
            }
        };
    }

    /** Newton's method on Φ(x) = ½ + φ(x) (x + x³/3 + x⁵/15 + …). From zero it rises to the root and never passes it. */
    private static double standardNormal(double share) {
        double beyondHalf = Math.min(Math.abs(share - 0.5), 0.5 - FURTHEST);
        double x = 0;
        for (double step = 1; step > 1e-9; x += step) {
            double sum = 0;
            double term = x;
            for (int odd = 3; sum + term != sum; odd += 2) {
                sum += term;
                term *= x * x / odd;
            }
            step = beyondHalf * Math.sqrt(2 * Math.PI) * StrictMath.exp(x * x / 2) - sum;
        }
        return share < 0.5 ? -x : x;
    }
}
