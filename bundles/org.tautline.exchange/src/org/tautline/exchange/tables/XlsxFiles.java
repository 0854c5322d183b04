package org.tautline.exchange.tables;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.tables.CellSheet.Cell;
import org.tautline.exchange.tables.CellSheet.Kind;
import org.tautline.exchange.tables.CellSheet.Row;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Reads and writes XLSX workbooks. Formulas are never evaluated: the value that was saved with one is read. */
final class XlsxFiles {
    /** Room for a model of over a million members. */
    static final long MAX_UNPACKED = 512L << 20;

    private static final int MAX_ROWS = 1 << 20;

    /** Counting the empty cells to the left of each value, which take memory too. */
    private static final long MAX_CELLS = 50_000_000;

    /** A cell holds 32,767 characters. A longer list goes on in further columns, which have this heading. */
    private static final String CONTINUED = "(continued)";

    private static final int LONGEST_CELL = 32_000;

    private static final Pattern FORBIDDEN = Pattern.compile("<!DOCTYPE|\\sr=[\"'][$A-Za-z]{4}");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|General");

    private XlsxFiles() {}

    static List<CellSheet> read(Path file, long maxUnpacked, Notes notes) throws UnreadableFileException {
        FileLocation place = new FileLocation(file.toString(), 0);
        byte[] bytes = WholeFiles.read(file);
        if (bytes.length >= 8 && ReadableWorkbook.isOLE2Header(bytes)) {
            throw place.error("This is an old XLS file, or a workbook with a password. Save it as a plain XLSX file.");
        }
        try {
            inspect(file, maxUnpacked, place);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                List<CellSheet> sheets = new ArrayList<>();
                for (org.dhatim.fastexcel.reader.Sheet sheet :
                        workbook.getSheets().toList()) {
                    FileLocation own = new FileLocation(file + "[" + sheet.getName() + "]", 0);
                    if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                        sheets.add(new CellSheet(own.file(), '\0', joined(rows(sheet, own, notes))));
                    } else if (rows(sheet, own, new Notes()).stream()
                            .anyMatch(row -> row.filled().size() > 1)) {
                        notes.omit(
                                own,
                                "The sheet " + Names.quote(sheet.getName())
                                        + " is hidden, and is left out. Unhide it to have it read.");
                    } else {
                        notes.skip(
                                own, "The sheet " + Names.quote(sheet.getName()) + " is hidden, and holds no table.");
                    }
                }
                return sheets;
            }
        } catch (UnreadableFileException explained) {
            throw explained;
        } catch (IOException | RuntimeException damaged) {
            throw place.error(
                    "This is not an XLSX workbook, or it is damaged. Open it in a spreadsheet and save it again.");
        }
    }

    static void write(List<ModelTables.Written> tables, OutputStream stream) throws IOException {
        // The library never returns from closing a workbook whose stream has failed, so it writes to memory.
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(packed, "Tautline", "1.0")) {
            for (ModelTables.Written table : tables) {
                write(table, workbook);
            }
        }
        packed.writeTo(stream);
    }

    private static void write(ModelTables.Written table, Workbook workbook) throws IOException {
        if (table.rows().size() > MAX_ROWS) {
            throw new IOException("the table " + table.title() + " has more rows than a worksheet; export CSV instead");
        }
        Worksheet sheet = workbook.newWorksheet(table.title());
        int first = 0;
        for (int column = 0; column < table.rows().get(0).size(); column++) {
            int width = 1;
            for (int row = 0; row < table.rows().size(); row++) {
                width = Math.max(width, write(table.rows().get(row).get(column), sheet, row, first));
            }
            for (int more = 1; more < width; more++) {
                sheet.value(0, first + more, CONTINUED);
            }
            first += width;
        }
        sheet.range(0, 0, 0, first - 1).style().bold().set();
        sheet.freezePane(0, 1);
        sheet.finish();
    }

    /** Writes a value, and returns how many cells it took. */
    private static int write(Object value, Worksheet sheet, int row, int column) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            sheet.value(row, column, number);
            return 1;
        }
        String text = value.toString();
        int cells = 0;
        for (int start = 0; start < text.length(); cells++) {
            int end = Math.min(text.length(), start + LONGEST_CELL);
            int space = text.lastIndexOf(' ', end);
            end = end < text.length() && space > start ? space : end;
            sheet.value(row, column + cells, text.substring(start, end));
            start = end;
        }
        return cells;
    }

    /** Puts the lists that go on in further columns back into one cell. */
    private static List<Row> joined(List<Row> rows) {
        if (rows.isEmpty() || !rows.get(0).filled().contains(CONTINUED)) {
            return rows;
        }
        List<Row> joined = new ArrayList<>();
        for (Row row : rows) {
            List<Cell> cells = new ArrayList<>();
            for (int column = 0; column < row.cells().size(); column++) {
                if (column == 0 || !CONTINUED.equals(rows.get(0).cell(column).text())) {
                    cells.add(row.cell(column));
                } else if (row != rows.get(0) && !row.cell(column).text().isEmpty()) {
                    cells.add(Cell.of(cells.remove(cells.size() - 1).text() + " "
                            + row.cell(column).text()));
                }
            }
            joined.add(new Row(row.line(), cells));
        }
        return joined;
    }

    /** Unpacks everything once without keeping it, since the sizes that an archive states need not be true. */
    private static void inspect(Path file, long maxUnpacked, FileLocation place) throws IOException {
        String tooLarge = "The workbook unpacks to more than the limit of " + (maxUnpacked >> 20) + " MiB.";
        try (ZipFile archive = new ZipFile(file.toFile())) {
            if (archive.stream().mapToDouble(ZipEntry::getSize).sum() > maxUnpacked) {
                throw place.error(tooLarge);
            }
            long size = 0;
            for (ZipEntry entry : archive.stream().toList()) {
                try (InputStream stream = archive.getInputStream(entry)) {
                    String tail = "";
                    for (byte[] chunk = stream.readNBytes(1 << 16);
                            chunk.length > 0;
                            chunk = stream.readNBytes(1 << 16)) {
                        size += chunk.length;
                        String text = tail + new String(chunk, StandardCharsets.ISO_8859_1);
                        if (size > maxUnpacked) {
                            throw place.error(tooLarge);
                        }
                        if (entry.getName().matches("xl/(worksheets/)?[^/]*\\.xml")
                                && FORBIDDEN.matcher(text).find()) {
                            throw place.error("The part " + Names.quote(entry.getName())
                                    + " has a DOCTYPE or a cell beyond the last column, as no workbook does.");
                        }
                        tail = text.substring(Math.max(0, text.length() - 10));
                    }
                }
            }
        }
    }

    private static List<Row> rows(org.dhatim.fastexcel.reader.Sheet sheet, FileLocation place, Notes notes)
            throws IOException {
        List<Row> rows = new ArrayList<>();
        long cells = 0;
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            for (Iterator<org.dhatim.fastexcel.reader.Row> each = stream.iterator(); each.hasNext(); ) {
                org.dhatim.fastexcel.reader.Row source = each.next();
                cells += source.getCellCount();
                if (cells > MAX_CELLS) {
                    throw place.error("A worksheet spans more than the limit of " + MAX_CELLS + " cells.");
                }
                Row row = new Row(
                        source.getRowNum(), source.stream().map(XlsxFiles::cell).toList());
                if (!row.filled().isEmpty()) {
                    rows.add(row);
                    if (source.isHidden()) {
                        notes.add(
                                new FileLocation(place.file(), row.line()),
                                "A row that is hidden or filtered out is read like the others. Delete it to leave it out.");
                    }
                }
            }
        }
        return rows;
    }

    private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        Object value = cell.getValue();
        if (cell.getType() == CellType.ERROR) {
            return new Cell(
                    "The cell holds the error " + Names.quote(Objects.toString(cell.getRawValue(), "")) + ".",
                    Kind.FAULT);
        }
        if (value == null) {
            return cell.getFormula() == null
                    ? Cell.EMPTY
                    : new Cell(
                            "The formula was saved with no value. Open and save the workbook in a spreadsheet.",
                            Kind.FAULT);
        }
        if (!(value instanceof BigDecimal number)) {
            return Cell.of(value.toString());
        }
        return isDate(cell)
                ? new Cell(
                        "The cell holds a date or a time, which a spreadsheet may have made of a number.", Kind.FAULT)
                : new Cell(number.scale() == 0 ? number.toString() : Numbers.format(number.doubleValue()), Kind.NUMBER);
    }

    private static boolean isDate(org.dhatim.fastexcel.reader.Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        // The formats 14 to 22 are built in, and all of them are dates or times.
        return id != null && id >= 14 && id <= 22
                || format != null && LITERALS.matcher(format).replaceAll("").matches("(?is).*[dyh].*");
    }
}
