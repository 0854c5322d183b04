package org.tautline.analyses;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.Subject;

/** One value against time. It keeps every step, or else the least and the greatest value of each slice of time. */
final class TimeSeries {
    private final double slice;
    private final DoubleStream.Builder times = DoubleStream.builder();
    private final DoubleStream.Builder values = DoubleStream.builder();

    /** The time and the value of the least, the greatest and the last point of the open slice. */
    private double[] least = {};

    private double[] greatest = {};
    private double[] last = {};
    private double closes;

    /** @param slice in seconds; zero to keep every step */
    TimeSeries(double slice) {
        this.slice = slice;
    }

    void add(double time, double value) {
        last = new double[] {time, value};
        least = least.length == 0 || value < least[1] ? last : least;
        greatest = greatest.length == 0 || value > greatest[1] ? last : greatest;
        if (time >= closes) {
            close();
            closes = time + slice;
        }
    }

    private void close() {
        Stream.of(least, greatest, last)
                .filter(point -> point.length > 0)
                .distinct()
                .sorted(Comparator.comparingDouble(point -> point[0]))
                .forEach(point -> {
                    times.add(point[0]);
                    values.add(point[1]);
                });
        last = new double[0];
        least = last;
        greatest = last;
    }

    /** Ends the series. */
    ResultCurves.Line toLine(String name, Subject subject) {
        close();
        return new ResultCurves.Line(
                name,
                subject,
                times.build().boxed().toList(),
                values.build().boxed().toList());
    }
}
