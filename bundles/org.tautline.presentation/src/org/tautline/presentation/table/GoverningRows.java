package org.tautline.presentation.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shortens a table without losing what governs. */
public final class GoverningRows {
    /** The columns that say how near a row is to its limit, the most telling first. */
    private static final List<String> RANKS = List.of("Ratio", "Utilisation");

    /** Rows that differ in one of these columns hold different quantities, and each quantity has its own extremes. */
    private static final List<String> KINDS = List.of("Quantity", "Unit");

    /** Failures are kept past the limit, but no more than this. */
    private static final int MOST_FAILURES = 100;

    private GoverningRows() {}

    /**
     * The table itself if it has no more rows than the limit. Otherwise the rows that fail, and those with the least and the
     * greatest of each column, however many these are. The first of the rest fill it up to the limit. If it has ratios
     * or utilisations, the highest come first.
     */
    public static Table of(Table table, int limit) {
        if (table.rowCount() <= limit) {
            return table;
        }
        int rank = RANKS.stream()
                .mapToInt(table::column)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
        Comparator<Integer> worstFirst = Comparator.<Integer>comparingDouble(row -> {
                    double value = rank < 0 ? 0 : table.number(row, rank);
                    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : -value;
                })
                .thenComparing(Comparator.naturalOrder());
        List<Integer> ranked =
                IntStream.range(0, table.rowCount()).boxed().sorted(worstFirst).toList();
        SortedSet<Integer> kept = new TreeSet<>(worstFirst);
        ranked.stream().filter(row -> fails(table, row)).limit(MOST_FAILURES).forEach(kept::add);
        int[] kinds = KINDS.stream()
                .mapToInt(table::column)
                .filter(column -> column >= 0)
                .toArray();
        ranked.stream()
                .collect(Collectors.groupingBy(row -> IntStream.of(kinds)
                        .mapToObj(column -> table.text(row, column))
                        .toList()))
                .values()
                .forEach(rows -> addExtremes(table, rows, kept));
        for (int i = 0; kept.size() < limit; i++) {
            kept.add(ranked.get(i));
        }
        return table.only(kept.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Whether a row is outside a limit. */
    public static boolean fails(Table table, int row) {
        int passed = table.column("Passed");
        return passed >= 0 && "no".equals(table.text(row, passed));
    }

    /** Of rows that tie as they are shown, one that is kept already serves. */
    private static void addExtremes(Table table, List<Integer> rows, Set<Integer> kept) {
        for (int index = 0; index < table.columns().size(); index++) {
            int column = index;
            List<Integer> filled = rows.stream()
                    .filter(row -> !Double.isNaN(table.number(row, column)))
                    .toList();
            if (!filled.isEmpty()) {
                for (int extreme : List.of(
                        Collections.min(filled, table.order(column)), Collections.max(filled, table.order(column)))) {
                    String shown = table.text(extreme, column);
                    if (filled.stream()
                            .noneMatch(row -> kept.contains(row)
                                    && table.text(row, column).equals(shown))) {
                        kept.add(extreme);
                    }
                }
            }
        }
    }
}
