package org.tautline.cli;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.presentation.table.PartTables;
import org.tautline.presentation.table.ResultTables;
import org.tautline.presentation.table.StateTables;
import org.tautline.presentation.table.Table;
import org.tautline.presentation.table.TellingStages;
import org.tautline.presentation.table.VerdictText;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Verdict;

/** The results as text to read in a terminal. Long tables are cut down to the rows with the greatest values. */
final class Summary {
    /** Left to the JSON and the report, so that a table fits a terminal. */
    private static final Set<String> LEFT_OUT =
            Set.of("Type", "Horizontal tension", "Chord force", "Peak axial stress", "Peak axial utilisation");

    /** Nothing tells which rows of a general table matter most, so a longer one is cut off. */
    private static final int MOST_PART_ROWS = 100;

    /** Of a check, besides those that fail. */
    private static final int PASSING_ROWS = 12;

    private final Results results;
    private final ResultTables tables;
    private final List<String> lines = new ArrayList<>();

    private final ShownUnits shown;

    /** The text of the stages of the last analysis. The next often begins with the same ones. */
    private Map<StageResult, List<String>> lastStages = new IdentityHashMap<>();

    private Map<StageResult, List<String>> stages = new IdentityHashMap<>();

    Summary(Results results, UnitChoice choice) {
        shown = new ShownUnits(results.units(), choice);
        this.results = results;
        tables = new ResultTables(results);
        if (!results.name().isBlank()) {
            lines.add(results.name());
        }
        lines.add(KeyFigures.describe(results));
    }

    /** The lines of an analysis. The first call gives those about the model too. */
    List<String> next(AnalysisResult analysis) {
        analysis(analysis);
        lastStages = stages;
        stages = new IdentityHashMap<>();
        return taken();
    }

    /** The lines that end the summary. */
    List<String> last(List<Envelope> envelopes) {
        envelopes.forEach(this::envelope);
        return taken();
    }

    private List<String> taken() {
        List<String> taken = List.copyOf(lines);
        lines.clear();
        return taken;
    }

    private void analysis(AnalysisResult analysis) {
        heading(
                analysis.id() + " (" + KeyFigures.kindOf(analysis) + "): "
                        + (analysis.converged() ? "converged" : "NO ANSWER")
                        + (analysis.warnings().isEmpty()
                                ? ""
                                : ", " + KeyFigures.count(analysis.warnings().size(), "warning")),
                '=');
        TellingStages.note(analysis).ifPresent(lines::add);
        for (int i : TellingStages.of(analysis)) {
            stage(analysis.stages().get(i), i);
        }
        for (Table table : tables.brief(analysis)) {
            lines.addAll(text(table).whole());
        }
        parts(PartTables.of(results, analysis));
        Stop stop = analysis.stop();
        if (stop != null) {
            lines.add("");
            lines.add("Stopped. " + shown.message(stop.remark().message()));
        }
    }

    private void stage(StageResult stage, int index) {
        int first = lines.size();
        if (lastStages.containsKey(stage)) {
            lines.addAll(lastStages.get(stage));
        } else {
            describe(stage, index);
        }
        stages.put(stage, List.copyOf(lines.subList(first, lines.size())));
    }

    private void describe(StageResult stage, int index) {
        heading(
                "Stage " + (index + 1) + ": " + stage.name() + " (" + KeyFigures.count(stage.iterations(), "iteration")
                        + ")",
                '-');
        KeyFigures.of(results, stage.state(), shown.choice())
                .forEach((label, figure) -> lines.add("  " + label + " ".repeat(23 - label.length()) + figure));
        StateTables state = new StateTables(results, stage.state());
        String force = results.units().force();
        lines.addAll(text(tables.jacks(stage)).whole());
        lines.addAll(new TextTable(state.cables().in(shown), LEFT_OUT).greatest(force, 30));
        lines.addAll(text(state.slips()).greatest(shown.movement().label(), 12));
        boolean rated = stage.state().members().stream()
                .anyMatch(member -> member.spans().isEmpty() && !Double.isNaN(member.utilisation()));
        lines.addAll(
                text(state.beamStresses()).greatest(rated ? "" : shown.stress().label(), 6));
        lines.addAll(text(state.beamExtremes()).greatest(results.units().moment(), 6));
        lines.addAll(new TextTable(state.beams().in(shown), LEFT_OUT)
                .greatest(results.units().moment(), 6));
        lines.addAll(text(state.joints()).greatest(force, 12));
        lines.addAll(text(state.bearingMovements()).greatest(shown.movement().label(), 12));
        lines.addAll(text(state.displacements()).greatest(shown.movement().label(), 6));
        lines.addAll(text(state.reactions()).greatest(force, 12));
    }

    private void envelope(Envelope envelope) {
        Optional<Verdict> verdict = Verdict.of(envelope);
        if (verdict.isPresent()) {
            check(verdict.get());
            return;
        }
        boolean whole = envelope.missing().isEmpty();
        heading(
                envelope.id() + " (envelope): "
                        + (whole ? KeyFigures.count(envelope.cases().size(), "case") : "INCOMPLETE")
                        + (envelope.isLinearised() ? ", linearised" : ""),
                '=');
        if (!whole) {
            lines.add(envelope.caveat());
        }
        lines.addAll(text(tables.extremes(envelope)).whole());
        parts(PartTables.of(results, envelope));
    }

    /** The rows of a check come worst first, so a few show all that fail. */
    private void check(Verdict verdict) {
        Envelope envelope = verdict.envelope();
        heading(
                envelope.id() + " (check): " + VerdictText.status(verdict) + ", "
                        + KeyFigures.count(envelope.cases().size(), "case"),
                '=');
        if (!envelope.missing().isEmpty()) {
            lines.add(envelope.caveat());
        }
        int rows = Math.min(MOST_PART_ROWS, verdict.failures().size() + PASSING_ROWS);
        PartTables.of(results, envelope).brief().stream()
                .filter(table -> !table.key().endsWith("values"))
                .forEach(table -> lines.addAll(text(table).first(rows)));
        lines.addAll(List.of("", VerdictText.of(verdict, results.drawing()), Verdict.SCOPE));
    }

    private void parts(PartTables parts) {
        parts.brief().forEach(table -> lines.addAll(text(table).first(MOST_PART_ROWS)));
    }

    private void heading(String text, char underline) {
        lines.add("");
        lines.add(text);
        lines.add(String.valueOf(underline).repeat(text.length()));
    }

    private TextTable text(Table table) {
        return new TextTable(table.in(shown));
    }
}
