package org.tautline.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The values that a number may take. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

    private static final Pattern INTERVAL = Pattern.compile("([\\[(])(\\S+), *(\\S+)([\\])])");

    /** Reads the metamodel's notation, such as {@code (0, inf)} or {@code [0, 1]}. */
    public static Range parse(String text) {
        Matcher interval = INTERVAL.matcher(text);
        if (!interval.matches()) {
            throw new IllegalArgumentException("\"" + text + "\" is not a range such as (0, inf) or [0, 1]");
        }
        return new Range(
                Double.parseDouble(interval.group(2).replace("inf", "Infinity")),
                "[".equals(interval.group(1)),
                Double.parseDouble(interval.group(3).replace("inf", "Infinity")),
                "]".equals(interval.group(4)));
    }

    public boolean contains(double value) {
        return (lowIncluded ? value >= low : value > low) && (highIncluded ? value <= high : value < high);
    }

    /** The range in words, such as "above 0 and at most 1"; empty if it has no bound. */
    public String words() {
        List<String> bounds = new ArrayList<>();
        if (Double.isFinite(low)) {
            bounds.add((lowIncluded ? "at least " : "above ") + Numbers.format(low));
        }
        if (Double.isFinite(high)) {
            bounds.add((highIncluded ? "at most " : "below ") + Numbers.format(high));
        }
        return String.join(" and ", bounds);
    }
}
