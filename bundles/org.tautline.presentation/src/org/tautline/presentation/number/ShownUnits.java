package org.tautline.presentation.number;

import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.tautline.model.units.Measure;
import org.tautline.model.units.ShownUnit;
import org.tautline.model.units.UnitChoice;
import org.tautline.solver.results.ResultColumn;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.UnitNames;

/** The units in which one set of results is read. Each is worked out once, since a table asks for every row. */
public final class ShownUnits {
    /** A general result with one of these keys is a movement, however large. */
    private static final Pattern MOVEMENT = Pattern.compile("(?i)u[xyz]|.*(displacement|deflection|sway|amplitude).*");

    private final UnitNames names;
    private final UnitChoice choice;
    private final ShownUnit stress;
    private final ShownUnit movement;

    /** A quoted name, or else a number with the unit of stress or of length, but not a unit that only begins so. */
    private final Pattern figure;

    public ShownUnits(UnitNames names, UnitChoice choice) {
        this.names = names;
        this.choice = choice;
        stress = choice.unit(Measure.STRESS, names.stress(), names.length());
        movement = choice.unit(Measure.MOVEMENT, names.length(), names.length());
        // "in" is also a word, and an inch is small enough already.
        String length = names.length().equals("in") ? "" : "|" + Pattern.quote(names.length());
        figure = Pattern.compile("\"[^\"]*\"|(?<![\\w.-])(-?\\d+(?:\\.\\d+)?(?:[eE][+-]?\\d+)?) ("
                + Pattern.quote(names.stress()) + length + ")(?![\\w²³⁴/·])");
    }

    /** The file's units. */
    public UnitNames names() {
        return names;
    }

    public UnitChoice choice() {
        return choice;
    }

    public ShownUnit stress() {
        return stress;
    }

    public ShownUnit movement() {
        return movement;
    }

    /** For a number of which only the file's unit is known: a stress is converted, and anything else is left. */
    public ShownUnit ofLabel(String inFile) {
        return inFile.equals(names.stress()) ? stress : ShownUnit.asInFile(inFile);
    }

    /** The unit of a displacement, a reaction, a section force or a tension, by its name in the results. */
    public ShownUnit of(String quantity) {
        String inFile = names.of(quantity);
        return inFile.equals(names.length()) ? movement : ofLabel(inFile);
    }

    /** The unit of a general result. A length is a movement if its key says so, or if all its values are small. */
    public ShownUnit of(ResultQuantity quantity, DoubleStream values) {
        String inFile = names.of(quantity.dimension());
        if (inFile.equals(names.length())) {
            boolean moves = MOVEMENT.matcher(quantity.key()).matches()
                    || isSmall(ValueRange.of(values).size());
            return moves ? movement : ShownUnit.asInFile(inFile);
        }
        return quantity.key().toLowerCase(Locale.ROOT).contains("pressure")
                ? ShownUnit.asInFile(inFile)
                : ofLabel(inFile);
    }

    public ShownUnit of(ResultColumn.OfNumbers column) {
        return of(column.quantity(), column.cells().stream().mapToDouble(Double::doubleValue));
    }

    public ShownUnit xOf(ResultCurves curves) {
        return of(
                curves.x(),
                curves.lines().stream().flatMap(line -> line.x().stream()).mapToDouble(Double::doubleValue));
    }

    public ShownUnit yOf(ResultCurves curves) {
        return of(
                curves.y(),
                curves.lines().stream().flatMap(line -> line.y().stream()).mapToDouble(Double::doubleValue));
    }

    /** Whether a length would begin with a zero in the file's unit, and there is a finer unit for it. */
    private boolean isSmall(double length) {
        return length != 0 && Math.abs(length) < 1 && movement.factor() > 1;
    }

    /** A message of the solver, with its stresses and its small lengths in the reader's units. */
    public String message(String text) {
        return reword(text, (original, converted) -> converted);
    }

    /** A message that quotes the model's file. Its numbers stay, so that they can be found, and are read out beside. */
    public String messageOnInput(String text) {
        return reword(text, (original, converted) -> original + " (" + converted + ")");
    }

    private String reword(String text, BinaryOperator<String> wording) {
        return figure.matcher(text).replaceAll(found -> {
            String worded = found.group();
            if (found.group(1) != null) {
                double value = Double.parseDouble(found.group(1));
                boolean isStress = found.group(2).equals(names.stress());
                ShownUnit unit = isStress ? stress : movement;
                if (unit.factor() != 1 && (isStress || isSmall(value))) {
                    worded = wording.apply(worded, NumberText.withUnit(value, unit));
                }
            }
            return Matcher.quoteReplacement(worded);
        });
    }
}
