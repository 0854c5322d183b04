package org.tautline.exchange.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.table.PartTables;
import org.tautline.presentation.table.ResultTables;
import org.tautline.presentation.table.Table;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.StageResult;

/** All tables of one kind as one CSV file, with leading columns that say which analysis and stage a row is from. */
public final class CsvSheet {
    /** With it, spreadsheets read the file as UTF-8. */
    private static final char BYTE_ORDER_MARK = 0xfeff;

    /** A spreadsheet would take text that starts so for a formula. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

    private final List<String> leading;
    private final List<Part> parts = new ArrayList<>();

    private record Part(List<String> origin, Table table) {}

    private CsvSheet(List<String> leading) {
        this.leading = leading;
    }

    /** One table by itself. */
    public static CsvSheet of(Table table) {
        CsvSheet sheet = new CsvSheet(List.of());
        sheet.parts.add(new Part(List.of(), table));
        return sheet;
    }

    /** The sheets of a run, by the key of their tables. A state that is no answer is in none of them. */
    static Map<String, CsvSheet> of(Results results) {
        Map<String, CsvSheet> sheets = new LinkedHashMap<>();
        ResultTables tables = new ResultTables(results);
        for (AnalysisResult analysis : results.analyses()) {
            add(sheets, tables.of(analysis), List.of("Analysis"), List.of(analysis.id()));
            add(
                    sheets,
                    PartTables.of(results, analysis).all(),
                    List.of("Analysis", "Converged"),
                    List.of(analysis.id(), analysis.converged() ? "yes" : "no"));
            for (StageResult stage : analysis.stages()) {
                add(sheets, tables.of(stage), List.of("Analysis", "Stage"), List.of(analysis.id(), stage.name()));
            }
        }
        for (Envelope envelope : results.envelopes()) {
            List<String> origin = List.of(envelope.id(), envelope.missing().isEmpty() ? "yes" : "no");
            add(sheets, tables.of(envelope), List.of("Envelope", "Complete"), origin);
            add(sheets, PartTables.of(results, envelope).all(), List.of("Envelope", "Complete"), origin);
        }
        return sheets;
    }

    private static void add(
            Map<String, CsvSheet> sheets, List<Table> tables, List<String> leading, List<String> origin) {
        for (Table table : tables) {
            sheets.computeIfAbsent(table.key(), key -> new CsvSheet(leading))
                    .parts
                    .add(new Part(origin, table));
        }
    }

    /** Writes numbers in full, with a decimal point. The writer must encode UTF-8. */
    public void write(Writer out) throws IOException {
        out.write(BYTE_ORDER_MARK);
        for (Iterator<List<Object>> rows = rows().iterator(); rows.hasNext(); ) {
            CSVFormat.RFC4180.printRecord(
                    out,
                    rows.next().stream()
                            .map(cell -> cell instanceof String text ? asText(text) : cell)
                            .toArray());
        }
    }

    /** The same for the clipboard, with tabs between the cells. */
    public String withTabs() {
        return rows().map(row -> CSVFormat.TDF.format(row.stream()
                        .map(cell -> cell instanceof String text ? asText(text) : cell)
                        .toArray()))
                .collect(Collectors.joining(System.lineSeparator(), "", System.lineSeparator()));
    }

    /** The same sheet in a reader's units. */
    CsvSheet in(ShownUnits units) {
        CsvSheet sheet = new CsvSheet(leading);
        parts.forEach(part -> sheet.parts.add(new Part(part.origin, part.table.in(units))));
        return sheet;
    }

    String title() {
        return parts.get(0).table.title();
    }

    long rowCount() {
        return parts.stream().mapToLong(part -> part.table.rowCount()).sum();
    }

    /** The headings, and then each row, as texts and numbers. */
    Stream<List<Object>> rows() {
        Set<String> headings = new LinkedHashSet<>();
        parts.stream()
                .map(part -> headings(part.table))
                .sorted(Comparator.comparingInt(own -> -own.size()))
                .forEach(headings::addAll);
        List<Object> first =
                Stream.<Object>concat(leading.stream(), headings.stream()).toList();
        return Stream.concat(Stream.of(first), parts.stream().flatMap(part -> {
            int[] columns =
                    headings.stream().mapToInt(headings(part.table)::indexOf).toArray();
            return IntStream.range(0, part.table.rowCount()).mapToObj(row -> {
                List<Object> cells = new ArrayList<>(part.origin);
                for (int column : columns) {
                    cells.add(column < 0 ? "" : cell(part.table, row, column));
                }
                return cells;
            });
        }));
    }

    /** Columns are matched by their headings, so one that a table repeats gets a number. */
    private static List<String> headings(Table table) {
        List<String> headings = new ArrayList<>();
        for (Table.Column column : table.columns()) {
            String heading = column.heading();
            for (int number = 2; headings.contains(heading); number++) {
                heading = column.heading() + " (" + number + ")";
            }
            headings.add(heading);
        }
        return headings;
    }

    private static Object cell(Table table, int row, int column) {
        if (!table.columns().get(column).isNumeric()) {
            return table.text(row, column);
        }
        double value = table.number(row, column);
        return Double.isFinite(value) ? (Object) (value + 0.0) : "";
    }

    /** The text as a spreadsheet must be given it to show it and not run it. */
    public static String asText(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
