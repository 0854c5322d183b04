package org.tautline.solver.results;

import java.util.List;

/** The model's objects of one class, as text. A heading carries its unit. */
public record InputTable(String title, List<String> headings, List<List<String>> rows) {
    public InputTable {
        headings = List.copyOf(headings);
        rows = List.copyOf(rows);
    }
}
