package org.tautline.presentation.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Types;
import org.tautline.model.meta.Values;
import org.tautline.model.units.Measure;
import org.tautline.model.units.ShownUnit;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.solver.results.InputTable;

/** The model's tables for a reader. They hold text in the file's units, so each column is traced back to its feature. */
public final class InputText {
    private static final Pattern HEADING = Pattern.compile("(.*) \\[(.*)]");

    /** As many as a table of sections gives, and one more. */
    private static final int DIGITS = 6;

    /** A survey coordinate to the millimetre. */
    private static final int STATED_DIGITS = 10;

    private InputText() {}

    public static InputTable in(InputTable table, ShownUnits units) {
        List<String> headings = new ArrayList<>();
        List<ShownUnit> shown = new ArrayList<>();
        for (String heading : table.headings()) {
            Matcher parts = HEADING.matcher(heading);
            boolean hasUnit = parts.matches();
            ShownUnit unit = hasUnit
                    ? units.choice()
                            .unit(
                                    measure(table.title(), parts.group(1)),
                                    parts.group(2),
                                    units.names().length())
                    : ShownUnit.NONE;
            shown.add(unit);
            headings.add(hasUnit ? parts.group(1) + " [" + unit.label() + "]" : heading);
        }
        List<List<String>> rows = table.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> cell(row.get(column), shown.get(column)))
                        .toList())
                .toList();
        return new InputTable(table.title(), headings, rows);
    }

    /** The table with its long lists of names shortened. Notes stay whole. */
    public static InputTable abridged(InputTable table) {
        List<Boolean> lists = table.headings().stream()
                .map(heading -> isList(table.title(), heading))
                .toList();
        return new InputTable(
                table.title(),
                table.headings(),
                table.rows().stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(column -> lists.get(column)
                                        ? ModelOverview.abridged(Values.words(row.get(column)))
                                        : row.get(column))
                                .toList())
                        .toList());
    }

    private static boolean isList(String type, String heading) {
        return feature(type, heading)
                .filter(feature -> feature instanceof EReference && feature.isMany())
                .isPresent();
    }

    private static String cell(String text, ShownUnit unit) {
        if (unit == ShownUnit.NONE) {
            return text;
        }
        return Values.words(text).stream()
                .map(word -> Numbers.parse(word).stream()
                        .mapToObj(value ->
                                NumberText.plain(unit.show(value), unit.factor() == 1 ? STATED_DIGITS : DIGITS))
                        .findFirst()
                        .orElse(word))
                .collect(Collectors.joining(" "));
    }

    private static Measure measure(String type, String feature) {
        return feature(type, feature).map(Measure::of).orElse(Measure.PLAIN);
    }

    private static Optional<EStructuralFeature> feature(String type, String feature) {
        return Types.concrete(TautlinePackage.Literals.ITEM).stream()
                .filter(candidate -> Names.label(candidate).equals(type)
                        || InputTable.SECTION_VALUES.equals(type)
                                && (candidate == TautlinePackage.Literals.SECTION
                                        || candidate == TautlinePackage.Literals.MATERIAL))
                .flatMap(found -> Features.properties(found).stream())
                .filter(candidate -> Names.label(candidate).equals(feature))
                .findFirst();
    }
}
