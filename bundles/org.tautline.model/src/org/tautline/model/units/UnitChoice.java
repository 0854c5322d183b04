package org.tautline.model.units;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Units;

/**
 * The units that a reader has chosen for stresses, small movements and sections.
 *
 * @param chosen one of {@link #offered} for each measure that is not left to the model's system of units
 */
public record UnitChoice(Map<Measure, String> chosen) {
    /** Stands for the unit that the file has. */
    public static final String FILE = "file";

    /** MPa, mm and cm; or ksi and in if the model's lengths are in feet or inches. */
    public static final UnitChoice AUTOMATIC = new UnitChoice(Map.of());

    public static final UnitChoice METRIC = all("MPa", "mm", "cm");
    public static final UnitChoice US = all("ksi", "in", "in");
    public static final UnitChoice AS_IN_FILE = all(FILE, FILE, FILE);

    /** Units that differ by less than this share, such as MPa and N/mm², are one unit under two names. */
    private static final double SAME_SIZE = 1e-12;

    public UnitChoice {
        chosen = Map.copyOf(chosen);
    }

    private static UnitChoice all(String stress, String movement, String section) {
        return new UnitChoice(Map.of(Measure.STRESS, stress, Measure.MOVEMENT, movement, Measure.SECTION, section));
    }

    public static List<String> offered(Measure measure) {
        return switch (measure) {
            case STRESS -> List.of("MPa", "N/mm²", "kN/cm²", "ksi", "psi", FILE);
            case MOVEMENT -> List.of("mm", "cm", "m", "in", "ft", FILE);
            case SECTION -> List.of("cm", "mm", "in", FILE);
            case PLAIN -> List.of();
        };
    }

    /**
     * Reads words with commas between them: {@code auto}, {@code metric}, {@code us}, {@code file}, or one measure as in
     * {@code stress=ksi}. A later word overrules an earlier one.
     *
     * @throws IllegalArgumentException with a sentence for the user
     */
    public static UnitChoice parse(String text) {
        UnitChoice choice = AUTOMATIC;
        for (String word : text.split(",", -1)) {
            choice = switch (word.strip().toLowerCase(Locale.ROOT)) {
                case "auto" -> AUTOMATIC;
                case "metric" -> METRIC;
                case "us" -> US;
                case FILE -> AS_IN_FILE;
                default -> choice.withWord(word.strip());
            };
        }
        return choice;
    }

    private UnitChoice withWord(String word) {
        for (Measure measure : List.of(Measure.STRESS, Measure.MOVEMENT, Measure.SECTION)) {
            if (word.toLowerCase(Locale.ROOT).startsWith(key(measure) + "=")) {
                String unit = word.substring(key(measure).length() + 1);
                return with(
                        measure,
                        offered(measure).stream()
                                .filter(unit.replace('2', '²')::equalsIgnoreCase)
                                .findFirst()
                                .orElseThrow(() -> new IllegalArgumentException(Names.quote(unit) + " is not one of "
                                        + String.join(", ", offered(measure)) + ".")));
            }
        }
        throw new IllegalArgumentException(
                Names.quote(word) + " is not auto, metric, us, file, stress=UNIT, movement=UNIT or section=UNIT.");
    }

    private static String key(Measure measure) {
        return measure.name().toLowerCase(Locale.ROOT);
    }

    /** The text that {@link #parse} reads back. */
    public String text() {
        return "auto"
                + chosen.entrySet().stream()
                        .sorted(Map.Entry.comparingByKey())
                        .map(entry -> "," + key(entry.getKey()) + "=" + entry.getValue())
                        .collect(Collectors.joining());
    }

    public UnitChoice with(Measure measure, String unit) {
        Map<Measure, String> changed = new HashMap<>(chosen);
        changed.put(measure, unit);
        return new UnitChoice(changed);
    }

    /** The unit of a number of a model's object, which need not be in the model yet. */
    public ShownUnit unit(EObject object, EStructuralFeature feature, Units units) {
        return unit(
                Measure.of(feature),
                units.label(Features.dimension(object, feature)),
                units.length().getLiteral());
    }

    /**
     * The unit to show a number in. It stays in the file's if the measure does not suit its dimension.
     *
     * @param inFile the unit that the number has in the file, such as {@code kN/m²}
     * @param length the file's unit of length, which tells its system
     */
    public ShownUnit unit(Measure measure, String inFile, String length) {
        UnitChoice system = length.equals("ft") || length.equals("in") ? US : METRIC;
        String wanted = chosen.getOrDefault(measure, system.chosen.getOrDefault(measure, FILE));
        if (wanted.equals(FILE)) {
            return ShownUnit.asInFile(inFile);
        }
        if (measure == Measure.SECTION) {
            int power = UnitSymbol.meanings(inFile).stream()
                    .mapToInt(UnitSymbol::lengthPower)
                    .findFirst()
                    .orElse(0);
            // Tables of sections give areas and inertias in centimetres, but plates and diameters in millimetres.
            wanted = new Dimension(0, power, "", 0).label("", power == 1 && wanted.equals("cm") ? "mm" : wanted);
        }
        OptionalDouble factor = UnitSymbol.factor(inFile, wanted);
        return factor.isPresent()
                ? new ShownUnit(wanted, Math.abs(factor.getAsDouble() - 1) < SAME_SIZE ? 1 : factor.getAsDouble())
                : ShownUnit.asInFile(inFile);
    }
}
