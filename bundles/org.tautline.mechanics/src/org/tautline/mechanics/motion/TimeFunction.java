package org.tautline.mechanics.motion;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A factor that is linear between its points, and keeps its first and last value outside them. Two points at one time
 * make a jump.
 *
 * @param times in seconds, never falling
 */
public record TimeFunction(double[] times, double[] values) {
    /** In full from time 0. */
    public static final TimeFunction SUDDEN = new TimeFunction(new double[] {0}, new double[] {1});

    /** The value at a time; at a jump, that before it. */
    public double at(double time) {
        int next = firstFrom(time);
        if (next == 0 || next == times.length) {
            return values[Math.max(0, next - 1)];
        }
        return values[next] - slope(next) * (times[next] - time);
    }

    /** The first point that is not before a time, or the number of points. */
    private int firstFrom(double time) {
        int found = Arrays.binarySearch(times, time);
        while (found > 0 && times[found - 1] == time) {
            found--;
        }
        return found < 0 ? -found - 1 : found;
    }

    /** The slope on the way to a point; zero outside the points and across a jump. */
    private double slope(int point) {
        boolean inside = point > 0 && point < times.length && times[point] > times[point - 1];
        return inside ? (values[point] - values[point - 1]) / (times[point] - times[point - 1]) : 0;
    }

    /** The second derivative of the smooth curve that the points sample: each change of slope, spread to its neighbours. */
    double curvature(double time) {
        int next = firstFrom(time);
        if (next == 0 || next == times.length) {
            return 0;
        }
        double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
        return (1 - share) * curvatureAt(next - 1) + share * curvatureAt(next);
    }

    private double curvatureAt(int point) {
        double width = times[Math.min(point + 1, times.length - 1)] - times[Math.max(point - 1, 0)];
        return 2 * (slope(point + 1) - slope(point)) / width;
    }

    /** The times at which it jumps or changes its slope. */
    DoubleStream corners() {
        return IntStream.range(0, times.length)
                .filter(point -> slope(point) != slope(point + 1) || jumpsAt(point))
                .mapToDouble(point -> times[point]);
    }

    DoubleStream jumps() {
        return IntStream.range(0, times.length).filter(this::jumpsAt).mapToDouble(point -> times[point]);
    }

    private boolean jumpsAt(int point) {
        return point > 0 && times[point] == times[point - 1] && values[point] != values[point - 1];
    }

    /** The greatest size of its values up to a time. */
    double peak(double until) {
        return Arrays.stream(values, 0, firstFrom(until)).map(Math::abs).reduce(Math.abs(at(until)), Math::max);
    }

    /** The root-mean-square frequency up to a time, in hertz: that of a sine with the same mean squares of value and slope. */
    double frequency(double until) {
        double squares = 0;
        double slopes = 0;
        for (int point = 0; point <= times.length; point++) {
            double from = point == 0 ? 0 : Math.min(times[point - 1], until);
            double to = point == times.length ? until : Math.min(times[point], until);
            double rise = slope(point) * (to - from);
            squares += (to - from) * (Math.pow(at((from + to) / 2), 2) + rise * rise / 12);
            slopes += rise * slope(point);
        }
        return squares > 0 ? Math.sqrt(slopes / squares) / (2 * Math.PI) : 0;
    }
}
