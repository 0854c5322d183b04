package org.tautline.sweep.summary;

import java.util.Arrays;

/** The statistics of some values. With no value, each is NaN. */
final class Spread {
    /** The standard normal quantile of 97.5%. */
    private static final double Z = 1.959964;

    private final double[] sorted;

    Spread(double[] values) {
        sorted = values.clone();
        Arrays.sort(sorted);
    }

    double mean() {
        return Arrays.stream(sorted).average().orElse(Double.NaN);
    }

    /** The sample's standard deviation. */
    double deviation() {
        double mean = mean();
        return sorted.length < 2
                ? Double.NaN
                : Math.sqrt(Arrays.stream(sorted)
                                .map(value -> (value - mean) * (value - mean))
                                .sum()
                        / (sorted.length - 1));
    }

    /** Interpolated between neighbours as a spreadsheet's PERCENTILE is, with the least at 0 and the greatest at 100. */
    double percentile(double percent) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double place = percent / 100 * (sorted.length - 1);
        int below = (int) place;
        return sorted[below] + (place - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** Whether the values differ by more than the solver resolves. */
    boolean varies() {
        return percentile(100) - percentile(0) > 1e-8 * Math.max(Math.abs(percentile(0)), Math.abs(percentile(100)));
    }

    /** An end of Wilson's 95% interval for a probability: the lower for a side of −1, and the upper for 1. */
    static double bound(long events, int trials, int side) {
        double root = Z * Math.sqrt((double) events * (trials - events) / trials + Z * Z / 4);
        return events == (side < 0 ? 0 : trials)
                ? (double) events / trials
                : (events + Z * Z / 2 + side * root) / (trials + Z * Z);
    }
}
