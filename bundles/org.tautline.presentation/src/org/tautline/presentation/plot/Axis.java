package org.tautline.presentation.plot;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.RoundNumbers;
import org.tautline.presentation.number.ValueRange;

/** An axis that runs between round numbers. On a logarithmic one, they are exponents of ten. */
record Axis(double from, double to, double step, boolean logarithmic) {
    /** Covers some values with about so many ticks, at least {@code leastStep} apart. */
    static Axis over(DoubleStream values, int ticks, double leastStep, boolean logarithmic) {
        ValueRange extent = ValueRange.of(logarithmic ? values.map(Math::log10) : values);
        double margin = extent.size() == 0 ? 1 : extent.isFlat() ? extent.size() / 10 : 0;
        double least = extent.least() - margin;
        double greatest = extent.greatest() + margin;
        double step =
                Math.max(RoundNumbers.atLeast((greatest - least) / Math.max(ticks, 2)), logarithmic ? 1 : leastStep);
        return new Axis(
                step * Math.floor(least / step + ValueRange.RELATIVE_TOLERANCE),
                step * Math.ceil(greatest / step - ValueRange.RELATIVE_TOLERANCE),
                step,
                logarithmic);
    }

    /** The stretch between two shares of it, with about so many ticks. */
    Axis part(double fromShare, double toShare, int ticks) {
        if (fromShare == 0 && toShare == 1) {
            return this;
        }
        double width = (to - from) * (toShare - fromShare);
        double start = from + (to - from) * fromShare;
        return new Axis(start, start + width, RoundNumbers.atLeast(width / Math.max(ticks, 3)), logarithmic);
    }

    /** Where a value lies, from 0 to 1. */
    double share(double value) {
        return ((logarithmic ? Math.log10(value) : value) - from) / (to - from);
    }

    double[] ticks() {
        long first = (long) Math.ceil(from / step - ValueRange.RELATIVE_TOLERANCE);
        long last = (long) Math.floor(to / step + ValueRange.RELATIVE_TOLERANCE);
        return IntStream.rangeClosed(0, (int) (last - first))
                .mapToDouble(i -> (first + i) * step)
                .map(tick -> logarithmic ? Math.pow(10, tick) : tick)
                .toArray();
    }

    static String label(double tick) {
        return NumberText.significant(tick, 9);
    }
}
