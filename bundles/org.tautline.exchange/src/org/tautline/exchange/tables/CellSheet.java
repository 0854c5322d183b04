package org.tautline.exchange.tables;

import java.util.List;
import org.tautline.exchange.common.FileLocation;

/**
 * The cells of a CSV file or a worksheet, without its empty rows.
 *
 * @param name what messages call it
 * @param delimiter that of a CSV file, or 0 for a worksheet
 */
record CellSheet(String name, char delimiter, List<Row> rows) {
    /** What a cell is known to hold. */
    enum Kind {
        /** Text, which may be a number in some locale. */
        TEXT,
        /** A worksheet's number, with a decimal point. */
        NUMBER,
        /** No usable value; the text says why. */
        FAULT
    }

    record Cell(String text, Kind kind) {
        static final Cell EMPTY = new Cell("", Kind.TEXT);

        /** Text without the spaces around it, of any sort. */
        static Cell of(String text) {
            int start = 0;
            int end = text.length();
            while (start < end && isBlank(text.charAt(start))) {
                start++;
            }
            while (end > start && isBlank(text.charAt(end - 1))) {
                end--;
            }
            return start == end ? EMPTY : new Cell(text.substring(start, end), Kind.TEXT);
        }

        private static boolean isBlank(char character) {
            return Character.isWhitespace(character)
                    || Character.isSpaceChar(character)
                    || Character.getType(character) == Character.FORMAT;
        }
    }

    record Row(int line, List<Cell> cells) {
        Cell cell(int column) {
            return column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }

        List<String> filled() {
            return cells.stream()
                    .map(Cell::text)
                    .filter(text -> !text.isEmpty())
                    .toList();
        }
    }

    /** A cell as a spreadsheet names it, such as C3. */
    static String address(int column, Row row) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
            letters.insert(0, (char) ('A' + rest % 26));
        }
        return letters.toString() + row.line();
    }

    FileLocation at(Row row) {
        return new FileLocation(name, row.line());
    }
}
