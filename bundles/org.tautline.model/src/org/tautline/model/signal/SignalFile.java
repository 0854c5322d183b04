package org.tautline.model.signal;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tautline.model.Signal;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Reads the points of a signal from a table of numbers, or from a record in the format of the PEER ground motion database. */
final class SignalFile {
    private static final String NUMBER = "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[EeDd][+-]?\\d+)?";

    /** In a record, a minus sign may be all that parts two numbers. */
    private static final Pattern RECORD_GAP = Pattern.compile("\\s+|(?<=\\d)(?=-)");

    /** The header of a record, as it is written today and as it was in the first database. */
    private static final List<Pattern> RECORD_HEADERS = List.of(
            Pattern.compile("NPTS\\s*=\\s*(\\d{1,9})[\\s,]*DT\\s*=\\s*(" + NUMBER + ")", Pattern.CASE_INSENSITIVE),
            Pattern.compile("^\\s*(\\d{1,9})[\\s,]+(" + NUMBER + ")\\s+NPTS", Pattern.CASE_INSENSITIVE));

    private static final int HEADER_LINES = 10;

    /** Two numbers with only spaces between them, so that any comma is a decimal one. */
    private static final Pattern SPACED = Pattern.compile("\\d +[-+\\d.]");

    private static final Pattern STARTS_AS_NUMBER =
            Pattern.compile("[\"\\s]*[-+−]?[.,]?\\d[^\\p{L}]*+(?:[eE][^\\p{L}]++)*+");

    private final Signal signal;
    private final List<String> lines;

    SignalFile(Signal signal, byte[] content) {
        this.signal = signal;
        boolean wide = content.length > 1 && (content[0] & 0xFE) == 0xFE && (content[1] & 0xFE) == 0xFE;
        // Only headings can hold letters that another code page would garble.
        String text = new String(content, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        lines = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace("\uFEFF", "")
                .replace("\u001A", "")
                .lines()
                .toList();
    }

    /** @throws IllegalArgumentException with words that go on from the signal's name */
    SignalPoints points() {
        for (int line = 0; line < Math.min(HEADER_LINES, lines.size()); line++) {
            for (Pattern header : RECORD_HEADERS) {
                Matcher found = header.matcher(lines.get(line));
                if (found.find()) {
                    return groundMotion(line, Integer.parseInt(found.group(1)), number(found.group(2), line));
                }
            }
        }
        if (signal.getFile().strip().toLowerCase(Locale.ROOT).endsWith(".at2")) {
            throw fault(-1, "it has no header with NPTS and DT, as a PEER record has.");
        }
        return table();
    }

    private SignalPoints groundMotion(int header, int count, double step) {
        if (!(step > 0) || count == 0) {
            throw fault(header, "NPTS and DT must be above 0.");
        } else if (signal.isSetTimeStep()) {
            throw fault(header, "it states its own time step. Remove the signal's timeStep.");
        }
        DoubleStream.Builder read = DoubleStream.builder();
        for (int line = header + 1; line < lines.size(); line++) {
            for (String word : RECORD_GAP.split(lines.get(line).strip())) {
                if (!word.isEmpty()) {
                    read.add(number(word, line));
                }
            }
        }
        double[] values = read.build().toArray();
        if (values.length < count || Arrays.stream(values, count, values.length).anyMatch(padding -> padding != 0)) {
            throw fault(header, "it promises " + count + " values, but " + values.length + " follow.");
        }
        // A signal keeps its last value, and the ground does not go on accelerating.
        boolean endsAtRest = String.join(" ", lines.subList(0, header))
                .toUpperCase(Locale.ROOT)
                .contains("ACCELERATION");
        return SignalPoints.every(step, Arrays.copyOf(values, endsAtRest ? count + 1 : count));
    }

    /** Headings come before the first row of numbers. Blank lines, and those that begin with #, may stand anywhere. */
    private SignalPoints table() {
        int[] rows = IntStream.range(0, lines.size())
                .filter(line -> !lines.get(line).matches("[\\s,;\"]*+(#.*)?"))
                .dropWhile(line ->
                        !STARTS_AS_NUMBER.matcher(firstCell(lines.get(line))).matches())
                .toArray();
        if (rows.length == 0) {
            throw fault(-1, "it has no row of numbers.");
        }
        String separator = separator(rows);
        int width = cells(rows[0], separator).length;
        int column = column(width, rows[0]);
        requireHeading(rows[0] - 1, separator, width, column);
        double[] times = new double[rows.length];
        double[] values = new double[rows.length];
        for (int row = 0; row < rows.length; row++) {
            String[] cells = cells(rows[row], separator);
            if (cells.length != width) {
                throw fault(rows[row], "this row has " + cells.length + " cells, and the first has " + width + ".");
            }
            values[row] = number(cells[column], rows[row]);
            times[row] = signal.isSetTimeStep() ? row * signal.getTimeStep() : number(cells[0], rows[row]);
            if (times[row] < (row == 0 ? 0 : times[row - 1])) {
                throw fault(rows[row], "it has " + SignalPoints.falling(row == 0 ? 0 : times[row - 1], times[row]));
            }
        }
        if (rows.length > 2 && times[0] == times[rows.length - 1] || rows.length > 3 && times[0] == times[3]) {
            throw fault(
                    rows[1],
                    "its first column does not rise as times do. If it holds values only, give the signal a timeStep.");
        }
        return new SignalPoints(times, values);
    }

    /** A first row whose time is garbled must not pass for a heading. */
    private void requireHeading(int line, String separator, int width, int column) {
        String[] cells = line < 0 || lines.get(line).strip().startsWith("#") ? new String[0] : cells(line, separator);
        if (cells.length == width
                && Numbers.parseTyped(cells[column].replace("\"", "")).isPresent()) {
            throw fault(line, Names.quote(cells[0]) + " is not a number. If this row is a heading, begin it with #.");
        }
    }

    private static String firstCell(String line) {
        return line.strip().split("[;\t ]|,(?!\\d)", 2)[0];
    }

    /** A comma parts the cells only if nothing else does, and the table must have several columns. */
    private String separator(int[] rows) {
        String first = lines.get(rows[0]).strip();
        if (first.contains(";") || first.contains("\t")) {
            return first.contains(";") ? ";" : "\t+";
        } else if (first.contains("\",") || first.contains(",\"")) {
            return ",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";
        }
        boolean oneColumn = signal.isSetTimeStep() && !signal.isSetColumn();
        return SPACED.matcher(first).find() || oneColumn || !first.contains(",") ? " +" : ",";
    }

    private String[] cells(int line, String separator) {
        return lines.get(line).strip().split(separator);
    }

    /** The index of the column of values. */
    private int column(int width, int line) {
        int first = signal.isSetTimeStep() ? 0 : 1;
        if (width == first) {
            throw fault(
                    line, "it has one column. Put the times in front of the values, or give the signal a timeStep.");
        } else if (!signal.isSetColumn() && width > first + 1) {
            throw fault(
                    line, "it has " + width + " columns. Say in the signal's column which of them holds the values.");
        }
        int column = signal.isSetColumn() ? signal.getColumn() - 1 : first;
        if (column < first || column >= width) {
            throw fault(
                    line,
                    "its values can be in the columns " + (first + 1) + " to " + width + ", not " + (column + 1) + ".");
        }
        return column;
    }

    private double number(String cell, int line) {
        String text = cell.replace("\"", "").strip();
        return Numbers.parseTyped(text.replace('D', 'E').replace('d', 'e'))
                .orElseThrow(() -> fault(line, Names.quote(text) + " is not a number."));
    }

    private IllegalArgumentException fault(int line, String cause) {
        return new IllegalArgumentException(
                "cannot read " + signal.getFile() + (line < 0 ? "" : ", line " + (line + 1)) + ": " + cause);
    }
}
