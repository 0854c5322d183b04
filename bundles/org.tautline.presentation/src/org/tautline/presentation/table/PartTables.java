package org.tautline.presentation.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.model.meta.Dimension;
import org.tautline.model.units.ShownUnit;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.ResultColumn;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultFlag;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.ResultValue;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;
import org.tautline.solver.results.Verdict;

/** The tables of the general parts of a result. They know no kind of analysis. */
public final class PartTables {
    private final Drawing drawing;
    private final UnitNames units;
    private final String keyPrefix;
    private final List<ResultPart> parts;

    private record CurvePoint(ResultCurves.Line line, int index) {}

    private PartTables(Results results, String keyPrefix, List<ResultPart> parts) {
        drawing = results.drawing();
        units = results.units();
        this.keyPrefix = keyPrefix;
        this.parts = parts;
    }

    public static PartTables of(Results results, AnalysisResult analysis) {
        return new PartTables(results, "", analysis.parts());
    }

    public static PartTables of(Results results, Envelope envelope) {
        return new PartTables(results, "envelope-", envelope.parts());
    }

    /** What is short enough to read: single values, tables, the figures of modes, and the extremes of curves. */
    public List<Table> brief() {
        return tables(false);
    }

    /** Those, and also every point of the curves and the mode shapes. */
    public List<Table> all() {
        return tables(true);
    }

    private List<Table> tables(boolean everyPoint) {
        List<Table> tables = new ArrayList<>(List.of(values()));
        for (ResultPart part : parts) {
            if (part instanceof ResultTable table) {
                tables.add(rows(table));
            } else if (part instanceof ResultCurves curves) {
                tables.add(extremes(curves));
                if (everyPoint) {
                    tables.add(points(curves));
                }
            } else if (part instanceof ResultModes modes) {
                tables.add(figures(modes));
                if (everyPoint) {
                    tables.add(shapes(modes));
                }
            }
        }
        if (parts.stream().anyMatch(part -> Verdict.PASSED.equals(part.key()) || part instanceof ResultModes)) {
            // A verdict is given in words, so the table of members comes first. So does that of the modes.
            Collections.rotate(tables, -1);
        }
        tables.removeIf(table -> table.rowCount() == 0);
        return tables;
    }

    /** The key of the table that has a row for each mode of a part. */
    public String keyOf(ResultModes modes) {
        return key("modes", modes);
    }

    /** The word in front keeps a part from sharing its key, and so its CSV file, with a table of a state. */
    private String key(String kind, ResultPart part) {
        // Some file systems do not tell capitals apart, so loadPath becomes load-path.
        return keyPrefix + kind + "-" + part.key().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
    }

    private Table values() {
        List<ResultPart> singles = parts.stream()
                .filter(part -> part instanceof ResultValue || part instanceof ResultFlag)
                .toList();
        return Table.of(keyPrefix + "values", "Values", singles, part -> Subject.NONE)
                .text("Result", ResultPart::title)
                .quantity("Value", "", part -> part instanceof ResultValue value ? value.value() : Double.NaN)
                .eachReadIn(PartTables::unitOf)
                .ifUsed()
                .text("Unit", part -> part instanceof ResultValue value ? unit(value.quantity()) : "")
                .worded((shown, part) -> unitOf(shown, part).label())
                .ifUsed()
                .text("Answer", part -> part instanceof ResultFlag flag ? yesOrNo(flag.value()) : "")
                .ifUsed()
                .build();
    }

    private Table rows(ResultTable source) {
        List<Subject> subjects = source.subjects();
        boolean nodes = subjects.stream().anyMatch(subject -> subject.kind() == Subject.Kind.NODE);
        boolean members = subjects.stream().anyMatch(subject -> subject.kind() == Subject.Kind.MEMBER);
        Table.Builder<Integer> table = Table.of(
                        key("table", source), source.title(), indices(subjects.size()), subjects::get)
                .ids(nodes && members ? "Node or member" : nodes ? "Node" : "Member", drawing)
                .ifUsed();
        return withColumns(table, source.columns());
    }

    private Table figures(ResultModes modes) {
        Table.Builder<Integer> table = Table.of(
                        keyOf(modes), modes.title(), indices(modes.shapes().size()), mode -> Subject.NONE)
                .text("Mode", mode -> String.valueOf(mode + 1));
        return withColumns(table, modes.columns());
    }

    private Table withColumns(Table.Builder<Integer> table, List<ResultColumn> columns) {
        for (ResultColumn column : columns) {
            if (column instanceof ResultColumn.OfNumbers numbers
                    && column.key().endsWith("Length")
                    && numbers.quantity().dimension().equals(Dimension.LENGTH)) {
                // The length of a member is cut to, so it keeps its millimetres.
                table.length(column.label(), unit(numbers.quantity()), numbers.cells()::get);
            } else if (column instanceof ResultColumn.OfNumbers numbers) {
                table.quantity(column.label(), unit(numbers.quantity()), numbers.cells()::get)
                        .readIn(shown -> unitOf(shown, numbers, columns));
            } else if (column instanceof ResultColumn.OfTexts texts) {
                table.text(column.label(), texts.cells()::get).ifUsed();
            } else if (column instanceof ResultColumn.OfFlags flags) {
                table.text(column.label(), row -> yesOrNo(flags.cells().get(row)));
            }
        }
        return table.build();
    }

    /** A row for each node of each mode. A mode has no size of its own, so the columns have no unit. */
    private Table shapes(ResultModes modes) {
        int nodes = drawing.nodes().size();
        Table.Builder<Integer> table = Table.of(
                        key("shapes", modes),
                        modes.title() + ": shapes",
                        indices(modes.shapes().size() * nodes),
                        row -> Subject.node(row % nodes))
                .text("Mode", row -> String.valueOf(row / nodes + 1))
                .ids("Node", drawing);
        // A plane structure may buckle or vibrate out of its plane.
        IntStream.range(0, State.Movement.NAMES.size())
                .filter(freedom -> freedom < 3 && drawing.hasFreedom(freedom)
                        || modes.shapes().stream()
                                .flatMap(shape -> shape.nodes().stream())
                                .anyMatch(node -> node.get(freedom) != 0))
                .forEach(freedom -> table.quantity(
                        State.Movement.NAMES.get(freedom),
                        "",
                        row -> modes.shapes()
                                .get(row / nodes)
                                .nodes()
                                .get(row % nodes)
                                .get(freedom)));
        return table.build();
    }

    private Table points(ResultCurves curves) {
        List<CurvePoint> points =
                curves.lines().stream().flatMap(PartTables::points).toList();
        return Table.of(key("curves", curves), curves.title() + ": points", points, point -> point.line.subject())
                .text("Curve", point -> point.line.name())
                .quantity(
                        curves.x().label(),
                        unit(curves.x()),
                        point -> point.line.x().get(point.index))
                .readIn(shown -> shown.xOf(curves))
                .quantity(
                        curves.y().label(),
                        unit(curves.y()),
                        point -> point.line.y().get(point.index))
                .readIn(shown -> shown.yOf(curves))
                .build();
    }

    private static Stream<CurvePoint> points(ResultCurves.Line line) {
        return IntStream.range(0, line.x().size()).mapToObj(index -> new CurvePoint(line, index));
    }

    private Table extremes(ResultCurves curves) {
        Table.Builder<ResultCurves.Line> table = Table.of(
                        key("extremes", curves),
                        curves.title() + ": extremes",
                        curves.lines(),
                        ResultCurves.Line::subject)
                .text("Curve", ResultCurves.Line::name);
        for (int sign : new int[] {-1, 1}) {
            String extreme = sign < 0 ? "least" : "greatest";
            table.quantity(curves.y().label() + ", " + extreme, unit(curves.y()), line -> atPeak(line, sign, line.y()))
                    .readIn(shown -> shown.yOf(curves))
                    .quantity(
                            curves.x().label() + " at " + extreme,
                            unit(curves.x()),
                            line -> atPeak(line, sign, line.x()))
                    .readIn(shown -> shown.xOf(curves));
        }
        return table.build();
    }

    /** The value at the point where y times a sign is greatest; NaN if no y is a number. */
    private static double atPeak(ResultCurves.Line line, int sign, List<Double> values) {
        return points(line)
                .map(CurvePoint::index)
                .filter(index -> !line.y().get(index).isNaN())
                .max(Comparator.comparingDouble(index -> sign * line.y().get(index)))
                .map(values::get)
                .orElse(Double.NaN);
    }

    private static ShownUnit unitOf(ShownUnits shown, ResultPart part) {
        return part instanceof ResultValue value
                ? shown.of(value.quantity(), DoubleStream.of(value.value()))
                : ShownUnit.NONE;
    }

    /** A limit is read in the unit of what it limits, which is the first column of its dimension. */
    private static ShownUnit unitOf(ShownUnits shown, ResultColumn.OfNumbers column, List<ResultColumn> columns) {
        for (ResultColumn other : columns) {
            if (column.key().equals("limit")
                    && other instanceof ResultColumn.OfNumbers limited
                    && limited.quantity().dimension().equals(column.quantity().dimension())) {
                return shown.of(limited);
            }
        }
        return shown.of(column);
    }

    private String unit(ResultQuantity quantity) {
        return units.of(quantity.dimension());
    }

    private static String yesOrNo(boolean flag) {
        return flag ? "yes" : "no";
    }

    private static List<Integer> indices(int count) {
        return IntStream.range(0, count).boxed().toList();
    }
}
