package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.presentation.number.NumberText;
import org.tautline.solver.results.ModeShape;
import org.tautline.solver.results.ResultColumn;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.UnitNames;

/**
 * One mode of buckling or vibration.
 *
 * @param index among the modes of its part, counted from 0
 */
public record Mode(ResultModes part, int index) {
    /** The modes of all the parts that have some, in order. */
    public static List<Mode> all(List<ResultPart> parts) {
        List<Mode> modes = new ArrayList<>();
        for (ResultPart part : parts) {
            if (part instanceof ResultModes set) {
                IntStream.range(0, set.shapes().size()).forEach(index -> modes.add(new Mode(set, index)));
            }
        }
        return modes;
    }

    /**
     * The lowest of a part's modes, in order. Its first column of text sorts them into kinds, which take turns, so that a
     * hundred modes of cables leave room for those of the deck.
     */
    public static List<Mode> lowest(ResultModes part, int count) {
        List<?> kinds =
                texts(part).findFirst().orElse(Collections.nCopies(part.shapes().size(), ""));
        return IntStream.range(0, kinds.size())
                .boxed()
                .sorted(Comparator.comparing(index -> Collections.frequency(kinds.subList(0, index), kinds.get(index))))
                .limit(count)
                .sorted()
                .map(index -> new Mode(part, index))
                .toList();
    }

    private static Stream<List<String>> texts(ResultModes part) {
        return part.columns().stream()
                .filter(ResultColumn.OfTexts.class::isInstance)
                .map(column -> ((ResultColumn.OfTexts) column).cells());
    }

    public ModeShape shape() {
        return part.shapes().get(index);
    }

    /** Such as {@code mode 1}. */
    public String name() {
        return "mode " + (index + 1);
    }

    /** Such as {@code Vibration, mode 1: Frequency 1.25 Hz (cable stay3)}. */
    public String describe(UnitNames units) {
        String name = part.title() + ", " + name();
        String texts = texts(part)
                .map(cells -> cells.get(index))
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" ", " (", ")"))
                .replace(" ()", "");
        if (!part.columns().isEmpty()
                && part.columns().get(0) instanceof ResultColumn.OfNumbers first
                && !first.cells().get(index).isNaN()) {
            return name + ": " + first.label() + " "
                    + NumberText.withUnit(
                            first.cells().get(index), units.of(first.quantity().dimension())) + texts;
        }
        return name + texts;
    }
}
