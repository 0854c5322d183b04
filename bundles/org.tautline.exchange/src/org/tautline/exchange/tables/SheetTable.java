package org.tautline.exchange.tables;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.tables.CellSheet.Row;

/**
 * A table that was found in a sheet.
 *
 * @param slot what its rows are, if its kind is {@link TableKind#ITEMS}
 * @param unknown the columns that are not read
 */
record SheetTable(
        TableKind kind,
        @Nullable ItemSlot slot,
        CellSheet sheet,
        Row header,
        Map<String, Column> columns,
        List<Column> unknown,
        List<Row> rows) {
    /** @param unit as it was written; empty for none */
    record Column(int index, String heading, String unit) {}

    String text(Row row, String column) {
        Column found = columns.get(column);
        return found == null ? "" : row.cell(found.index()).text();
    }
}
