package org.tautline.solver.results;

import java.util.List;

/** The model's objects of one class, as text. A heading carries its unit. */
public record InputTable(String title, List<String> headings, List<List<String>> rows) {
    /** The title of the table that joins each section with its shape, its profile and its material. */
    public static final String SECTION_VALUES = "Section properties";

    public InputTable {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }
}
