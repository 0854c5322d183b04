package org.tautline.exchange.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.picture.Mode;
import org.tautline.presentation.scope.MemberKind;
import org.tautline.presentation.scope.MemberScopes;
import org.tautline.presentation.table.GoverningValues;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.presentation.table.ModelOverview;
import org.tautline.presentation.table.Table;
import org.tautline.presentation.table.VerdictText;
import org.tautline.presentation.table.WarningGroup;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Verdict;

/** The first page of the report: where it comes from, the verdict, the governing values and the warnings. */
final class OpeningPage {
    /** Each list is cut to this many entries, so that all fits one page. */
    private static final int MOST_LISTED = 4;

    /** And each entry to this many characters. */
    private static final int LONGEST = 330;

    /** The chapter of warnings gives this many of each kind. */
    private static final int MOST_OF_A_KIND = 20;

    private final Results results;
    private final ShownUnits units;
    private final ReportOrigin origin;
    private final Html html;
    private final List<WarningGroup> warnings;

    OpeningPage(Results results, ShownUnits units, ReportOrigin origin, Html html) {
        this.results = results;
        this.units = units;
        this.origin = origin;
        this.html = html;
        warnings = WarningGroup.of(results, units);
    }

    void write() throws IOException {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("File", origin.file());
        facts.put("Date", origin.date().toString());
        facts.put("Model", KeyFigures.describe(results));
        facts.put("Program", "Tautline " + results.productVersion());
        facts.put("Fingerprint", results.fingerprint());
        facts.put("Full tables", origin.workbook());
        facts.values().removeIf(String::isEmpty);
        html.facts(facts);
        if (results.warnings().contains(ReportOrigin.STALE)) {
            html.block("p class=failure", ReportOrigin.STALE);
        }
        verdict();
        governingValues();
        html.block("h3", "Warnings");
        if (warnings.isEmpty()) {
            html.block("p", "None.");
        }
        list(
                "p class=warning",
                warnings.stream().map(WarningGroup::summary).toList(),
                "of other kinds, in the last chapter");
    }

    private void verdict() throws IOException {
        List<String> failures = new ArrayList<>();
        for (AnalysisResult analysis : results.analyses()) {
            Stop stop = analysis.stop();
            if (stop != null) {
                failures.add("Analysis " + analysis.id() + " found no answer. "
                        + units.message(stop.remark().message()));
            }
        }
        results.envelopes().stream()
                .filter(envelope -> !envelope.missing().isEmpty())
                .forEach(envelope -> failures.add(envelope.caveat()));
        List<Verdict> verdicts = results.verdicts().stream()
                .sorted(Comparator.comparing(Verdict::passed))
                .toList();
        boolean whole = verdicts.stream().anyMatch(verdict -> verdict.uncheckedCount() + verdict.axialOnlyCount() == 0);
        boolean failed = verdicts.stream().anyMatch(verdict -> !verdict.passed());
        html.markup("<div class=\"verdict "
                + (failed || !failures.isEmpty() ? "failure" : verdicts.isEmpty() ? "plain" : "passed") + "\">");
        html.block(
                "strong",
                failed
                        ? "NOT PASSED"
                        : !failures.isEmpty()
                                ? "INCOMPLETE"
                                : verdicts.isEmpty()
                                        ? "Solved, not checked"
                                        : whole ? "Passed" : "Passed, but not every member was checked in full");
        if (failures.isEmpty()) {
            html.block(
                    "p",
                    "Every analysis that was run found its answer: "
                            + ModelOverview.abridged(results.analyses().stream()
                                    .map(AnalysisResult::id)
                                    .toList()) + "."
                            + (verdicts.isEmpty() ? " No check was run, so nothing was compared with a limit." : ""));
        }
        list("p", failures, "with no answer");
        int ofAnalyses = results.analyses().stream()
                .mapToInt(analysis -> analysis.warnings().size())
                .sum();
        if (ofAnalyses > 0) {
            html.block(
                    "p class=bad",
                    "Read the " + KeyFigures.count(ofAnalyses, "warning")
                            + " of the analyses before relying on the results.");
        }
        list(
                "p",
                verdicts.stream()
                        .map(verdict -> VerdictText.of(verdict, results.drawing()))
                        .toList(),
                "among the checks");
        OptionalDouble unbalanced = results.analyses().stream()
                .flatMap(analysis -> analysis.stages().stream())
                .mapToDouble(stage -> stage.state().balance().difference())
                .max();
        if (unbalanced.isPresent()) {
            html.block(
                    "p",
                    "In every finished stage the reactions carry the loads to within "
                            + NumberText.significant(unbalanced.getAsDouble(), 2) + " "
                            + results.units().force() + ".");
        }
        if (!verdicts.isEmpty()) {
            html.note(Verdict.SCOPE);
        }
        html.markup("</div>\n");
    }

    private void governingValues() throws IOException {
        Table table =
                GoverningValues.ofRun(results, MemberScopes.automatic(results)).brief();
        html.table(table.in(units), Integer.MAX_VALUE);
        List<String> apart = results.analyses().stream()
                .filter(analysis -> analysis.parts().stream().anyMatch(part -> part instanceof ResultCurves)
                        || analysis.stages().isEmpty() && analysis.converged())
                .map(AnalysisResult::id)
                // A motion has an envelope of its own name, which holds its peaks.
                .filter(id -> results.envelopes().stream().map(Envelope::id).noneMatch(id::equals))
                .toList();
        int links = Collections.frequency(MemberKind.of(results), MemberKind.LINK);
        if (table.rowCount() > 0) {
            html.note(
                    "Over every finished stage and every envelope. Utilisation is of the breaking force or the yield stress."
                            + (results.envelopes().stream().anyMatch(Envelope::isLinearised)
                                    ? " Moving loads are linearised."
                                    : "")
                            + (links == 0
                                    ? ""
                                    : " Left out: " + KeyFigures.count(links, "member")
                                            + " serving as links or bearings.")
                            + (apart.isEmpty()
                                    ? ""
                                    : " Not counted here: the curves, modes and tables of "
                                            + ModelOverview.abridged(apart) + "."));
        }
        List<String> modes = new ArrayList<>();
        for (AnalysisResult analysis : results.analyses()) {
            Mode.all(analysis.parts()).stream()
                    .filter(mode -> mode.index() == 0 && analysis.converged())
                    .forEach(mode ->
                            modes.add("Analysis " + analysis.id() + ". " + mode.describe(results.units()) + "."));
        }
        list("p", modes, "with modes");
    }

    private void list(String tag, List<String> entries, String rest) throws IOException {
        for (String entry : entries.subList(0, Math.min(MOST_LISTED, entries.size()))) {
            html.block(tag, shortened(entry));
        }
        if (entries.size() > MOST_LISTED) {
            html.block(tag, "And " + (entries.size() - MOST_LISTED) + " more " + rest + ".");
        }
    }

    /** Cut between words, since a number that is cut short reads as another number. */
    private static String shortened(String text) {
        return text.length() <= LONGEST ? text : text.substring(0, Math.max(0, text.lastIndexOf(' ', LONGEST))) + " …";
    }

    /** Whether some warnings are not on the opening page in full. */
    boolean leavesOutWarnings() {
        return warnings.size() > MOST_LISTED
                || warnings.stream()
                        .anyMatch(group ->
                                group.messages().size() > 1 || group.summary().length() > LONGEST);
    }

    void allWarnings() throws IOException {
        for (WarningGroup group : warnings) {
            List<String> messages = group.messages();
            html.markup("<div class=warning>");
            for (String message : messages.subList(0, Math.min(MOST_OF_A_KIND, messages.size()))) {
                html.block("p", message);
            }
            if (messages.size() > MOST_OF_A_KIND) {
                html.note("And " + (messages.size() - MOST_OF_A_KIND) + " more of this kind, in " + origin.workbook()
                        + ".");
            }
            html.markup("</div>\n");
        }
    }
}
