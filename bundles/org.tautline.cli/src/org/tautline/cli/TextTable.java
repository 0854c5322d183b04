package org.tautline.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.presentation.table.Table;

/** A table in aligned columns, with the units on a line under the names. An empty table has no lines. */
final class TextTable {
    /** The rows that are left of a table that is too long. */
    private static final int FEW = 10;

    private final Table table;
    private final int[] columns;

    TextTable(Table table) {
        this(table, Set.of());
    }

    TextTable(Table table, Set<String> leftOut) {
        this.table = table;
        columns = IntStream.range(0, table.columns().size())
                .filter(column -> !leftOut.contains(table.columns().get(column).name()))
                .toArray();
    }

    List<String> whole() {
        return lines(table.title(), IntStream.range(0, table.rowCount()).boxed().toList());
    }

    /** The first rows, with a title that says so if there are more. */
    List<String> first(int mostRows) {
        if (table.rowCount() <= mostRows) {
            return whole();
        }
        return lines(
                table.title() + ": the first " + mostRows + " of " + table.rowCount(),
                IntStream.range(0, mostRows).boxed().toList());
    }

    /** The whole table if it has at most so many rows, and else the few with the greatest values in a unit. */
    List<String> greatest(String unit, int mostRows) {
        if (table.rowCount() <= mostRows) {
            return whole();
        }
        double[] sizes = new double[table.rowCount()];
        for (int column : columns) {
            if (table.columns().get(column).unit().equals(unit)) {
                // Text and empty cells are NaN, which is never greater.
                Arrays.setAll(sizes, row -> {
                    double size = Math.abs(table.number(row, column));
                    return size > sizes[row] ? size : sizes[row];
                });
            }
        }
        double[] sorted = sizes.clone();
        Arrays.sort(sorted);
        List<Integer> rows = IntStream.range(0, sizes.length)
                .filter(row -> sizes[row] >= sorted[Math.max(0, sorted.length - FEW)])
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -sizes[row]))
                .limit(Math.min(FEW, mostRows))
                .toList();
        return lines(table.title() + ": the " + rows.size() + " greatest of " + table.rowCount(), rows);
    }

    private List<String> lines(String title, List<Integer> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<StringBuilder> lines =
                Stream.generate(StringBuilder::new).limit(rows.size() + 2L).toList();
        for (int column : columns) {
            Table.Column heading = table.columns().get(column);
            List<String> cells = new ArrayList<>(List.of(heading.name(), heading.unit()));
            rows.forEach(row -> cells.add(table.text(row, column)));
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            for (int line = 0; line < cells.size(); line++) {
                String cell = cells.get(line);
                String padding = " ".repeat(width - cell.length());
                lines.get(line).append("  ").append(heading.isNumeric() ? padding + cell : cell + padding);
            }
        }
        return Stream.concat(
                        Stream.of("", "  " + title),
                        lines.stream()
                                .map(line -> ("  " + line).stripTrailing())
                                .filter(line -> !line.isEmpty()))
                .toList();
    }
}
