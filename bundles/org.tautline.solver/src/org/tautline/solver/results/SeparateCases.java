package org.tautline.solver.results;

import java.util.List;

/**
 * The table of an analysis whose stages do not follow one another: each is a case that was solved from the start state. It
 * has a row for every case, in order. Those that found no answer have no stage.
 */
public final class SeparateCases {
    public static final String TABLE = "separateCases";
    public static final String NAME = "name";
    public static final String SOLVED = "solved";
    public static final String MESSAGE = "message";

    private SeparateCases() {}

    public static boolean areIn(AnalysisResult result) {
        return result.part(TABLE, ResultTable.class).isPresent();
    }

    /** The names of all cases, with or without an answer; none if the analysis has no such table. */
    public static List<String> names(AnalysisResult result) {
        return result.part(TABLE, ResultTable.class).stream()
                .flatMap(table -> table.cells(NAME).stream())
                .map(String::valueOf)
                .toList();
    }
}
