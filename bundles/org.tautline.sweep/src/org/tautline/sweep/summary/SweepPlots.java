package org.tautline.sweep.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.presentation.plot.Plot;
import org.tautline.sweep.study.ScenarioRow;
import org.tautline.sweep.study.SweepInput;

/** The plots of one result of a sweep. */
public final class SweepPlots {
    private static final int MOST_BARS = 12;

    /** More dots would only hide each other. */
    private static final int MOST_DOTS = 5000;

    private final SweepSummary summary;
    private final int result;

    private SweepPlots(SweepSummary summary, int result) {
        this.summary = summary;
        this.result = result;
    }

    /** Each is made when it is asked for, and they are named for a list to choose from. */
    public static Map<String, Supplier<Plot>> of(SweepSummary summary, int result) {
        SweepPlots plots = new SweepPlots(summary, result);
        Map<String, Supplier<Plot>> all = new LinkedHashMap<>();
        if (!summary.solved.isEmpty()) {
            all.put("Distribution", plots::distribution);
            if (!summary.influencesOn(result).isEmpty()) {
                all.put("Inputs that matter most", plots::influences);
            }
            Stream.concat(
                            summary.influencesOn(result).stream().map(InputInfluence::input),
                            summary.study.scenarios().inputs().stream())
                    .forEach(input -> all.putIfAbsent("Against " + input.name(), () -> plots.against(input)));
        }
        return all;
    }

    private Plot distribution() {
        double[] sorted = summary.solved.stream()
                .mapToDouble(row -> row.value(result))
                .sorted()
                .toArray();
        List<Plot.Point> steps = new ArrayList<>();
        for (int index = 0; index < sorted.length; index++) {
            steps.add(Plot.Point.of(sorted[index], 100.0 * index / sorted.length));
            steps.add(Plot.Point.of(sorted[index], 100.0 * (index + 1) / sorted.length));
        }
        List<Plot.Series> series = new ArrayList<>(List.of(new Plot.Series("Scenarios", Plot.Style.LINE, steps)));
        addLimits(series, value -> List.of(Plot.Point.of(value, 0), Plot.Point.of(value, 100)));
        return new Plot(
                "Distribution of " + summary.name(result),
                label(),
                "Solved scenarios at or below [%]",
                false,
                List.of(),
                series);
    }

    private Plot influences() {
        List<InputInfluence> greatest =
                summary.influencesOn(result).stream().limit(MOST_BARS).toList();
        List<Plot.Point> bars = IntStream.range(0, greatest.size())
                .mapToObj(
                        index -> Plot.Point.of(index, 100 * greatest.get(index).share()))
                .toList();
        return new Plot(
                "What " + summary.name(result) + " depends on",
                "Input",
                "Share of variance [%]",
                false,
                greatest.stream().map(influence -> influence.input().name()).toList(),
                List.of(new Plot.Series("Share", Plot.Style.BARS, bars)));
    }

    private Plot against(SweepInput input) {
        List<ScenarioRow> rows = new ArrayList<>(summary.solved);
        Collections.shuffle(rows, new Random(1));
        List<String> levels = input.isNumber()
                ? List.of()
                : summary.solved.stream()
                        .map(row -> input.text(row.scenario()))
                        .distinct()
                        .toList();
        List<Plot.Point> dots = rows.stream()
                .limit(MOST_DOTS)
                .map(row -> Plot.Point.of(
                        input.isNumber() ? input.number(row.scenario()) : levels.indexOf(input.text(row.scenario())),
                        row.value(result)))
                .toList();
        List<Plot.Series> series = new ArrayList<>(List.of(new Plot.Series("Scenarios", Plot.Style.DOTS, dots)));
        double first = dots.stream().mapToDouble(Plot.Point::x).min().orElse(0);
        double last = dots.stream().mapToDouble(Plot.Point::x).max().orElse(0);
        addLimits(series, value -> List.of(Plot.Point.of(first, value), Plot.Point.of(last, value)));
        String title = summary.name(result) + " against " + input.name()
                + (dots.size() < rows.size() ? ", " + dots.size() + " of " + rows.size() + " scenarios" : "");
        return new Plot(title, label(input.name(), input.unit()), label(), false, levels, series);
    }

    private void addLimits(List<Plot.Series> series, Function<Double, List<Plot.Point>> line) {
        summary.study.plan().limits().stream()
                .filter(limit -> limit.reading() == result)
                .forEach(limit -> series.add(new Plot.Series(
                        limit.upper() ? "Upper limit" : "Lower limit", Plot.Style.LINE, line.apply(limit.value()))));
    }

    private String label() {
        return label(summary.name(result), summary.unit(result));
    }

    private static String label(String name, String unit) {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }
}
