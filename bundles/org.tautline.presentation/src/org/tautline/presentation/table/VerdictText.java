package org.tautline.presentation.table;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tautline.presentation.number.NumberText;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Strength;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.Verdict;

/** Words the verdict of a check, so that the terminal, the views and the report say the same. */
public final class VerdictText {
    /** The tables list the rest. */
    private static final int MOST_NAMED = 5;

    private VerdictText() {}

    /** {@code check} or {@code envelope}. */
    public static String kindOf(Envelope envelope) {
        return Verdict.of(envelope).isPresent() ? "check" : "envelope";
    }

    public static String status(Verdict verdict) {
        return verdict.passed() ? "passed" : "NOT PASSED";
    }

    /** Whether it is passed and why not, its greatest ratio, and how many members it leaves out. */
    public static String of(Verdict verdict, Drawing drawing) {
        StringBuilder text = new StringBuilder(
                "Check " + verdict.envelope().id() + (verdict.passed() ? " is passed." : " is not passed."));
        List<Subject> failures = verdict.failures();
        int missing = verdict.envelope().missing().size();
        if (missing > 0) {
            text.append(" No answer in ")
                    .append(KeyFigures.count(missing, "case"))
                    .append('.');
        }
        if (!failures.isEmpty()) {
            text.append(failures.stream()
                            .limit(MOST_NAMED)
                            .map(subject -> subject.id(drawing))
                            .collect(Collectors.joining(", ", " Outside a limit: ", "")))
                    .append(failures.size() > MOST_NAMED ? " and " + (failures.size() - MOST_NAMED) + " more." : ".");
        } else if (!verdict.passed() && missing == 0) {
            text.append(" It has nothing to check.");
        }
        verdict.ratios().entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .ifPresent(worst ->
                        text.append(" The greatest ratio of a member is " + NumberText.significant(worst.getValue(), 3)
                                + ", in " + drawing.memberId(worst.getKey()) + "."));
        if (verdict.axialOnlyCount() > 0) {
            text.append(" Checked for " + Strength.AXIAL_ONLY + ": "
                    + KeyFigures.count(verdict.axialOnlyCount(), "beam") + ".");
        }
        if (verdict.uncheckedCount() > 0) {
            text.append(" Not checked: " + KeyFigures.count(verdict.uncheckedCount(), "member") + ".");
        }
        if (verdict.envelope().isLinearised()) {
            text.append(" Its moving loads are linearised.");
        }
        return text.toString();
    }
}
