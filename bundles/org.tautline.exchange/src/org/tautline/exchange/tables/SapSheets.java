package org.tautline.exchange.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.exchange.sap.SapRow;
import org.tautline.exchange.sap.SapTables;
import org.tautline.exchange.tables.CellSheet.Cell;
import org.tautline.exchange.tables.CellSheet.Row;
import org.tautline.model.io.UnreadableFileException;

/** Finds SAP2000's tables in sheets: a title that starts with "TABLE:", a row of field names and a row of units. */
final class SapSheets {

    private static final int MOST_ROWS_ABOVE = 5;
    private static final int LONGEST_TITLE = 200;
    private static final Set<String> NO_UNITS = Set.of("Text", "Yes/No", "Unitless");

    private SapSheets() {}

    static boolean areIn(CellSheet sheet) {
        // People title their own tables "Table: nodes" too, but give them no row of SAP2000's units.
        List<Row> head = sheet.rows().subList(0, Math.min(sheet.rows().size(), MOST_ROWS_ABOVE));
        return head.stream()
                .anyMatch(row -> title(row)
                        .filter(name -> name.contains(" - ")
                                || head.stream().anyMatch(other -> unitCells(other) > 0)
                                || TextDecoder.key(name).matches("jointcoordinates|programcontrol"))
                        .isPresent());
    }

    static void add(CellSheet sheet, SapTables tables, Notes notes) throws UnreadableFileException {
        List<SapRow> open = null;
        Row header = null;
        Map<String, String> units = Map.of();
        for (Row row : sheet.rows()) {
            Optional<String> title = title(row);
            if (title.isPresent()) {
                open = tables.open(title.get(), sheet.at(row));
                header = null;
                units = Map.of();
            } else if (open == null) {
                if (row.filled().size() > 1) {
                    notes.omit(
                            new FileLocation(sheet.name(), 0),
                            "A row that is in none of SAP2000's tables is not read.");
                }
            } else if (header == null) {
                header = row;
            } else if (row.line() == header.line() + 1 && unitCells(row) > 0) {
                units = fields(header, row, sheet);
            } else if (!List.of("END TABLE DATA").equals(row.filled())) {
                open.add(new SapRow(sheet.at(row), fields(header, row, sheet), units));
            }
        }
    }

    private static Optional<String> title(Row row) {
        List<String> filled = row.filled();
        Matcher title = SapTables.TITLE.matcher(
                filled.size() == 1 && filled.get(0).length() < LONGEST_TITLE ? filled.get(0) : "");
        return title.matches() ? Optional.of(title.group(1)) : Optional.empty();
    }

    private static Map<String, String> fields(Row header, Row row, CellSheet sheet) throws UnreadableFileException {
        Map<String, String> fields = new HashMap<>();
        for (int column = 0; column < row.cells().size(); column++) {
            Cell cell = row.cell(column);
            if (cell.kind() == CellSheet.Kind.FAULT
                    || !cell.text().isEmpty() && header.cell(column).text().isEmpty()) {
                throw sheet.at(row)
                        .error("Cell " + CellSheet.address(column, row) + ": "
                                + (cell.kind() == CellSheet.Kind.FAULT
                                        ? cell.text()
                                        : "Its column has no field name."));
            }
            if (!cell.text().isEmpty()) {
                fields.put(TextDecoder.key(header.cell(column).text()), cell.text());
            }
        }
        return fields;
    }

    /** How many cells of a row say that their field has no unit. */
    static int unitCells(Row row) {
        return row.cells().size() < 2
                ? 0
                : (int) row.cells().stream()
                        .filter(cell -> NO_UNITS.contains(cell.text()))
                        .count();
    }
}
