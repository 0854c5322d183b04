package org.tautline.solver.ui.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tautline.editor.UnitPreference;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.table.StateTables;
import org.tautline.presentation.table.VerdictText;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SeparateCases;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.Verdict;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.launch.LiveSolve;
import org.tautline.solver.ui.session.Notice;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

/** Words the notices under a pane. */
final class Notices {
    private Notices() {}

    /**
     * All that there is to say of a session's current case. The last notice is whether it is current, and its balance.
     */
    static List<Notice> all(Session session) {
        List<Notice> notices = new ArrayList<>();
        Notice runNotice = session.runNotice();
        if (runNotice != null) {
            notices.add(runNotice);
        }
        Results results = session.results();
        ResultCase shown = session.current();
        if (results != null && shown != null) {
            failure(session, results, shown).ifPresent(notices::add);
            Envelope envelope = shown.envelope();
            if (envelope != null && !envelope.missing().isEmpty()) {
                String missing = String.join(", ", envelope.missing());
                notices.add(Notice.of(
                        Notice.Kind.ERROR, "No answer for " + missing + ". The true extremes may lie further out."));
            }
            check(session, results, shown).ifPresent(notices::add);
            List<Remark> warnings = warnings(results, shown);
            if (!warnings.isEmpty()) {
                String first = warnings.get(0).message();
                notices.add(new Notice(
                        Notice.Kind.WARNING,
                        warnings.size() == 1 ? first : warnings.size() + " warnings. " + first,
                        warnings.size() == 1 ? "Show" : "Show all",
                        () -> showWarnings(session, warnings)));
            }
            notices.add(status(session, balance(results, shown), isAnswer(shown)));
        }
        return notices;
    }

    /** The verdict of the check that is shown, or else that of another which is not passed. */
    private static Optional<Notice> check(Session session, Results results, ResultCase shown) {
        Optional<Verdict> own = shown.verdict();
        if (own.isPresent()) {
            List<Subject> failures = own.get().failures();
            return Optional.of(new Notice(
                    own.get().passed() ? Notice.Kind.PLAIN : Notice.Kind.ERROR,
                    VerdictText.of(own.get(), results.drawing()),
                    failures.isEmpty() ? "" : "Select them",
                    () -> session.select(failures)));
        }
        return session.cases().stream()
                .filter(other ->
                        other.verdict().filter(verdict -> !verdict.passed()).isPresent())
                .findFirst()
                .map(other -> new Notice(
                        Notice.Kind.ERROR,
                        "Check " + other.id() + " is not passed.",
                        "Show why",
                        () -> session.choose(other)));
    }

    private static boolean isAnswer(ResultCase shown) {
        if (shown.verdict().filter(verdict -> !verdict.passed()).isPresent()) {
            return false;
        }
        Envelope envelope = shown.envelope();
        return envelope == null ? shown.stop() == null : envelope.missing().isEmpty();
    }

    /** The warnings of a case's analysis, and then those of the model. */
    static List<Remark> warnings(Results results, ResultCase shown) {
        AnalysisResult analysis = shown.analysis();
        ShownUnits units = new ShownUnits(results.units(), UnitPreference.get());
        return Stream.concat(
                        analysis == null
                                ? Stream.<Remark>empty()
                                : analysis.warnings().stream()
                                        .map(remark -> new Remark(
                                                units.message(remark.message()), remark.nodes(), remark.members())),
                        results.warnings().stream().map(units::messageOnInput).map(Remark::of))
                .toList();
    }

    private static void showWarnings(Session session, List<Remark> warnings) {
        session.select(warnings.stream().flatMap(Notices::subjects).toList());
        Ui.showTable("warnings");
    }

    /** The members and nodes that a remark points at. */
    static Stream<Subject> subjects(Remark remark) {
        return Stream.concat(
                remark.members().stream().map(Subject::member),
                remark.nodes().stream().map(Subject::node));
    }

    private static Optional<Notice> failure(Session session, Results results, ResultCase shown) {
        Stop stop = shown.stop();
        if (stop != null) {
            List<Subject> causes = subjects(stop.remark()).toList();
            String text = "Analysis " + shown.id() + " found no answer. "
                    + new ShownUnits(results.units(), UnitPreference.get())
                            .message(stop.remark().message());
            return Optional.of(new Notice(
                    Notice.Kind.ERROR, text, causes.isEmpty() ? "" : "Select the cause", () -> session.select(causes)));
        }
        return Stream.concat(session.casesOf(shown.id()).stream(), session.cases().stream())
                .filter(other -> other.stop() != null)
                .findFirst()
                .map(other -> new Notice(
                        Notice.Kind.ERROR,
                        "Analysis " + other.id()
                                + (other.id().equals(shown.id())
                                        ? other.parts().stream()
                                                        .anyMatch(part -> SeparateCases.TABLE.equals(part.key()))
                                                ? " found no answer in another case."
                                                : " stopped in a later stage."
                                        : " found no answer."),
                        "Show why",
                        () -> session.choose(other)));
    }

    private static String balance(Results results, ResultCase shown) {
        State state = shown.state();
        Envelope envelope = shown.envelope();
        if (state != null) {
            return (shown.stop() == null ? "" : "Last state reached. ")
                    + new StateTables(results, state).balanceSentence();
        }
        if (shown.mode() != null) {
            return "A mode has a shape but no size: its displacements are drawn at a scale that shows them.";
        }
        if (envelope == null) {
            return shown.stop() == null
                    ? "The results of this analysis are in its tables and plots."
                    : "No state was reached.";
        }
        if (shown.verdict().isPresent()) {
            return Verdict.SCOPE;
        }
        if (envelope.isLinearised()) {
            return "Linearised on the start state. Double-click an extreme to solve its position in full.";
        }
        if (envelope.cases().size() == 1) {
            return "The extremes of " + envelope.cases().get(0) + ".";
        }
        return "The extremes of " + envelope.cases().size() + " cases; each shows its own balance.";
    }

    private static Notice status(Session session, String balance, boolean answer) {
        if (session.isSolving()) {
            return new Notice(
                    session.isStale() ? Notice.Kind.STALE : Notice.Kind.PLAIN,
                    "Solving… The results shown are those of the run before.",
                    "Cancel",
                    session::cancel);
        }
        if (session.isStale()) {
            return session.isSaved()
                    ? Notice.of(
                            Notice.Kind.STALE,
                            "Stale: the model has changed since these results were saved. " + balance)
                    : new Notice(
                            Notice.Kind.STALE,
                            "Stale: the model has changed. "
                                    + (LiveSolve.isOn() && session.pace().isSlow()
                                            ? "It takes "
                                                    + NumberText.significant(
                                                            session.pace().seconds(), 2)
                                                    + " s, too long to solve on every edit."
                                            : balance),
                            "Solve again",
                            () -> Ui.command("solve"));
        }
        String unchecked = session.freshness() == Session.Freshness.UNCHECKED
                ? "Saved results, not checked: " + Saving.stem(session.file()) + ".taut is not at hand. "
                : "";

        return Notice.of(answer && unchecked.isEmpty() ? Notice.Kind.BALANCED : Notice.Kind.PLAIN, unchecked + balance);
    }
}
