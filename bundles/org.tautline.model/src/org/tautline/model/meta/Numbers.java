package org.tautline.model.meta;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    /** Every decimal of this many digits survives the trip through a double. */
    private static final MathContext RELIABLE_DIGITS = new MathContext(15);

    private Numbers() {}

    /** A short text that reads back as exactly this number: {@code 40}, {@code 0.0005}, {@code 1.6e8}. */
    public static String format(double value) {
        double size = Math.abs(value);
        if (size < 1e7 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        if (size >= 1e-4 && size < 1e-3) {
            return new BigDecimal(text).stripTrailingZeros().toPlainString();
        }
        return text.replace(".0E", "e").replace('E', 'e');
    }

    /** A number rounded to four digits, for a message. */
    public static String brief(double value) {
        return format(round(value, new MathContext(4)));
    }

    /** A computed number without the noise in its last digits. */
    public static double tidy(double value) {
        return round(value, RELIABLE_DIGITS);
    }

    /** Reads a number as a file has it: with a decimal point, or {@code NaN} or {@code Infinity}. */
    public static OptionalDouble parse(String text) {
        String number = text.strip();
        if (isPlain(number) || DECIMAL.matcher(number).matches()) {
            return OptionalDouble.of(Double.parseDouble(number));
        }
        return switch (number) {
            case "NaN" -> OptionalDouble.of(Double.NaN);
            case "Infinity", "INF" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-Infinity", "-INF" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }

    /** Reads a finite number as a person types it: with a decimal point or comma, and no thousands separator. */
    public static OptionalDouble parseTyped(String text) {
        OptionalDouble number = parse(text.replace(',', '.').replace('−', '-'));
        return number.isPresent() && Double.isFinite(number.getAsDouble()) ? number : OptionalDouble.empty();
    }

    /** A quick test for the usual text of a number, which {@link #format} gives back: no exponent, no idle zero. */
    public static boolean isPlain(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int point = text.indexOf('.');
        int whole = (point < 0 ? text.length() : point) - start;
        for (int i = start; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        if (whole < 1 || whole > 7 || text.length() - start > RELIABLE_DIGITS.getPrecision()) {
            return false;
        }
        if (text.charAt(start) == '0' && (whole > 1 || text.startsWith("0.0000", start) || "-0".equals(text))) {
            return false;
        }
        return point < 0 || !text.endsWith("0") && !text.endsWith(".");
    }

    private static double round(double value, MathContext digits) {
        return Double.isFinite(value) ? new BigDecimal(value, digits).doubleValue() : value;
    }
}
