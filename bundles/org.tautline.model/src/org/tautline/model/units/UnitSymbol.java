package org.tautline.model.units;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.meta.Units;

/**
 * A unit as it is written: {@code mm}, {@code kN/m²}, {@code cm4}, {@code kNm}, {@code km/h}. Letter case is free. All
 * that follows a slash divides.
 *
 * @param size in newtons, metres, seconds, kilograms, kelvin and radians
 * @param powers of those six
 */
record UnitSymbol(double size, List<Integer> powers) {
    private static final int FORCE = 0;
    private static final int LENGTH = 1;
    private static final int TIME = 2;
    private static final int MASS = 3;
    private static final int TEMPERATURE = 4;
    private static final int ANGLE = 5;

    private static final double GRAVITY = 9.80665;
    private static final double POUND_MASS = 0.45359237;

    private static final UnitSymbol ONE = new UnitSymbol(1, List.of(0, 0, 0, 0, 0, 0));
    private static final Map<String, UnitSymbol> KNOWN = known();

    /** The second meaning of a symbol that has two. */
    private static final Map<String, UnitSymbol> OTHERWISE = Map.of(
            "lb", base(MASS, POUND_MASS), "lbs", base(MASS, POUND_MASS), "k", base(FORCE, 1e3 * POUND_MASS * GRAVITY));

    private static final Pattern FACTOR = Pattern.compile("\\G[ *·.-]*(/?) *("
            + KNOWN.keySet().stream()
                    .sorted(Comparator.comparingInt(name -> -name.length()))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|"))
            + ")\\^?([2-9]?)");

    /** In these the letter case matters: read as MN, MPa or mm they would be wrong by a factor of 10⁹. */
    private static final Pattern OTHER_PREFIX = Pattern.compile("(?<![a-zA-Z])(mN|mPa|Mm)");

    /** What a text can mean, the usual meaning first; nothing if it is no unit. An empty text is the number 1. */
    static List<UnitSymbol> meanings(String text) {
        if (OTHER_PREFIX.matcher(text).find()) {
            return List.of();
        }
        String plain = Normalizer.normalize(text.strip().replace('º', '°'), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        return Stream.concat(read(plain, Map.of()).stream(), read(plain, OTHERWISE).stream())
                .distinct()
                .toList();
    }

    private static Optional<UnitSymbol> read(String text, Map<String, UnitSymbol> preferred) {
        UnitSymbol unit = ONE;
        Matcher factor = FACTOR.matcher(text);
        int end = 0;
        int sign = 1;
        while (factor.find()) {
            sign = factor.group(1).isEmpty() ? sign : -1;
            UnitSymbol base = preferred.getOrDefault(factor.group(2), KNOWN.getOrDefault(factor.group(2), ONE));
            unit = unit.times(base, sign * (factor.group(3).isEmpty() ? 1 : Integer.parseInt(factor.group(3))));
            end = factor.end();
        }
        return end == text.length() ? Optional.of(unit) : Optional.empty();
    }

    /** What a number in one unit is multiplied by to give it in another. A mass stands for its weight. */
    static OptionalDouble factor(String from, String to) {
        List<UnitSymbol> typed = meanings(from);
        return meanings(to).stream()
                .limit(1)
                .flatMapToDouble(
                        target -> Stream.concat(typed.stream(), typed.stream().map(UnitSymbol::weight))
                                .filter(unit -> unit.powers.equals(target.powers))
                                .mapToDouble(unit -> unit.size / target.size))
                .findFirst();
    }

    int lengthPower() {
        return powers.get(LENGTH);
    }

    private UnitSymbol weight() {
        return powers.get(MASS) == 1 ? times(base(MASS, 1), -1).times(base(FORCE, GRAVITY), 1) : this;
    }

    private UnitSymbol times(UnitSymbol other, int power) {
        return new UnitSymbol(
                power < 0 ? size / Math.pow(other.size, -power) : size * Math.pow(other.size, power),
                IntStream.range(0, powers.size())
                        .mapToObj(i -> powers.get(i) + power * other.powers.get(i))
                        .toList());
    }

    private static UnitSymbol base(int kind, double size) {
        return new UnitSymbol(
                size,
                IntStream.rangeClosed(FORCE, ANGLE)
                        .mapToObj(i -> i == kind ? 1 : 0)
                        .toList());
    }

    private static Map<String, UnitSymbol> known() {
        Map<String, UnitSymbol> known = new HashMap<>();
        for (LengthUnit unit : LengthUnit.VALUES) {
            known.put(unit.getLiteral(), base(LENGTH, new Units(unit, ForceUnit.NEWTON).metres()));
        }
        for (ForceUnit unit : ForceUnit.VALUES) {
            known.put(
                    unit.getLiteral().toLowerCase(Locale.ROOT),
                    base(FORCE, new Units(LengthUnit.METRE, unit).newtons()));
        }
        double pound = POUND_MASS * GRAVITY;
        Map.of("km", 1e3, "yd", 0.9144).forEach((name, size) -> known.put(name, base(LENGTH, size)));
        Map.of("dan", 10.0, "kips", 1e3 * pound, "lb", pound, "lbs", pound)
                .forEach((name, size) -> known.put(name, base(FORCE, size)));
        Map.of("s", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0)
                .forEach((name, size) -> known.put(name, base(TIME, size)));
        Map.of("kg", 1.0, "t", 1e3).forEach((name, size) -> known.put(name, base(MASS, size)));
        // Every temperature of a model is a change, so the scales differ by a factor only.
        Map.of("k", 1.0, "°c", 1.0, "°f", 5 / 9.0).forEach((name, size) -> known.put(name, base(TEMPERATURE, size)));
        Map.of("rad", 1.0, "mrad", 1e-3, "°", Math.PI / 180, "deg", Math.PI / 180)
                .forEach((name, size) -> known.put(name, base(ANGLE, size)));
        Map.of("1", 1.0, "%", 0.01, "‰", 1e-3)
                .forEach((name, size) -> known.put(name, new UnitSymbol(size, ONE.powers)));
        Map.of("pa", 1.0, "kpa", 1e3, "mpa", 1e6, "gpa", 1e9, "bar", 1e5)
                .forEach((name, size) -> known.put(name, perLength(size, 1, 2)));
        Map.of("p", pound, "k", 1e3 * pound).forEach((initial, force) -> {
            known.put(initial + "si", perLength(force, 0.0254, 2));
            known.put(initial + "lf", perLength(force, 0.3048, 1));
            known.put(initial + "sf", perLength(force, 0.3048, 2));
            known.put(initial + "cf", perLength(force, 0.3048, 3));
        });
        known.put("hz", ONE.times(base(TIME, 1), -1));
        known.put("mph", base(LENGTH, 1609.344).times(base(TIME, 3600), -1));
        return known;
    }

    private static UnitSymbol perLength(double newtons, double metres, int power) {
        return base(FORCE, newtons).times(base(LENGTH, metres), -power);
    }
}
