package org.tautline.exchange.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.exchange.common.UnitText;
import org.tautline.exchange.tables.CellSheet.Cell;
import org.tautline.exchange.tables.CellSheet.Row;
import org.tautline.exchange.tables.Headers.Header;
import org.tautline.exchange.tables.SheetTable.Column;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Spelling;

/** Finds the tables in a sheet by their headers. A sheet may hold several, with titles above them. */
final class TableFinder {
    private static final Pattern TOTAL = Pattern.compile("(?iu)(?:(?:grand |sub)?totals?|sum|summe|Σ):?");
    private static final Row NO_ROW = new Row(0, List.of());

    /** Columns of numbers that follow from the others, or that no analysis needs. */
    private static final Pattern HARMLESS = Pattern.compile(
            "(length|l|chord|angle|colou?r|cost|price|layer|no|nr|number|index|row)([cm]?m|ft|in|deg)?");

    /** Likewise in a catalogue that gives each section's area and inertias. */
    private static final Pattern OF_A_CATALOGUE =
            Pattern.compile("(d|h|b|bf|tw|tf|t|k|r|r[xyz]|z[xyz]|wpl[xyz]|cw|iw)(([cm]m|in)\\d?)?");

    private final Headers headers = new Headers();

    /** How many columns of a row are known, if it is a header. */
    int knownColumns(Row row) {
        return header(row).map(header -> header.columns().size()).orElse(0);
    }

    List<SheetTable> find(CellSheet sheet, Notes notes) throws UnreadableFileException {
        List<SheetTable> tables = new ArrayList<>();
        List<Row> rows = sheet.rows();
        String title = sheet.name().replaceFirst(".*[\\\\/\\[]", "");
        SheetTable open = null;
        Row foreign = null;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Row before = i > 0 ? rows.get(i - 1) : NO_ROW;
            Optional<Header> header = headers.of(
                    row,
                    open == null
                                    && before.line() == row.line() - 1
                                    && before.filled().size() > 1
                            ? before
                            : NO_ROW);
            if (header.isPresent() && (open == null || startsAnew(header.get(), before, row))) {
                open = table(sheet, row, header.get(), title);
                tables.add(open);
                foreign = null;
            } else if (open == null ? row.filled().size() == 1 : isTitle(rows, i)) {
                title = row.filled().get(0);
            } else if (open == null) {
                noteUnread(sheet, foreign, row, !tables.isEmpty(), notes);
                foreign = foreign == null || isApart(before, row) && !CellQuantity.hasNumber(row) ? row : foreign;
            } else if (open.rows().isEmpty() && isUnits(open, row)) {
                open.columns()
                        .replaceAll((name, column) -> new Column(
                                column.index(),
                                column.heading(),
                                column.unit() + bare(row.cell(column.index()).text())));
            } else if (isForeignHeader(open, rows, i)) {
                open = null;
                foreign = row;
            } else if (isRemark(row)) {
                notes.skip(
                        sheet.at(row),
                        "The row that starts with " + Names.quote(row.filled().get(0))
                                + " is taken as a total or a remark, and is not read.");
            } else {
                requireHeadings(open, row);
                open.rows().add(row);
            }
        }
        for (SheetTable table : tables) {
            SectionAxes.rename(table, notes);
            noteUnknownColumns(table, notes);
        }
        return tables;
    }

    /** Notes a row that is in no known table. Text above the first table is that table's heading. */
    private void noteUnread(CellSheet sheet, @Nullable Row foreign, Row row, boolean belowATable, Notes notes) {
        if (foreign != null
                && (CellQuantity.hasNumber(row)
                        || belowATable
                        || foreign.filled().stream().anyMatch(headers::isHeading)
                                && foreign.line() + 1 == row.line())) {
            notes.omit(
                    sheet.at(foreign),
                    "The table with the header " + Names.quote(String.join(", ", foreign.filled()))
                            + " is not known, and a row of it is not read.");
        } else if (row.cells().stream().filter(CellQuantity::isNumber).count() > 1) {
            notes.omit(sheet.at(row), "A row of numbers that has no header above it is not read.");
        }
    }

    /** Whether a row starts a table of no known kind, and so is no further row of the table above. */
    private boolean isForeignHeader(SheetTable open, List<Row> rows, int i) {
        Row row = rows.get(i);
        if (row.filled().size() < 2
                || CellQuantity.hasNumber(row)
                || i + 1 == rows.size()
                || open.rows().isEmpty()) {
            return false;
        }
        Row last = open.rows().get(open.rows().size() - 1);
        Row next = rows.get(i + 1);
        boolean textAmongNumbers = IntStream.range(0, row.cells().size())
                .anyMatch(column -> !row.cell(column).text().isEmpty()
                        && (open.header().cell(column).text().isEmpty() && column > 0
                                || column > 0
                                        && CellQuantity.isNumber(last.cell(column))
                                        && CellQuantity.isNumber(next.cell(column))));
        long headings = row.filled().stream().filter(headers::isHeading).count();
        // The tables of items are full of ids and types, which may be any word.
        boolean items = open.kind() == TableKind.ITEMS;
        return isApart(rows.get(i - 1), row)
                ? textAmongNumbers || headings > (items ? 1 : 0)
                : textAmongNumbers && headings > 0;
    }

    private static boolean isApart(Row before, Row row) {
        return row.line() > before.line() + 1 || before.filled().size() == 1;
    }

    private void noteUnknownColumns(SheetTable table, Notes notes) {
        ItemSlot slot = table.slot();
        for (Column column : table.unknown()) {
            Optional<String> nearest = Spelling.nearest(
                    column.heading(),
                    new TreeSet<>(headers.namesOf(table.kind(), slot).values()));
            String message = "The column " + Names.quote(column.heading()) + " is not known in a table of "
                    + table.kind().title().toLowerCase(Locale.ROOT) + ", and is not read."
                    + nearest.map(name -> " Did you mean " + name + "?").orElse("");
            String key = TextDecoder.key(column.heading());
            boolean harmless =
                    HARMLESS.matcher(key).matches() && !(table.kind() == TableKind.MEMBERS && key.startsWith("angle"))
                            || table.kind() == TableKind.SECTIONS
                                    && table.columns().containsKey("area")
                                    && OF_A_CATALOGUE.matcher(key).matches();
            List<Cell> cells = table.rows().stream()
                    .map(row -> row.cell(column.index()))
                    .filter(cell -> !cell.text().matches("-?|0([.,]0*)?"))
                    .toList();
            // Words may matter as much as numbers, as a release or a direction does, but not among nodes or materials.
            boolean wordsMatter = !List.of(TableKind.NODES, TableKind.MATERIALS, TableKind.SECTIONS, TableKind.MODEL)
                            .contains(table.kind())
                    && !headers.namesOf(table.kind(), slot).containsKey(key);
            if (harmless && table.kind() == TableKind.MEMBERS && key.matches("(length|l)([cm]?m|ft|in)?")) {
                notes.add(
                        table.sheet().at(table.header()),
                        "The column " + Names.quote(column.heading())
                                + " is taken to repeat the distance between the nodes, and is not read. If it is the unstressed length, name it unstressedLength.");
            } else if (!harmless
                    && !cells.isEmpty()
                    && (wordsMatter
                            || cells.stream().anyMatch(CellQuantity::isNumber)
                            || key.matches(".*(support|fix|restraint).*"))) {
                notes.omit(table.sheet().at(table.header()), message);
            } else {
                notes.skip(table.sheet().at(table.header()), message);
            }
        }
    }

    /**
     * Data can look like a header, as with nodes named A and E, so a later header has to be set apart or be beyond
     * doubt.
     */
    private static boolean startsAnew(Header header, Row before, Row row) {
        boolean apart = isApart(before, row);
        long spelledOut = header.columns().values().stream()
                .filter(column -> column.heading().length() > 2 || "id".equalsIgnoreCase(column.heading()))
                .count();
        return header.repeated().isEmpty()
                && spelledOut > 0
                && (apart || header.unknown().isEmpty());
    }

    private boolean isTitle(List<Row> rows, int i) {
        boolean apart = isApart(rows.get(i - 1), rows.get(i));
        if (rows.get(i).filled().size() != 1) {
            return false;
        }
        String text = rows.get(i).filled().get(0);
        boolean above = i + 1 < rows.size() && header(rows.get(i + 1)).isPresent();
        return text.startsWith("#")
                || above
                        && (apart && rows.get(i + 1).line() == rows.get(i).line() + 1
                                || Stream.of(TableKind.values())
                                        .anyMatch(kind -> kind.title().equalsIgnoreCase(text)));
    }

    private static boolean isRemark(Row row) {
        String first = row.filled().get(0);
        boolean dataInOneCell = first.matches("(?s).*\\d[,;\\t].*|.*[,;\\t]-?\\d.*");
        return TOTAL.matcher(first).matches() || row.filled().size() == 1 && !Names.isValidId(first) && !dataInOneCell;
    }

    private static boolean isUnits(SheetTable table, Row row) {
        return row.filled().stream()
                        .allMatch(text -> !CellQuantity.isNumber(Cell.of(text))
                                && UnitText.parse(bare(text)).isPresent())
                && Stream.of("id", "node", "start", "nodes", "loadCase", ItemSlot.KEY)
                        .map(column -> bare(table.text(row, column)))
                        .allMatch(text -> text.isEmpty() || "-".equals(text));
    }

    private static SheetTable table(CellSheet sheet, Row row, Header header, String title)
            throws UnreadableFileException {
        if (!header.repeated().isEmpty()) {
            throw sheet.at(row).error("Two columns both stand for " + header.repeated() + ". Remove or rename one.");
        }
        String titleKey = TextDecoder.key(title);
        if (header.kind() == TableKind.LOADS
                && !header.columns().containsKey("loadCase")
                && titleKey.contains("support")
                && !titleKey.contains("load")) {
            throw sheet.at(row)
                    .error(
                            "The table is named for supports, but has the columns of loads. Name the fixed freedoms ux, uy, uz, rx, ry and rz.");
        }
        return new SheetTable(
                header.kind(), header.slot(), sheet, row, header.columns(), header.unknown(), new ArrayList<>());
    }

    private static void requireHeadings(SheetTable table, Row row) throws UnreadableFileException {
        if (row.filled().size() == 1 && !Names.isValidId(row.filled().get(0))) {
            throw table.sheet()
                    .at(row)
                    .error("The row " + Names.quote(row.filled().get(0))
                            + " is all in one cell. Does it have another delimiter than its header?");
        }
        for (int i = 0; i < row.cells().size(); i++) {
            // A first column with no heading is the row index that data frames write.
            if (i > 0
                    && !row.cell(i).text().isEmpty()
                    && table.header().cell(i).text().isEmpty()) {
                throw table.sheet()
                        .at(row)
                        .error(Names.quote(row.cell(i).text()) + " stands in column " + (i + 1)
                                + ", which has no heading in line "
                                + table.header().line() + "."
                                + (table.sheet().delimiter() == ','
                                        ? " Decimal commas need semicolons between the columns."
                                        : ""));
            }
        }
    }

    private Optional<Header> header(Row row) {
        return headers.of(row, NO_ROW);
    }

    private static String bare(String unit) {
        return unit.replaceAll("^[\\[(]|[\\])]$", "");
    }
}
