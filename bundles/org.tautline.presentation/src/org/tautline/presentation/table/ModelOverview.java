package org.tautline.presentation.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.ModelDetail;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

/** Tables that sum up a model and a run for somebody who checks them. */
public final class ModelOverview {
    /** A longer list of names is cut short. */
    private static final int MOST_RUNS = 12;

    private static final Pattern NUMBERED = Pattern.compile("(.*?)(0|[1-9]\\d{0,8})");

    private final Results results;
    private final Drawing drawing;
    private final UnitNames units;

    private record Total(String name, Vector3 force) {}

    private record Solved(String name, State.Balance balance) {}

    public ModelOverview(Results results) {
        this.results = results;
        drawing = results.drawing();
        units = results.units();
    }

    /** The members that share a type and a section, the most numerous first. */
    public Table members() {
        List<List<Integer>> rows = IntStream.range(0, drawing.members().size())
                .boxed()
                .collect(Collectors.groupingBy(
                        member -> List.of(
                                drawing.members().get(member).type(),
                                drawing.members().get(member).section()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(members -> -members.size()))
                .toList();
        return Table.of("member-summary", "Members by section", rows, row -> Subject.NONE)
                .text(
                        "Type",
                        row -> drawing.members()
                                .get(row.get(0))
                                .type()
                                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                                .toLowerCase(Locale.ROOT))
                .text("Section", row -> drawing.members().get(row.get(0)).section())
                .quantity("Number", "", List::size)
                .number(
                        "Drawn length",
                        units.length(),
                        row -> row.stream().mapToDouble(drawing::drawnLength).sum())
                .text(
                        "Members",
                        row -> abridged(row.stream().map(drawing::memberId).toList()))
                .build();
    }

    /** Names with each run of three or more numbered ones given by its ends, as in {@code deck1 to deck49, tie}. */
    public static String abridged(List<String> names) {
        List<String> runs = new ArrayList<>();
        int from = 0;
        while (from < names.size() && runs.size() < MOST_RUNS) {
            int to = Math.max(endOfRun(names, from, 1), endOfRun(names, from, -1));
            to = to - from < 2 ? from : to;
            runs.add(names.get(from) + (to == from ? "" : " to " + names.get(to)));
            from = to + 1;
        }
        return String.join(", ", runs) + (from < names.size() ? " and " + (names.size() - from) + " more" : "");
    }

    /** A table of names and remarks, with one row for all the names that have the same remark. */
    public static Table gathered(Table table) {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            names.computeIfAbsent(table.text(row, 1), remark -> new ArrayList<>())
                    .add(table.text(row, 0));
        }
        return Table.of(table.key(), table.title(), List.copyOf(names.entrySet()), row -> Subject.NONE)
                .text(table.columns().get(0).name(), row -> abridged(row.getValue()))
                .text(table.columns().get(1).name(), Map.Entry::getKey)
                .build();
    }

    private static int endOfRun(List<String> names, int from, int step) {
        Matcher first = NUMBERED.matcher(names.get(from));
        int to = from;
        while (first.matches()
                && to + 1 < names.size()
                && names.get(to + 1)
                        .equals(first.group(1) + (Integer.parseInt(first.group(2)) + step * (to + 1 - from)))) {
            to++;
        }
        return to;
    }

    /** The self-weight and the sum of each load case, on the structure as drawn; no rows if the run kept no detail. */
    public Table loadTotals() {
        List<Total> rows = new ArrayList<>();
        if (!results.model().equals(ModelDetail.NONE)) {
            rows.add(new Total("Self-weight", new Vector3(0, 0, -results.model().selfWeight())));
        }
        results.model().loadCases().forEach(loads -> rows.add(new Total(loads.id(), loads.total())));
        Table.Builder<Total> table = Table.of("load-totals", "Load totals, unfactored", rows, row -> Subject.NONE)
                .text("Load case", Total::name);
        axes().forEach(axis -> table.number(State.Reaction.NAMES.get(axis), units.force(), row -> row.force.get(axis)));
        return table.build();
    }

    /** For every finished stage, the sum of its loads beside the sum of its reactions. */
    public Table balances() {
        List<Solved> rows = new ArrayList<>();
        for (AnalysisResult analysis : results.analyses()) {
            analysis.stages()
                    .forEach(stage -> rows.add(new Solved(
                            analysis.id() + "/" + stage.name(), stage.state().balance())));
        }
        Table.Builder<Solved> table = Table.of(
                        "loads-and-reactions", "Loads against reactions", rows, row -> Subject.NONE)
                .text("Case", Solved::name);
        axes().forEach(axis -> table.number(
                        "Loads " + State.Reaction.NAMES.get(axis),
                        units.force(),
                        row -> row.balance.load().get(axis))
                .number(
                        "Reactions " + State.Reaction.NAMES.get(axis),
                        units.force(),
                        row -> row.balance.reaction().get(axis)));
        return table.number("Difference", units.force(), 2, Table.Rounding.EACH, row -> row.balance.difference())
                .build();
    }

    private IntStream axes() {
        return IntStream.range(0, 3).filter(drawing::hasFreedom);
    }
}
