package org.tautline.exchange.tables;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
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
 * A unit as people write it in a heading: {@code mm}, {@code kN/m²}, {@code cm4}, {@code kNm}, {@code GPa}.
 *
 * @param size its size in newtons, metres, kelvin and radians
 * @param lengthUnit the length unit that it is, or that it is a power of
 * @param forceUnit the force unit that it names
 */
record UnitText(
        double size,
        int force,
        int length,
        @Nullable LengthUnit lengthUnit,
        @Nullable ForceUnit forceUnit) {
    private static final Map<String, UnitText> KNOWN = known();
    private static final Pattern FACTOR = Pattern.compile("\\G[ *·.-]*(/?) *("
            + KNOWN.keySet().stream()
                    .sorted(Comparator.comparingInt(name -> -name.length()))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|"))
            + ")\\^?([234]?)");

    static Optional<UnitText> parse(String text) {
        // Letter case is free, except that Mm, mN and mPa would be other units.
        if (text.matches(".*(?<![a-zA-Z])(mN|mPa).*")) {
            return Optional.empty();
        }
        String plain = text.strip()
                .toLowerCase(Locale.ROOT)
                .replace('²', '2')
                .replace('³', '3')
                .replace('⁴', '4');
        UnitText unit = new UnitText(1, 0, 0, null, null);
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

    /** What a number in this unit is multiplied by to give it in a model's units; empty if the dimension differs. */
    OptionalDouble factorTo(Dimension dimension, Units units) {
        double fixed = "°".equals(dimension.fixedUnit()) ? Math.toRadians(1) : 1;
        return force == dimension.force() && length == dimension.length()
                ? OptionalDouble.of(Numbers.tidy(size / fixed / units.factor(dimension, Units.SI)))
                : OptionalDouble.empty();
    }

    private UnitText times(UnitText other, int power) {
        return new UnitText(
                size * Math.pow(other.size, power),
                force + power * other.force,
                length + power * other.length,
                lengthUnit != null ? lengthUnit : other.lengthUnit,
                forceUnit != null ? forceUnit : other.forceUnit);
    }

    private static Map<String, UnitText> known() {
        Map<String, UnitText> known = new HashMap<>();
        for (LengthUnit unit : LengthUnit.VALUES) {
            known.put(unit.getLiteral(), new UnitText(new Units(unit, ForceUnit.NEWTON).metres(), 0, 1, unit, null));
        }
        for (ForceUnit unit : ForceUnit.VALUES) {
            known.put(
                    unit.getLiteral().toLowerCase(Locale.ROOT),
                    new UnitText(new Units(LengthUnit.METRE, unit).newtons(), 1, 0, null, unit));
        }
        double psi = new Units(LengthUnit.INCH, ForceUnit.POUND_FORCE).factor(Dimension.STRESS, Units.SI);
        Map.of("pa", 1.0, "kpa", 1e3, "mpa", 1e6, "gpa", 1e9, "psi", psi, "ksi", 1e3 * psi)
                .forEach((name, size) -> known.put(name, new UnitText(size, 1, -2, null, null)));
        double degree = Math.toRadians(1);
        Map.of(
                        "1", 1.0, "%", 0.01, "k", 1.0, "°c", 1.0, "°f", 5 / 9.0, "rad", 1.0, "mrad", 1e-3, "°", degree,
                        "deg", degree)
                .forEach((name, size) -> known.put(name, new UnitText(size, 0, 0, null, null)));
        Map.of("kips", "kip", "lb", "lbf", "lbs", "lbf")
                .forEach((name, same) -> known.put(name, Objects.requireNonNull(known.get(same))));
        return known;
    }
}
