package org.tautline.exchange.common;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Units;

/**
 * A unit as people write it: {@code mm}, {@code kN/m²}, {@code cm4}, {@code kNm}, {@code GPa}, {@code kg/m}. A mass
 * counts as its weight under standard gravity.
 *
 * @param size its size in newtons, metres, seconds, kelvin and radians
 * @param time its power of time
 * @param lengthUnit the length unit that it names first
 * @param forceUnit the force unit that it names
 */
public record UnitText(
        double size,
        int force,
        int length,
        int time,
        @Nullable LengthUnit lengthUnit,
        @Nullable ForceUnit forceUnit) {
    /** A sentence for a unit that is refused. */
    public static final String KNOWN_UNITS =
            "The known units are m, cm, mm, ft, in; N, daN, kN, MN, kgf, tf, tonf, lbf, kip; kg, t, lb;"
                    + " Pa, kPa, MPa, GPa, psi, ksi, psf, ksf; plf, klf, pcf, kcf; K, °C, °F; °, rad, mrad; s, Hz; %; and their products and powers.";

    /** A factor this near 1 is 1 but for rounding. The value then keeps every digit that was typed. */
    private static final double SAME_UNIT_TOLERANCE = 1e-14;

    private static final UnitText ONE = new UnitText(1, 0, 0, 0, null, null);
    private static final Map<String, UnitText> KNOWN = known();
    private static final Pattern FACTOR = Pattern.compile("\\G[ *·.-]*(/?) *("
            + KNOWN.keySet().stream()
                    .sorted(Comparator.comparingInt(name -> -name.length()))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|"))
            + ")\\^?([2346]?)");

    public static Optional<UnitText> parse(String text) {
        // Letter case is free, except that mN, mPa and ms would be other units.
        if (text.length() > 100 || text.matches("(?s).*(?<![a-zA-Z])(mN|mPa|ms).*")) {
            return Optional.empty();
        }
        String plain = text.strip()
                .toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4');
        UnitText unit = ONE;
        Matcher factor = FACTOR.matcher(plain);
        int end = 0;
        int sign = 1;
        while (factor.find()) {
            sign = factor.group(1).isEmpty() ? sign : -1;
            UnitText base = Objects.requireNonNull(KNOWN.get(factor.group(2)));
            unit = unit.times(base, sign * (factor.group(3).isEmpty() ? 1 : Integer.parseInt(factor.group(3))));
            end = factor.end();
        }
        return end > 0 && end == plain.length() || "-".equals(plain) ? Optional.of(unit) : Optional.empty();
    }

    /** Whether it is a mass, or holds one, as kg/m does. */
    public boolean isMass() {
        return force != 0 && forceUnit == null && lengthUnit != null || force == 1 && length == 0 && forceUnit == null;
    }

    /**
     * A number of this unit in a model's units; empty if the dimension differs.
     */
    public OptionalDouble convert(double value, Dimension dimension, Units units) {
        // What is fixed in a dimension, such as kg or m/s, is itself a unit.
        Optional<UnitText> fixed = dimension.fixedUnit().isEmpty() ? Optional.of(ONE) : parse(dimension.fixedUnit());
        UnitText rest = times(fixed.orElse(ONE), -dimension.fixedPower());
        if (fixed.isEmpty() || rest.force != dimension.force() || rest.length != dimension.length() || rest.time != 0) {
            return OptionalDouble.empty();
        }
        double factor = rest.size / units.factor(dimension, Units.SI);
        return OptionalDouble.of(Math.abs(factor - 1) < SAME_UNIT_TOLERANCE ? value : Numbers.tidy(value * factor));
    }

    private UnitText times(UnitText other, int power) {
        return new UnitText(
                size * Math.pow(other.size, power),
                force + power * other.force,
                length + power * other.length,
                time + power * other.time,
                lengthUnit != null ? lengthUnit : other.lengthUnit,
                forceUnit != null ? forceUnit : other.forceUnit);
    }

    private static Map<String, UnitText> known() {
        Map<String, UnitText> known = new HashMap<>();
        for (LengthUnit unit : LengthUnit.VALUES) {
            known.put(unit.getLiteral(), new UnitText(new Units(unit, ForceUnit.NEWTON).metres(), 0, 1, 0, unit, null));
        }
        for (ForceUnit unit : ForceUnit.VALUES) {
            known.put(
                    unit.getLiteral().toLowerCase(Locale.ROOT),
                    new UnitText(new Units(LengthUnit.METRE, unit).newtons(), 1, 0, 0, null, unit));
        }
        Map.of("pa", 1.0, "kpa", 1e3, "mpa", 1e6, "gpa", 1e9)
                .forEach((name, size) -> known.put(name, new UnitText(size, 1, -2, 0, null, null)));
        Map.of("kg", Units.GRAVITY, "t", 1e3 * Units.GRAVITY, "tonne", 1e3 * Units.GRAVITY)
                .forEach((name, size) -> known.put(name, new UnitText(size, 1, 0, 0, null, null)));
        known.put("dan", new UnitText(10, 1, 0, 0, null, ForceUnit.KILONEWTON));
        known.put("s", new UnitText(1, 0, 0, 1, null, null));
        known.put("hz", new UnitText(1, 0, 0, -1, null, null));
        double degree = Math.toRadians(1);
        Map.of(
                        "1", 1.0, "%", 0.01, "k", 1.0, "°c", 1.0, "°f", 5 / 9.0, "rad", 1.0, "mrad", 1e-3, "°", degree,
                        "deg", degree)
                .forEach((name, size) -> known.put(name, new UnitText(size, 0, 0, 0, null, null)));
        Function<String, UnitText> unit = name -> Objects.requireNonNull(known.get(name));
        Map.of(
                        "kips", "kip", "lb", "lbf", "lbs", "lbf", "tonf", "tf", "feet", "ft", "inch", "in", "inches",
                        "in", "'", "ft", "\"", "in")
                .forEach((name, same) -> known.put(name, unit.apply(same)));
        Map.of("p", "lbf", "k", "kip").forEach((letter, name) -> {
            known.put(letter + "si", unit.apply(name).times(unit.apply("in"), -2));
            known.put(letter + "lf", unit.apply(name).times(unit.apply("ft"), -1));
            known.put(letter + "sf", unit.apply(name).times(unit.apply("ft"), -2));
            known.put(letter + "cf", unit.apply(name).times(unit.apply("ft"), -3));
        });
        return known;
    }
}
