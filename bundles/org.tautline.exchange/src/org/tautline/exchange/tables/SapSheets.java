package org.tautline.exchange.tables;

import java.util.Set;
import org.tautline.exchange.tables.CellSheet.Row;

/** Finds SAP2000's tables in sheets: a title that starts with "TABLE:", a row of field names and a row of units. */
final class SapSheets {

    private static final Set<String> NO_UNITS = Set.of("Text", "Yes/No", "Unitless");

    private SapSheets() {}

    /** How many cells of a row say that their field has no unit. */
    static int unitCells(Row row) {
        return row.cells().size() < 2
                ? 0
                : (int) row.cells().stream()
                        .filter(cell -> NO_UNITS.contains(cell.text()))
                        .count();
    }
}
