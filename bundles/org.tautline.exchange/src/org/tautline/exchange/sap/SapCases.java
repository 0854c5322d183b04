package org.tautline.exchange.sap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tautline.exchange.common.LoadValues;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Combination;
import org.tautline.model.Combinations;
import org.tautline.model.LoadCase;
import org.tautline.model.TautlineFactory;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/**
 * Makes combinations of SAP2000's static load cases and of its combinations. Each is solved in full under the sum of
 * its loads, where SAP2000 adds up results.
 */
final class SapCases {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;
    private static final int MAX_DEPTH = 64;

    private final SapModel model;
    private final Notes notes;
    private final Map<String, LoadCase> loaded;
    private final Map<String, SapRow> patterns;
    private final Map<String, SapRow> cases;
    private final Map<String, List<SapRow>> assignments;
    private final Map<String, List<SapRow>> combinations;
    private final Map<String, Optional<Map<String, Double>>> sums = new HashMap<>();

    SapCases(SapModel model, Map<String, LoadCase> loaded) throws UnreadableFileException {
        this.model = model;
        this.loaded = loaded;
        notes = model.notes();
        patterns = model.tables().byName("Load Pattern Definitions", "LoadPat");
        cases = model.tables().byName("Load Case Definitions", "Case");
        assignments = grouped("Case - Static 1 - Load Assignments", "Case");
        combinations = grouped("Combination Definitions", "ComboName");
    }

    void read() throws UnreadableFileException {
        notePatterns();
        Combinations ofCases = FACTORY.createCombinations();
        for (String name : Stream.concat(cases.keySet().stream(), assignments.keySet().stream())
                .distinct()
                .toList()) {
            Optional<Map<String, Double>> sum = ofCase(name, true, 0);
            SapRow row = cases.get(name);
            if (sum.isPresent()) {
                add(ofCases, name, sum.get());
            } else if (row != null && row.is("Type", "LinModal", "LinBuckling")) {
                notes.skip(
                        row.place(),
                        "The case " + Names.quote(name) + ", of the type " + row.text("Type")
                                + ", is left out. Add such an analysis to the model.");
            } else {
                notes.omit(
                        row != null ? row.place() : model.tables().file(),
                        "The case " + Names.quote(name)
                                + " is left out: only static cases of load patterns under full load are read.");
            }
        }
        Combinations combined = FACTORY.createCombinations();
        for (Map.Entry<String, List<SapRow>> combination : combinations.entrySet()) {
            Optional<Map<String, Double>> sum = ofCombination(combination.getKey(), 0);
            if (sum.isPresent()) {
                add(combined, combination.getKey(), sum.get());
            } else {
                notes.omit(
                        combination.getValue().get(0).place(),
                        "The combination " + Names.quote(combination.getKey())
                                + " is left out: only Linear Add of static cases is read. An envelope over the others can be added to the model.");
            }
        }
        if (cases.isEmpty() && assignments.isEmpty() && combinations.isEmpty()) {
            Map<String, Double> all = new LinkedHashMap<>();
            Stream.concat(patterns.keySet().stream(), loaded.keySet().stream()).forEach(name -> all.put(name, 1.0));
            notes.add(
                    model.tables().file(),
                    "There are no load cases or combinations, so all load patterns act together.");
            if (!patterns.isEmpty()) {
                add(ofCases, "all", all);
            }
        }
        keep(ofCases, "cases");
        keep(combined, "combinations");
    }

    private void notePatterns() {
        if (patterns.isEmpty()) {
            notes.add(
                    model.tables().file(),
                    "There are no Load Pattern Definitions, so self-weight acts once in every analysis.");
        }
        patterns.forEach((name, row) -> {
            if (!row.is("AutoLoad", "None", "")) {
                notes.omit(
                        row.place(),
                        "The loads that SAP2000 generates for the pattern " + Names.quote(name) + " are left out.");
            }
        });
    }

    private void keep(Combinations analysis, String id) {
        if (!analysis.getCombinations().isEmpty()) {
            model.structure().getAnalyses().add(model.named(analysis, "", id));
            notes.add(
                    model.tables().file(),
                    "Each case and combination is solved in full, with large displacements, under its own loads and self-weight. Results are not added up.");
        }
    }

    private void add(Combinations analysis, String name, Map<String, Double> sum) throws UnreadableFileException {
        Combination combination = FACTORY.createCombination();
        combination.setName(name);
        double selfWeight = 0;
        for (Map.Entry<String, Double> term : sum.entrySet()) {
            SapRow pattern = patterns.get(term.getKey());
            selfWeight += pattern == null ? 0 : term.getValue() * pattern.number("SelfWtMult", 0);
            LoadCase loadCase = loaded.get(term.getKey());
            if (loadCase != null && term.getValue() != 0) {
                combination.getApplies().add(LoadValues.apply(loadCase, term.getValue()));
            }
        }
        combination.setSelfWeight(patterns.isEmpty() ? 1 : Numbers.tidy(selfWeight));
        analysis.getCombinations().add(combination);
    }

    /**
     * The factor on each pattern in a case; empty if it is not static.
     *
     * @param alone whether it is solved by itself. A linear case takes only its stiffness from the case before it, so
     *     it has that one's loads only when alone.
     */
    private Optional<Map<String, Double>> ofCase(String name, boolean alone, int depth) throws UnreadableFileException {
        SapRow row = cases.getOrDefault(name, SapRow.blank(model.tables().file()));
        requireShallow(depth, name, row);
        if (!row.is("Type", "LinStatic", "NonStatic", "")
                || model.tables().rows("Case - Static 2 - Nonlinear Load Application").stream()
                        .anyMatch(each -> name.equals(each.text("Case")) && !each.is("LoadApp", "Full Load", ""))) {
            return Optional.empty();
        }
        Optional<Map<String, Double>> before =
                row.is("InitialCond", "Zero", "") || !alone && !row.is("Type", "NonStatic")
                        ? Optional.of(Map.of())
                        : ofCase(row.text("InitialCond"), true, depth + 1);
        Map<String, Double> sum = new LinkedHashMap<>(before.orElse(Map.of()));
        if (!assignments.containsKey(name) && (assignments.isEmpty() || !cases.containsKey(name))) {
            // SAP2000 makes a case of the same name for each pattern.
            if (!patterns.containsKey(name) && !loaded.containsKey(name)) {
                return Optional.empty();
            }
            sum.merge(name, 1.0, Double::sum);
        }
        for (SapRow load : assignments.getOrDefault(name, List.of())) {
            if (!load.is("LoadType", "Load pattern", "Load case", "")) {
                return Optional.empty();
            }
            sum.merge(load.required("LoadName"), load.number("LoadSF", 1), Double::sum);
        }
        return before.map(any -> sum);
    }

    private Optional<Map<String, Double>> ofCombination(String name, int depth) throws UnreadableFileException {
        Optional<Map<String, Double>> known = sums.get(name);
        if (known != null) {
            return known;
        }
        List<SapRow> rows = combinations.getOrDefault(name, List.of());
        requireShallow(depth, name, rows.get(0));
        Map<String, Double> sum = new LinkedHashMap<>();
        boolean whole = rows.get(0).is("ComboType", "Linear Add", "");
        for (SapRow row : rows) {
            String part = row.required("CaseName");
            Optional<Map<String, Double>> terms = combinations.containsKey(part) && !cases.containsKey(part)
                    ? ofCombination(part, depth + 1)
                    : ofCase(part, false, 0);
            double factor = row.number("ScaleFactor", 1);
            terms.ifPresent(each -> each.forEach((pattern, value) -> sum.merge(pattern, factor * value, Double::sum)));
            if (terms.isEmpty()) {
                whole = false;
            }
        }
        Optional<Map<String, Double>> result = whole ? Optional.of(sum) : Optional.empty();
        sums.put(name, result);
        return result;
    }

    private static void requireShallow(int depth, String name, SapRow row) throws UnreadableFileException {
        if (depth > MAX_DEPTH) {
            throw row.place()
                    .error(Names.quote(name) + " builds on itself, or on others more than " + MAX_DEPTH + " deep.");
        }
    }

    private Map<String, List<SapRow>> grouped(String table, String field) throws UnreadableFileException {
        Map<String, List<SapRow>> groups = new LinkedHashMap<>();
        for (SapRow row : model.tables().rows(table)) {
            groups.computeIfAbsent(row.required(field), name -> new ArrayList<>())
                    .add(row);
        }
        return groups;
    }
}
