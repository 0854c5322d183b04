package org.tautline.exchange.tables;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.report.CsvSheet;
import org.tautline.exchange.tables.CellSheet.Cell;
import org.tautline.exchange.tables.CellSheet.Row;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Numbers;

/** Reads and writes CSV files. One file may hold several tables. */
final class CsvFiles {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([,;\\t|])\"?\\s*?\\n");

    /** The header is looked for in this many characters from the start. */
    private static final int HEAD = 20_000;

    private CsvFiles() {}

    static CellSheet read(String name, String text, TableFinder finder) throws UnreadableFileException {
        Matcher declared = DECLARED.matcher(text);
        char delimiter = declared.lookingAt() ? declared.group(1).charAt(0) : delimiter(text, finder);
        List<Row> rows = new ArrayList<>();
        int failedLine = parse(text, delimiter, rows);
        if (failedLine > 0) {
            throw new FileLocation(name, failedLine)
                    .error("A quoted cell is not closed, or text follows its closing quote.");
        }
        return new CellSheet(name, delimiter, rows);
    }

    static void write(List<ModelTables.Written> tables, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write('\uFEFF');
        for (ModelTables.Written table : tables) {
            CSVFormat.RFC4180.printRecord(out, table.title());
            for (List<Object> row : table.rows()) {
                CSVFormat.RFC4180.printRecord(
                        out,
                        row.stream()
                                .map(cell -> cell instanceof Number number
                                        ? Numbers.format(number.doubleValue())
                                        : CsvSheet.asText(cell.toString()))
                                .toArray());
            }
            CSVFormat.RFC4180.println(out);
        }
        out.flush();
    }

    /** The delimiter with which a row shows the most known columns. */
    private static char delimiter(String text, TableFinder finder) {
        return Stream.of(',', ';', '\t', '|')
                .max(Comparator.comparingInt(delimiter -> {
                    List<Row> rows = new ArrayList<>();
                    parse(text.substring(0, Math.min(HEAD, text.length())), delimiter, rows);
                    return rows.stream()
                            .mapToInt(row -> Math.max(finder.knownColumns(row), SapSheets.unitCells(row)))
                            .max()
                            .orElse(0);
                }))
                .orElseThrow();
    }

    /** Adds the rows that have text, and returns the line where the quotes go wrong, or else 0. */
    private static int parse(String text, char delimiter, List<Row> rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord values : parser) {
                Row row = new Row(line, values.stream().map(CsvFiles::cell).toList());
                if (!row.filled().isEmpty()) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException malformed) {
            return line;
        }
    }

    /** Takes off the apostrophe that keeps a spreadsheet from running a text. */
    private static Cell cell(String text) {
        boolean guarded =
                text.startsWith("'") && CsvSheet.asText(text.substring(1)).equals(text);
        return Cell.of(guarded ? text.substring(1) : text);
    }
}
