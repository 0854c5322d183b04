package org.tautline.presentation.plot;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tautline.presentation.table.Table;
import org.tautline.solver.results.Subject;

/**
 * The data of a plot. {@link PlotScene} lays it out.
 *
 * @param categories for a bar chart, the name of each group of bars; x is then an index into it
 */
public record Plot(
        String title, String xLabel, String yLabel, boolean logarithmic, List<String> categories, List<Series> series) {
    /** How a series is drawn. */
    public enum Style {
        LINE,
        /** A line with a dot at each point that was worked out. */
        LINE_AND_DOTS,
        DOTS,
        BARS
    }

    /** A value, and the node or member that it belongs to. */
    public record Point(double x, double y, Subject subject) {
        public static Point of(double x, double y) {
            return new Point(x, y, Subject.NONE);
        }
    }

    /** Points that belong together. */
    public record Series(String name, Style style, List<Point> points) {
        public Series {
            points = points.stream()
                    .filter(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()))
                    .toList();
        }
    }

    public Plot {
        categories = List.copyOf(categories);
        series = series.stream().filter(one -> !one.points().isEmpty()).toList();
    }

    static Plot ofLines(String title, String xLabel, String yLabel, List<Series> series) {
        return new Plot(title, xLabel, yLabel, false, List.of(), series);
    }

    public boolean isEmpty() {
        return series.isEmpty();
    }

    /** With the series of the same plot of another result, whose bars are matched by their names. */
    public Plot beside(Plot other, String name) {
        if (!xLabel.equals(other.xLabel) || !yLabel.equals(other.yLabel)) {
            return this;
        }
        Map<String, Integer> places = new HashMap<>();
        categories.forEach(category -> places.putIfAbsent(category, places.size()));
        List<Series> both = new ArrayList<>(series);
        for (Series added : other.series) {
            both.add(new Series(
                    added.name + ", " + name,
                    added.style,
                    added.points.stream()
                            .map(point -> Point.of(
                                    categories.isEmpty()
                                            ? point.x
                                            : places.getOrDefault(other.categories.get((int) point.x), -1),
                                    point.y))
                            .filter(point -> categories.isEmpty() || point.x >= 0)
                            .toList()));
        }
        return new Plot(title, xLabel, yLabel, logarithmic, categories, both);
    }

    /** Its numbers, with a row for each point. */
    public Table numbers() {
        List<Map.Entry<Series, Point>> rows = series.stream()
                .flatMap(one -> one.points.stream().map(point -> Map.entry(one, point)))
                .toList();
        Table.Builder<Map.Entry<Series, Point>> table =
                Table.of("plot", title, rows, row -> row.getValue().subject).text("Series", row -> row.getKey().name);
        if (categories.isEmpty()) {
            table.quantity(xLabel, "", row -> row.getValue().x);
        } else {
            table.text("Name", row -> categories.get((int) row.getValue().x));
        }
        return table.quantity(yLabel, "", row -> row.getValue().y).build();
    }
}
