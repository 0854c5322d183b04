package org.tautline.exchange.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tautline.exchange.common.UnitText;
import org.tautline.exchange.tables.CellSheet.Cell;
import org.tautline.exchange.tables.CellSheet.Row;
import org.tautline.model.meta.Numbers;

/**
 * A cell's number and the unit that is written after it, as in {@code 800 mm} or {@code 30'-4 1/2"}.
 *
 * @param unit empty if the cell names none
 */
record CellQuantity(Cell number, String unit) {
    private static final int LONGEST = 60;
    private static final Pattern WITH_UNIT = Pattern.compile(
            "([+−-]?[\\d.,][\\d.,'’ \\u00A0\\u202F]*?(?:[eE][+-]?\\d+)?)[ \\u00A0\\u202F]*([\\p{L}°%'\"].*)");
    private static final Pattern FEET_AND_INCHES = Pattern.compile(
            "(?<sign>[+-]?)(?:(?<feet>\\d+(?:\\.\\d+)?) *(?:'|ft\\.?) *-? *)?(?=\\d)(?:(?<inches>\\d+(?:\\.\\d+)?)(?![\\d/]))?[ -]*(?:(?<above>\\d+)/(?<below>[1-9]\\d*))? *(?<mark>\"|''|in\\.?)?");
    private static final int INCHES_IN_A_FOOT = 12;

    static CellQuantity of(Cell cell) {
        String text = cell.text();
        if (cell.kind() != CellSheet.Kind.TEXT
                || text.isEmpty()
                || text.length() > LONGEST
                || Numbers.parseTyped(text).isPresent()) {
            return new CellQuantity(cell, "");
        }
        String plain = text.replaceAll("[′’]", "'")
                .replaceAll("[″”]", "\"")
                .replace('−', '-')
                .replace("½", " 1/2")
                .replace("¼", " 1/4")
                .replace("¾", " 3/4");
        Matcher imperial = FEET_AND_INCHES.matcher(plain);
        if (imperial.matches()) {
            double inches = part(imperial, "inches", 0) + part(imperial, "above", 0) / part(imperial, "below", 1);
            double sign = "-".equals(imperial.group("sign")) ? -1 : 1;
            // With no mark after it, 12'500 is a number with a Swiss separator.
            if (imperial.group("feet") != null && inches < INCHES_IN_A_FOOT && !plain.matches(".*'\\d{3}.*")) {
                return exact(sign * (part(imperial, "feet", 0) + inches / INCHES_IN_A_FOOT), "ft");
            }
            if (imperial.group("feet") == null && imperial.group("mark") != null && imperial.group("above") != null) {
                return exact(sign * inches, "in");
            }
        }
        Matcher withUnit = WITH_UNIT.matcher(plain);
        if (withUnit.matches()) {
            String unit = withUnit.group(2);
            if (!unit.matches("'.*\\d.*") && UnitText.parse(unit).isPresent()) {
                return new CellQuantity(Cell.of(withUnit.group(1)), unit);
            }
        }
        return new CellQuantity(cell, "");
    }

    static boolean isNumber(Cell cell) {
        return Numbers.parseTyped(of(cell).number().text()).isPresent();
    }

    static boolean hasNumber(Row row) {
        return row.cells().stream().anyMatch(CellQuantity::isNumber);
    }

    private static CellQuantity exact(double value, String unit) {
        return new CellQuantity(new Cell(Numbers.format(value), CellSheet.Kind.NUMBER), unit);
    }

    private static double part(Matcher match, String name, double absent) {
        return match.group(name) == null ? absent : Double.parseDouble(match.group(name));
    }
}
