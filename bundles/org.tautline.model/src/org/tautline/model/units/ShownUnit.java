package org.tautline.model.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/**
 * The unit in which a number is shown and typed.
 *
 * @param label such as {@code MPa}; empty for a pure number
 * @param factor what the number in the file is multiplied by to give it in this unit
 */
public record ShownUnit(String label, double factor) {
    public static final ShownUnit NONE = asInFile("");

    /** A product of a few inexact factors is good to this many digits, so 29000 ksi gives a round number again. */
    private static final MathContext CONVERTED = new MathContext(14);

    /** Enough that a value which is copied as text and pasted back is the same to any engineer. */
    private static final MathContext EDITED = new MathContext(10);

    private static final String NUMBER = "(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eE][+-]?+\\d++)?+";

    /** A number, a fraction, or a whole number and a fraction. */
    private static final String AMOUNT = "(?:(?:\\d++[ -])?\\d++/\\d++|" + NUMBER + ")";

    private static final Pattern WITH_UNIT = Pattern.compile("([+-]?)(" + AMOUNT + ") *+(1/.+|[^\\d.,].*)");
    private static final Pattern FEET_AND_INCHES =
            Pattern.compile("(?i)([+-]?)(\\d++) *+ft[ -]*+(" + AMOUNT + ") *+(?:in)?");

    public static ShownUnit asInFile(String label) {
        return new ShownUnit(label, 1);
    }

    /** A number of the file, in this unit. */
    public double show(double value) {
        return value * factor;
    }

    /** A number of the file as text to edit, which {@link #read} takes back. */
    public String text(double value) {
        return Numbers.format(factor == 1 ? value : round(show(value), EDITED));
    }

    /** A number of the file to four digits, with the unit. */
    public String brief(double value) {
        return (Numbers.brief(show(value)) + " " + label).strip();
    }

    /**
     * Reads what a person has typed, and gives it in the file's unit. A bare number is in this unit. Any other unit of
     * the same dimension may follow the number, as in {@code 210 GPa}, {@code 12' 6"} or {@code 3/4 in}.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public double read(String text) {
        OptionalDouble bare = Numbers.parseTyped(text);
        if (bare.isPresent() && factor == 1) {
            return bare.getAsDouble();
        }
        double value = round((bare.isPresent() ? bare.getAsDouble() : withUnit(text.strip())) / factor, CONVERTED);
        if (!Double.isFinite(value)) {
            throw notANumber(text);
        }
        return value;
    }

    /** What is wrong with a typed text; empty if it can be read. */
    public String fault(String text) {
        try {
            read(text);
            return "";
        } catch (IllegalArgumentException refused) {
            return String.valueOf(refused.getMessage());
        }
    }

    private double withUnit(String text) {
        String plain = text.replace('−', '-')
                .replaceAll("''|[\"″”]", " in")
                .replaceAll("['′’]", " ft")
                .replaceAll("\\h+", " ");
        Matcher both = FEET_AND_INCHES.matcher(plain);
        if (both.matches()) {
            return sign(both) * (12 * amount(both.group(2)) + amount(both.group(3))) * from("in", text);
        }
        Matcher parts = WITH_UNIT.matcher(plain);
        if (!parts.matches() || parts.group(3).matches("(1/|/)\\d.*|[*+-].*")) {
            throw notANumber(text);
        }
        return sign(parts) * amount(parts.group(2)) * from(parts.group(3), text);
    }

    private static int sign(Matcher number) {
        return number.group(1).equals("-") ? -1 : 1;
    }

    private static double amount(String text) {
        String[] parts = text.split("[ /-]");
        if (!text.contains("/")) {
            return Numbers.parseTyped(text).orElse(Double.NaN);
        }
        int last = parts.length - 1;
        return (last == 2 ? amount(parts[0]) : 0) + amount(parts[last - 1]) / amount(parts[last]);
    }

    private double from(String unit, String text) {
        if (UnitSymbol.meanings(unit).isEmpty()) {
            throw new IllegalArgumentException(
                    Names.quote(text) + " is not a number" + (label.isEmpty() ? "." : " with a known unit."));
        }
        return UnitSymbol.factor(unit, label)
                .orElseThrow(() -> new IllegalArgumentException(Names.quote(text)
                        + (label.isEmpty()
                                ? " has a unit, but this is a pure number."
                                : " cannot be converted to " + label + ".")));
    }

    private static IllegalArgumentException notANumber(String text) {
        return new IllegalArgumentException(Names.quote(text.strip()) + " is not a number.");
    }

    private static double round(double value, MathContext digits) {
        return Double.isFinite(value) ? new BigDecimal(value, digits).doubleValue() : value;
    }
}
