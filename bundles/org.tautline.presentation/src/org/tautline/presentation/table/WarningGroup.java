package org.tautline.presentation.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;

/** Warnings that say the same of different members, cases or numbers. */
public record WarningGroup(List<String> messages) {
    /** A quoted name, or a word or a number. */
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|-?[\\p{L}\\p{N}_]+(?:[./+-]+[\\p{L}\\p{N}_]+)*");

    public WarningGroup {
        messages = List.copyOf(messages);
    }

    /** All warnings of a run for a reader, those of the analyses before those of the model. */
    public static List<WarningGroup> of(Results results, ShownUnits units) {
        Set<String> names = new HashSet<>();
        results.drawing().nodes().forEach(node -> names.add(node.id()));
        results.drawing().members().forEach(member -> names.addAll(List.of(member.id(), member.section())));
        results.model().loadCases().forEach(loads -> names.add(loads.id()));
        List<String> all = new ArrayList<>();
        for (AnalysisResult analysis : results.analyses()) {
            names.add(analysis.id());
            analysis.stages().forEach(stage -> names.add(stage.name()));
            analysis.warnings()
                    .forEach(warning -> all.add("Analysis " + analysis.id() + ": " + units.message(warning.message())));
        }
        results.warnings().stream().map(units::messageOnInput).forEach(all::add);
        Map<String, List<String>> byWording = new LinkedHashMap<>();
        all.forEach(message -> byWording
                .computeIfAbsent(wording(message, names), key -> new ArrayList<>())
                .add(message));
        return byWording.values().stream().map(WarningGroup::new).toList();
    }

    /** A message with a mark for each name and number, and one mark for a list of them. */
    private static String wording(String message, Set<String> names) {
        return WORD.matcher(message)
                .replaceAll(
                        word -> names.contains(word.group()) || word.group().matches("(?s)\".*|.*\\d.*") ? "#" : "$0")
                .replaceAll("#(?:(?:,| and) #)++", "#");
    }

    /** The first, and how many more there are. */
    public String summary() {
        return messages.get(0) + (messages.size() == 1 ? "" : " (" + (messages.size() - 1) + " more of this kind.)");
    }
}
