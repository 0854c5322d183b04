package org.tautline.model.meta;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The physical dimension of a number, as powers of force and length. Temperature, angle, time, frequency and mass
 * have fixed units, so they only show in the label.
 *
 * @param fixedUnit {@code K}, {@code rad}, {@code °}, {@code s}, {@code Hz}, {@code kg}, {@code m/s}, a product of these, or empty
 * @param fixedPower the power of the fixed unit
 */
public record Dimension(int force, int length, String fixedUnit, int fixedPower) {
    public static final Dimension NONE = new Dimension(0, 0, "", 0);
    public static final Dimension LENGTH = new Dimension(0, 1, "", 0);
    public static final Dimension FORCE = new Dimension(1, 0, "", 0);
    public static final Dimension STRESS = new Dimension(1, -2, "", 0);

    private static final Pattern FACTOR = Pattern.compile(
            "\\G(^|[*/])(1|force|length|temperature|radian|degree|time|frequency|mass|speed)(?:\\^(\\d))?");
    private static final Map<String, String> FIXED_UNITS = Map.of(
            "temperature",
            "K",
            "radian",
            "rad",
            "degree",
            "°",
            "time",
            "s",
            "frequency",
            "Hz",
            "mass",
            "kg",
            "speed",
            "m/s");

    /** Reads the metamodel's notation, such as {@code force/length^2}, {@code 1/temperature} or {@code 1}. */
    public static Dimension parse(String text) {
        int force = 0;
        int length = 0;
        String fixedUnit = "";
        int fixedPower = 0;
        int end = -1;
        Matcher factor = FACTOR.matcher(text);
        while (factor.find()) {
            int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
            power *= "/".equals(factor.group(1)) ? -1 : 1;
            String name = factor.group(2);
            force += "force".equals(name) ? power : 0;
            length += "length".equals(name) ? power : 0;
            String fixed = FIXED_UNITS.get(name);
            if (fixed != null && fixedUnit.isEmpty()) {
                fixedUnit = fixed;
                fixedPower = power;
            } else if (fixed != null) {
                String soFar = new Dimension(0, 0, fixedUnit, fixedPower).label("", "");
                fixedUnit = soFar + (power < 0 ? "/" : "·") + power(fixed, Math.abs(power));
                fixedPower = 1;
            }
            end = factor.end();
        }
        if (end != text.length()) {
            throw new IllegalArgumentException("\"" + text + "\" is not a dimension such as force/length^2");
        }
        return new Dimension(force, length, fixedUnit, fixedPower);
    }

    /** The unit made of these two, such as {@code kN/m²}; empty for a pure number. */
    public String label(String forceUnit, String lengthUnit) {
        String above = product(forceUnit, lengthUnit, 1);
        String below = product(forceUnit, lengthUnit, -1);
        return below.isEmpty() ? above : (above.isEmpty() ? "1" : above) + "/" + below;
    }

    private String product(String forceUnit, String lengthUnit, int sign) {
        return Stream.of(
                        power(forceUnit, sign * force),
                        power(lengthUnit, sign * length),
                        power(fixedUnit, sign * fixedPower))
                .filter(factor -> !factor.isEmpty())
                .collect(Collectors.joining("·"));
    }

    private static String power(String unit, int power) {
        if (power <= 1) {
            return power == 1 ? unit : "";
        }
        return power <= 9 ? unit + "²³⁴⁵⁶⁷⁸⁹".charAt(power - 2) : unit + "^" + power;
    }
}
