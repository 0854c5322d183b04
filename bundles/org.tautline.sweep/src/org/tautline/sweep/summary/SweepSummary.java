package org.tautline.sweep.summary;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.exchange.report.CsvSheet;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Numbers;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.presentation.table.Table;
import org.tautline.solver.results.Subject;
import org.tautline.sweep.plan.SweepPlan.Limit;
import org.tautline.sweep.study.ScenarioRow;
import org.tautline.sweep.study.Scenarios;
import org.tautline.sweep.study.Study;
import org.tautline.sweep.study.SweepInput;

/** The rows of a sweep and what they come to, as tables. Percentiles and influences are of the solved scenarios alone. */
public final class SweepSummary {
    private static final List<String> FILES = List.of(
            "scenarios.csv", "scenarios.parquet", "percentiles.csv", "extremes.csv", "limits.csv", "influences.csv");
    private static final int[] PERCENTILES = {1, 5, 50, 95, 99};

    /** Below this sum of shares, the inputs act together or not in a straight line. */
    private static final double WELL_EXPLAINED = 0.7;

    final Study study;
    final List<ScenarioRow> solved;

    private final Study.Baseline baseline;
    private final List<ScenarioRow> rows;
    private final List<Integer> results;
    private final List<Spread> spreads;
    private final List<List<InputInfluence>> influences;

    /** The rows are in the order of their scenarios, and some may be missing. */
    public SweepSummary(Study study, Study.Baseline baseline, List<ScenarioRow> rows) {
        this.study = study;
        this.baseline = baseline;
        this.rows = rows;
        solved = rows.stream().filter(ScenarioRow::solved).toList();
        results = IntStream.range(0, study.plan().readings().size()).boxed().toList();
        spreads = results.stream()
                .map(result -> new Spread(
                        solved.stream().mapToDouble(row -> row.value(result)).toArray()))
                .toList();
        influences = results.stream()
                .map(result -> spreads.get(result).varies()
                        ? InputInfluence.on(result, study.scenarios().inputs(), solved)
                        : List.<InputInfluence>of())
                .toList();
    }

    public List<String> resultNames() {
        return results.stream().map(this::name).toList();
    }

    String name(int result) {
        return study.plan().readings().get(result).name();
    }

    String unit(int result) {
        return baseline.units().get(result);
    }

    /** Greatest first. */
    public List<InputInfluence> influencesOn(int result) {
        return influences.get(result);
    }

    public int failedCount() {
        return rows.size() - solved.size();
    }

    /** How many scenarios there are, and how they ended. */
    public String status() {
        int count = study.scenarios().count();
        return KeyFigures.count(count, "scenario") + ": " + solved.size() + " solved"
                + (failedCount() > 0 ? ", " + failedCount() + " FAILED" : "")
                + (rows.size() < count ? ", " + (count - rows.size()) + " NOT RUN YET" : "") + ".";
    }

    /** What a reader must know before trusting the figures. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        rows.stream()
                .filter(row -> !row.solved())
                .findFirst()
                .ifPresent(row -> notes.add(
                        "The percentiles leave out the failed scenarios, which may be the worst. The first is "
                                + (row.scenario() + 1) + ": " + row.cause()));
        List<ScenarioRow> warned =
                solved.stream().filter(row -> !row.warnings().isEmpty()).toList();
        if (!warned.isEmpty()) {
            notes.add("Warnings came with " + KeyFigures.count(warned.size(), "scenario") + ". The first is "
                    + (warned.get(0).scenario() + 1) + ": "
                    + warned.get(0).warnings().get(0));
        }
        if (!baseline.row().solved()) {
            notes.add("The unchanged model has no results. " + baseline.row().cause());
        }
        boolean separate = InputInfluence.canSeparate(study.scenarios().inputs(), solved.size());
        if (!separate && !solved.isEmpty()) {
            notes.add(
                    "There are too few samples to tell the inputs apart, so those from distributions are not ranked.");
        }
        for (int result : solved.size() > 1 ? results : List.<Integer>of()) {
            double explained = influencesOn(result).stream()
                    .mapToDouble(InputInfluence::share)
                    .sum();
            if (!spreads.get(result).varies()) {
                notes.add(name(result) + " is the same in every scenario: no input has an effect on it.");
            } else if (separate && explained < WELL_EXPLAINED) {
                notes.add("One by one, the inputs explain only " + Math.round(100 * explained) + "% of the variance of "
                        + name(result) + ". They act together or not in a straight line, or more samples are needed.");
            }
        }
        return notes;
    }

    /** A row for each scenario. */
    public Table scenarios() {
        Scenarios scenarios = study.scenarios();
        Table.Builder<ScenarioRow> table = Table.of("scenarios", "Scenarios", rows, row -> Subject.NONE)
                .text("scenario", row -> String.valueOf(row.scenario() + 1))
                .text("name", row -> scenarios.name(row.scenario()))
                .ifUsed()
                .text("solved", row -> row.solved() ? "yes" : "no");
        results.forEach(result -> table.quantity(name(result), unit(result), row -> row.value(result)));
        for (SweepInput input : scenarios.inputs()) {
            if (input.isNumber()) {
                table.quantity(input.name(), input.unit(), row -> input.number(row.scenario()));
            } else {
                table.text(input.name(), row -> input.text(row.scenario()));
            }
        }
        return table.text("cause", ScenarioRow::cause)
                .text("warnings", row -> String.join(" ", row.warnings()))
                .build();
    }

    public Table percentiles() {
        Table.Builder<Integer> table = Table.of("percentiles", "Percentiles", results, result -> Subject.NONE)
                .text("Result", this::name)
                .text("Unit", this::unit)
                .number(
                        "Unchanged",
                        "",
                        5,
                        Table.Rounding.EACH_ABOVE_NOISE,
                        result -> baseline.row().value(result))
                .quantity("Mean", "", result -> spreads.get(result).mean())
                .quantity("Deviation", "", result -> spreads.get(result).deviation());
        IntStream.of(PERCENTILES)
                .forEach(percent -> table.quantity(
                        percent + "%", "", result -> spreads.get(result).percentile(percent)));
        return table.build();
    }

    public Table extremes() {
        Table.Builder<Integer> table = Table.of(
                        "extremes", "Extremes", solved.isEmpty() ? List.<Integer>of() : results, result -> Subject.NONE)
                .text("Result", this::name)
                .text("Unit", this::unit);
        for (int sign : new int[] {-1, 1}) {
            List<ScenarioRow> peaks = results.stream()
                    .flatMap(result ->
                            solved.stream().max(Comparator.comparingDouble(row -> sign * row.value(result))).stream())
                    .toList();
            String extreme = sign < 0 ? "Least" : "Greatest";
            table.quantity(extreme, "", result -> peaks.get(result).value(result))
                    .text(
                            extreme + " in scenario",
                            result -> describe(peaks.get(result).scenario()));
        }
        return table.build();
    }

    /** A scenario's number, with its name or its point of the grid. */
    private String describe(int scenario) {
        String words = Stream.concat(
                        Stream.of(study.scenarios().name(scenario)),
                        study.scenarios().inputs().stream()
                                .filter(input -> input.origin() == SweepInput.Origin.GRID)
                                .map(input -> input.name() + " " + input.text(scenario)))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
        return scenario + 1 + (words.isEmpty() ? "" : " (" + words + ")");
    }

    /** A scenario that has failed is not known to keep a limit, so it counts as beyond it. */
    public Table limits() {
        Table.Builder<Limit> table = Table.of(
                        "limits",
                        "Limits",
                        rows.isEmpty() ? List.<Limit>of() : study.plan().limits(),
                        limit -> Subject.NONE)
                .text(
                        "Limit",
                        limit -> (name(limit.reading()) + (limit.upper() ? " ≤ " : " ≥ ")
                                        + Numbers.format(limit.value()) + " " + unit(limit.reading()))
                                .strip())
                .text("Beyond it", limit -> String.valueOf(beyond(limit) - failedCount()))
                .text("Failed", limit -> String.valueOf(failedCount()))
                .text("Of", limit -> String.valueOf(rows.size()))
                .number("Share", "%", 3, Table.Rounding.EACH, limit -> 100.0 * beyond(limit) / rows.size());
        if (study.scenarios().areRandom()) {
            table.number(
                            "Probability from",
                            "%",
                            2,
                            Table.Rounding.EACH,
                            limit -> 100 * Spread.bound(beyond(limit), rows.size(), -1))
                    .number(
                            "Probability to",
                            "%",
                            2,
                            Table.Rounding.EACH,
                            limit -> 100 * Spread.bound(beyond(limit), rows.size(), 1));
        }
        return table.build();
    }

    private long beyond(Limit limit) {
        return failedCount()
                + solved.stream()
                        .filter(row -> limit.isExceededBy(row.value(limit.reading())))
                        .count();
    }

    /** For each result, at most so many of the inputs that matter most. */
    public Table influences(int most) {
        record Entry(int result, InputInfluence influence) {}
        List<Entry> entries = results.stream()
                .flatMap(result ->
                        influencesOn(result).stream().limit(most).map(influence -> new Entry(result, influence)))
                .toList();
        return Table.of("influences", "Inputs that matter most", entries, entry -> Subject.NONE)
                .text("Result", entry -> name(entry.result))
                .text("Input", entry -> entry.influence.input().name())
                .number(
                        "Share of variance",
                        "%",
                        3,
                        Table.Rounding.COMMON_DECIMALS,
                        entry -> 100 * entry.influence.share())
                .number("Slope", "", 3, Table.Rounding.EACH, entry -> entry.influence.slope())
                .text(
                        "Unit",
                        entry -> slopeUnit(
                                unit(entry.result), entry.influence.input().unit()))
                .build();
    }

    private static String slopeUnit(String result, String input) {
        return input.isEmpty() ? result : (result + " per " + input).strip();
    }

    public List<Table> tables() {
        return List.of(percentiles(), extremes(), limits(), influences(Integer.MAX_VALUE), scenarios());
    }

    /** Refuses a folder in which the tables would replace the plan's own table. */
    public static void requireRoom(Study study, Path folder) throws IOException {
        for (String name : FILES) {
            Path file = folder.resolve(name);
            if (!study.plan().table().isEmpty()
                    && Files.exists(file)
                    && Files.isSameFile(file, Path.of(study.sources().tableFile()))) {
                throw new IOException(
                        "The results would replace " + file + ", the plan's table. Name another folder for them.");
            }
        }
    }

    /** Removes the tables of an earlier sweep, so that they are not taken for those of one that is not finished. */
    public static void removeFrom(Path folder) throws IOException {
        for (String name : FILES) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }

    /** Writes each table as a CSV file, with every digit. */
    public void write(Path folder) throws IOException {
        for (Table table : tables()) {
            WholeFiles.replace(folder.resolve(table.key() + ".csv"), stream -> {
                Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
                CsvSheet.of(table).write(out);
                out.flush();
            });
        }
    }
}
