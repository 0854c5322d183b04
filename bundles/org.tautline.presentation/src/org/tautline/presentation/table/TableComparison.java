package org.tautline.presentation.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Sets a table beside the same table of another result. */
public final class TableComparison {
    /** These describe a member but do not name it, and are just what differs between two designs. */
    private static final Set<String> DESCRIPTIVE = Set.of("Type", "Section");

    private TableComparison() {}

    /**
     * The table, with the change from the reference after each column of numbers that both have. Rows are matched by the
     * texts that they begin with; one with no match has no change. Both must be in the reader's units already.
     */
    public static Table of(Table table, Table reference) {
        Map<List<Object>, Integer> referenceRows = new HashMap<>();
        List<List<Object>> referenceNames = names(reference);
        IntStream.range(0, reference.rowCount()).forEach(row -> referenceRows.put(referenceNames.get(row), row));
        int[] match = names(table).stream()
                .mapToInt(name -> referenceRows.getOrDefault(name, -1))
                .toArray();
        List<String> headings =
                reference.columns().stream().map(Table.Column::heading).toList();
        Table.Builder<Integer> both = Table.of(
                table.key(),
                table.title(),
                IntStream.range(0, table.rowCount()).boxed().toList(),
                table::subject);
        for (int index = 0; index < table.columns().size(); index++) {
            int own = index;
            Table.Column column = table.columns().get(own);
            int other = headings.indexOf(column.heading());
            if (!column.isNumeric()) {
                both.text(column.name(), row -> table.text(row, own));
                continue;
            }
            both.number(
                    column.name(), column.unit(), column.digits(), column.rounding(), row -> table.number(row, own));
            if (other >= 0) {
                both.number(
                        "Change in " + column.name().toLowerCase(Locale.ROOT),
                        column.unit(),
                        column.digits(),
                        column.rounding(),
                        row -> match[row] < 0
                                ? Double.NaN
                                : table.number(row, own) - reference.number(match[row], other));
            }
        }
        return both.build();
    }

    /** For each row, its leading texts and how many rows before it have the same. */
    private static List<List<Object>> names(Table table) {
        int[] naming = IntStream.range(0, table.columns().size())
                .takeWhile(column -> !table.columns().get(column).isNumeric())
                .filter(column ->
                        !DESCRIPTIVE.contains(table.columns().get(column).name()))
                .toArray();
        Map<List<String>, Integer> seen = new HashMap<>();
        List<List<Object>> names = new ArrayList<>();
        for (int index = 0; index < table.rowCount(); index++) {
            int row = index;
            List<String> texts = IntStream.of(naming)
                    .mapToObj(column -> table.text(row, column))
                    .filter(text -> !text.isEmpty())
                    .toList();
            names.add(List.of(texts, seen.merge(texts, 1, Integer::sum)));
        }
        return names;
    }
}
