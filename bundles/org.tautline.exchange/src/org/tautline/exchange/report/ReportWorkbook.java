package org.tautline.exchange.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tautline.model.meta.Numbers;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.table.GoverningValues;
import org.tautline.presentation.table.InputText;
import org.tautline.presentation.table.ModelOverview;
import org.tautline.presentation.table.Table;
import org.tautline.presentation.table.WarningGroup;
import org.tautline.solver.results.InputTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;

/** The full tables that the report cuts short, as one XLSX workbook in the report's units. Text is never a formula. */
final class ReportWorkbook {
    /** A longer table would make the workbook too slow to open, and is left to the CSV files. */
    private static final int MOST_ROWS = 100_000;

    /** The limits of the format. */
    private static final int LONGEST_NAME = 31;

    private static final int LONGEST_CELL = 32_000;

    /** The rows that are kept in memory before they are packed. */
    private static final int BATCH = 5000;

    private record Tab(String title, long rowCount, Supplier<Stream<List<Object>>> rows) {}

    private ReportWorkbook() {}

    static void write(Results results, UnitChoice choice, OutputStream out) throws IOException {
        List<Tab> tabs = tabs(results, new ShownUnits(results.units(), choice));
        Set<String> taken = new HashSet<>(Set.of("contents"));
        List<String> names = tabs.stream().map(tab -> name(tab.title, taken)).toList();
        List<List<Object>> contents = new ArrayList<>(List.of(List.of("Table", "Rows", "Sheet")));
        for (int i = 0; i < tabs.size(); i++) {
            Tab tab = tabs.get(i);
            contents.add(List.of(
                    tab.title,
                    tab.rowCount,
                    tab.rowCount > MOST_ROWS ? "too long: see the CSV files, or the model" : names.get(i)));
        }
        // The library never returns from closing a workbook whose stream has failed, so it writes to memory.
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(packed, "Tautline", "1.0")) {
            write(workbook.newWorksheet("Contents"), contents.stream());
            for (int i = 0; i < tabs.size(); i++) {
                if (tabs.get(i).rowCount <= MOST_ROWS) {
                    write(workbook.newWorksheet(names.get(i)), tabs.get(i).rows.get());
                }
            }
        }
        packed.writeTo(out);
    }

    private static List<Tab> tabs(Results results, ShownUnits units) {
        ModelOverview overview = new ModelOverview(results);
        List<String> warnings = WarningGroup.of(results, units).stream()
                .flatMap(group -> group.messages().stream())
                .toList();
        Stream<CsvSheet> summary = Stream.of(
                        GoverningValues.ofRun(results, MemberScope.ALL).table(),
                        Table.of("warnings", "Warnings", warnings, warning -> Subject.NONE)
                                .text("Warning", warning -> warning)
                                .build(),
                        overview.loadTotals(),
                        overview.balances(),
                        overview.members())
                .map(CsvSheet::of);
        List<Tab> tabs = new ArrayList<>();
        Stream.concat(summary, CsvSheet.of(results).values().stream())
                .filter(sheet -> sheet.rowCount() > 0)
                .forEach(sheet -> tabs.add(new Tab(
                        sheet.title(), sheet.rowCount(), () -> sheet.in(units).rows())));
        results.input().stream()
                .filter(table -> !table.headings().isEmpty())
                .forEach(table -> tabs.add(new Tab(
                        "Input " + table.title(), table.rows().size(), () -> rows(InputText.in(table, units)))));
        return tabs;
    }

    /** The cells of a column with a unit are numbers. A name stays text, even if it is made of digits. */
    private static Stream<List<Object>> rows(InputTable table) {
        return Stream.concat(Stream.of(table.headings()), table.rows().stream())
                .map(row -> IntStream.range(0, row.size())
                        .<Object>mapToObj(column -> {
                            OptionalDouble number = table.headings().get(column).endsWith("]")
                                    ? Numbers.parse(row.get(column))
                                    : OptionalDouble.empty();
                            return number.isPresent() ? (Object) number.getAsDouble() : row.get(column);
                        })
                        .toList());
    }

    private static String name(String title, Set<String> taken) {
        String plain = title.replaceAll("[^\\p{L}\\p{N} ,.-]", "");
        String name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).strip();
        for (int number = 2; name.isEmpty() || !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = plain.substring(0, Math.min(plain.length(), LONGEST_NAME - 5)) + " " + number;
        }
        return name;
    }

    private static void write(Worksheet sheet, Stream<List<Object>> rows) throws IOException {
        sheet.freezePane(0, 1);
        int row = 0;
        for (Iterator<List<Object>> each = rows.iterator(); each.hasNext(); row++) {
            List<Object> cells = each.next();
            for (int column = 0; column < cells.size(); column++) {
                String text = cells.get(column) instanceof String own ? own : "";
                if (cells.get(column) instanceof Number number) {
                    sheet.value(row, column, number);
                } else if (!text.isEmpty()) {
                    sheet.value(
                            row, column, text.length() > LONGEST_CELL ? text.substring(0, LONGEST_CELL) + "…" : text);
                }
            }
            if (row == 0) {
                sheet.range(0, 0, 0, cells.size() - 1).style().bold().set();
            } else if (row % BATCH == 0) {
                sheet.flush();
            }
        }
        sheet.finish();
    }
}
