package org.tautline.exchange.tables;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.tables.CellSheet.Cell;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/**
 * Reads the numbers of one sheet. Only {@code 1.234} and {@code 1,234} can be read two ways: the sheet's other numbers
 * and its delimiter decide, and where they do not, the number is refused.
 */
final class NumberStyle {
    private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'’ \u00A0\u202F\u2009])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)([.,])\\d+)?");
    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d*+([.,])\\d++(?:[eE][+-]?\\d++)?");

    private final Set<Character> decimals = new HashSet<>();
    private final Set<Character> groupings = new HashSet<>();
    private final @Nullable Character chosen;
    private final char delimiter;

    NumberStyle(char delimiter, @Nullable Character chosen) {
        this.delimiter = delimiter;
        this.chosen = chosen;
    }

    /** Notes which decimal separator a cell of a numeric column uses, if it shows that. */
    void learn(Cell cell) {
        String text = cell.text().replace('−', '-');
        if (cell.kind() != CellSheet.Kind.TEXT || TWO_WAYS.matcher(text).matches()) {
            return;
        }
        Matcher fraction = FRACTION.matcher(text);
        Matcher grouped = GROUPED.matcher(text);
        if (fraction.matches()) {
            decimals.add(fraction.group(1).charAt(0));
        } else if (grouped.matches()) {
            groupings.add(grouped.group(1).charAt(0));
            if (grouped.group(2) != null) {
                decimals.add(grouped.group(2).charAt(0));
            }
        }
    }

    /** @throws IllegalArgumentException with a sentence for the user */
    double read(Cell cell, boolean coordinate, Consumer<String> assumed) {
        String text = cell.text().replace('−', '-');
        if (cell.kind() == CellSheet.Kind.TEXT) {
            Matcher twoWays = TWO_WAYS.matcher(text);
            Matcher grouped = GROUPED.matcher(text);
            if (grouped.matches()
                    && !(twoWays.matches() && isDecimal(twoWays.group(1).charAt(0), text, coordinate))) {
                if (twoWays.matches() && chosen == null) {
                    assumed.accept("The sheet's other numbers show that its "
                            + (".".equals(grouped.group(1)) ? "points" : "commas")
                            + " separate thousands. If not, say so with --decimal point or --decimal comma.");
                }
                text = text.replace(grouped.group(1), "");
            }
        }
        return Numbers.parseTyped(text)
                .orElseThrow(() -> new IllegalArgumentException(Names.quote(cell.text()) + " is not a number."));
    }

    private boolean isDecimal(char separator, String text, boolean coordinate) {
        Character decided = chosen;
        if (decided != null) {
            return decided == separator;
        }
        boolean usual = separator == ',' ? delimiter == ';' : delimiter != ';';
        // Coordinates are often pasted in with a point and three decimals, whatever the sheet's other numbers have.
        boolean shownByOthers = !decimals.isEmpty() && !(coordinate && separator == '.');
        if ((groupings.contains(separator) || shownByOthers) && !decimals.contains(separator)) {
            return false;
        }
        if (!groupings.contains(separator) && (decimals.isEmpty() ? usual : decimals.equals(Set.of(separator)))) {
            return true;
        }
        throw new IllegalArgumentException(Names.quote(text) + " may be " + text.replace(',', '.') + " or "
                + text.replace(String.valueOf(separator), "") + ". Say which with --decimal point or --decimal comma.");
    }
}
