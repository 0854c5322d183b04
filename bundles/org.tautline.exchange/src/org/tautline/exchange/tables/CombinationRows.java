package org.tautline.exchange.tables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.Apply;
import org.tautline.model.Combination;
import org.tautline.model.Combinations;
import org.tautline.model.LoadCase;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Names;

/** Makes one analysis of the rows of combinations: a row for each load case and its factor, or a column for each. */
final class CombinationRows {
    /** Starts the name of a column that is headed by a load case. */
    static final String CASE = "case ";

    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private final Structure model;
    private final TableIds ids;
    private final Combinations analysis = FACTORY.createCombinations();
    private final Map<Combination, FileLocation> places = new LinkedHashMap<>();
    private final Map<String, Combination> byName = new HashMap<>();

    CombinationRows(Structure model, TableIds ids) {
        this.model = model;
        this.ids = ids;
    }

    Combination add(RowReader row) throws UnreadableFileException {
        if (places.isEmpty()) {
            ids.define(analysis, "combinations", row.place());
            model.getAnalyses().add(analysis);
        }
        List<Combination> all = analysis.getCombinations();
        String name = row.text(ItemSlot.KEY);
        // People name a combination in its first row alone.
        Combination combination = name.isEmpty() && !all.isEmpty() ? all.get(all.size() - 1) : byName.get(name);
        if (combination == null) {
            combination = FACTORY.createCombination();
            combination.setName(name);
            byName.put(name, combination);
            places.put(combination, row.place());
            all.add(combination);
        }
        for (String column : row.columns()) {
            if (column.startsWith(CASE) && row.has(column)) {
                apply(combination, column.substring(CASE.length()), column, row);
            } else if ("loadCase".equals(column) && !row.text(column).isEmpty()) {
                apply(combination, row.text(column), "factor", row);
            }
        }
        return combination;
    }

    void finish(Notes notes) {
        places.forEach((combination, place) -> {
            if (!combination.isSetSelfWeight()) {
                notes.add(
                        place,
                        "The members' self-weight has the factor 1 in a combination, unless a column or a case selfWeight gives another.");
            }
        });
    }

    private void apply(Combination combination, String name, String factorColumn, RowReader row)
            throws UnreadableFileException {
        if (row.text(factorColumn).isEmpty()) {
            throw row.error(factorColumn, "The load case " + Names.quote(name) + " has no factor.");
        }
        double factor = row.quantity(factorColumn, Dimension.NONE);
        if (ids.find(Literals.LOAD_CASE, name).isEmpty()
                && List.of("selfweight", "sw").contains(TextDecoder.key(name))) {
            combination.setSelfWeight(factor);
            return;
        }
        Apply apply = FACTORY.createApply();
        apply.setLoadCase((LoadCase)
                row.reference(Literals.LOAD_CASE, "factor".equals(factorColumn) ? "loadCase" : factorColumn, name));
        apply.setFactor(factor);
        combination.getApplies().add(apply);
    }
}
