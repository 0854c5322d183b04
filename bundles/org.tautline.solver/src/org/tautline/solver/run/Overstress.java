package org.tautline.solver.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.tautline.mechanics.Figures;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.StageResult;

/** Finds members that are stressed past yield but were taken as elastic, since their type does not yield. */
final class Overstress {
    /** A member that stands just at yield is not past it. */
    private static final double PAST = 1 + 1e-9;

    private static final int MOST_NAMED = 8;

    private Overstress() {}

    /** One warning for each stage that has such members, with the worst first. */
    static List<Remark> in(List<StageResult> stages, Drawing drawing) {
        List<Remark> warnings = new ArrayList<>();
        for (StageResult stage : stages) {
            List<MemberState> over = stage.state().members().stream()
                    .filter(member -> member.utilisation() > PAST && !member.yielded())
                    .sorted(Comparator.comparingDouble(member -> -member.utilisation()))
                    .toList();
            if (!over.isEmpty()) {
                String named = over.stream()
                        .limit(MOST_NAMED)
                        .map(member ->
                                drawing.memberId(member.member()) + " (" + Figures.of(member.utilisation()) + " times)")
                        .collect(Collectors.joining(", "));
                String message = "In stage \"" + stage.name() + "\" the stress is past the yield stress in " + named
                        + (over.size() > MOST_NAMED ? " and " + (over.size() - MOST_NAMED) + " more" : "")
                        + ". Members of such a type do not yield, so the results take them as elastic.";
                warnings.add(new Remark(
                        message,
                        List.of(),
                        over.stream().map(MemberState::member).toList()));
            }
        }
        return warnings;
    }
}
