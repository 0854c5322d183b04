package org.tautline.sweep.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;

/** Reads a CSV table with a row for each scenario. */
final class ScenarioSheet {
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=.\"? *(?=\\n)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+−-]?\\d*,\\d+([eE][+-]?\\d+)?");
    private static final Pattern DECIMAL_POINT = Pattern.compile("[+−-]?\\d*\\.\\d+([eE][+-]?\\d+)?");

    /** Where the comma is the decimal separator, this is a whole number. */
    private static final Pattern THOUSANDS = Pattern.compile("[+−-]?[1-9]\\d{0,2}\\.\\d{3}");

    private ScenarioSheet() {}

    /** The rows that are not empty, each led by its line's number, with decimal points in their numbers. */
    static List<List<String>> read(String content, String file) throws UnreadableFileException {
        String text = DECLARED.matcher(content).replaceFirst("");
        String headings =
                text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        char delimiter = headings.contains(";") ? ';' : headings.contains("\t") ? '\t' : ',';
        List<List<String>> rows = new ArrayList<>();
        int line = 1;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord cells : parser) {
                List<String> row = new ArrayList<>(List.of(String.valueOf(line)));
                cells.forEach(cell -> row.add(cell.replace('\u00A0', ' ').strip()));
                while (row.get(row.size() - 1).isEmpty()) {
                    row.remove(row.size() - 1);
                }
                if (row.size() > 1) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException malformed) {
            throw new UnreadableFileException(
                    file, line, "A quoted cell is not closed, or text follows its closing quote.");
        }
        requireRectangle(rows, file);
        if (delimiter == ';') {
            usePoints(rows, file);
        }
        return rows;
    }

    private static void requireRectangle(List<List<String>> rows, String file) throws UnreadableFileException {
        if (rows.size() < 2) {
            throw new UnreadableFileException(
                    file, 0, "The table needs a row of headings, and a row for each scenario.");
        }
        List<String> headings = rows.get(0);
        if (headings.contains("") || headings.stream().skip(1).distinct().count() < headings.size() - 1) {
            throw error(file, headings, "Each column needs a heading of its own.");
        }
        for (List<String> row : rows) {
            if (row.size() > headings.size()) {
                throw error(
                        file,
                        row,
                        "The row has more cells than there are headings. With commas between the cells, numbers need a decimal point.");
            }
            row.addAll(Collections.nCopies(headings.size() - row.size(), ""));
        }
    }

    private static void usePoints(List<List<String>> rows, String file) throws UnreadableFileException {
        List<String> cells = rows.stream().skip(1).flatMap(List::stream).toList();
        boolean points = cells.stream().noneMatch(DECIMAL_COMMA.asMatchPredicate())
                && cells.stream()
                        .anyMatch(DECIMAL_POINT
                                .asMatchPredicate()
                                .and(THOUSANDS.asMatchPredicate().negate()));
        for (List<String> row : rows.subList(1, rows.size())) {
            Optional<String> unclear =
                    row.stream().filter(THOUSANDS.asMatchPredicate()).findFirst();
            if (!points && unclear.isPresent()) {
                throw error(
                        file,
                        row,
                        Names.quote(unclear.get())
                                + " can be read in two ways. Write a decimal comma, and no thousands separator.");
            }
            row.replaceAll(cell -> DECIMAL_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : cell);
        }
    }

    private static UnreadableFileException error(String file, List<String> row, String message) {
        return new UnreadableFileException(file, Integer.parseInt(row.get(0)), message);
    }
}
