package org.tautline.solver.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tautline.mechanics.Figures;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.Strength;

/** Warns of members that have yielded, and of those that stay elastic past their yield stress or breaking force. */
public final class Overstress {
    /** A member that stands just at yield, to within rounding, is not past it. */
    private static final double PAST_YIELD = 1 + 1e-9;

    /** A longer list would hide the sentence; the warning still points at them all. */
    private static final int MOST_NAMED = 8;

    private Overstress() {}

    /** A member that yields is named once, in the stage where it first does. The worst members come first. */
    public static List<Remark> in(List<StageResult> stages, Drawing drawing) {
        List<Remark> warnings = new ArrayList<>();
        Set<Integer> yieldedBefore = new HashSet<>();
        for (StageResult stage : stages) {
            String where = "In stage \"" + stage.name() + "\" ";
            List<MemberState> yielded =
                    worstFirst(stage, member -> member.yielded() && !yieldedBefore.contains(member.member()));
            if (!yielded.isEmpty()) {
                yieldedBefore.addAll(indices(yielded));
                String message = where + named(yielded, member -> drawing.memberId(member.member()))
                        + (yielded.size() == 1 ? " has" : " have")
                        + " yielded. The results include the permanent change of length.";
                warnings.add(new Remark(message, List.of(), indices(yielded)));
            }
            beyondStrength(stage, false, drawing).ifPresent(warnings::add);
            beyondStrength(stage, true, drawing).ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<Remark> beyondStrength(StageResult stage, boolean ropes, Drawing drawing) {
        List<MemberState> members = worstFirst(
                stage,
                member -> member.utilisation() > PAST_YIELD
                        && member.basis().rope() == ropes
                        && (ropes || !member.yielded()));
        if (members.isEmpty()) {
            return Optional.empty();
        }
        String names = named(
                members,
                member -> drawing.memberId(member.member()) + " (" + Figures.of(member.utilisation()) + " times"
                        + (member.basis().axialOnly() ? ", " + Strength.AXIAL_ONLY : "") + ")");
        String what = ropes
                ? "the tension is past the breaking force in " + names + ". The results take such a rope as unbroken."
                : "the stress is past the yield stress in " + names
                        + ". Members of such a type do not yield, so the results take them as elastic.";
        return Optional.of(new Remark("In stage \"" + stage.name() + "\" " + what, List.of(), indices(members)));
    }

    private static List<MemberState> worstFirst(StageResult stage, Predicate<MemberState> which) {
        return stage.state().members().stream()
                .filter(which)
                .sorted(Comparator.comparingDouble(member -> -member.utilisation()))
                .toList();
    }

    private static List<Integer> indices(List<MemberState> members) {
        return members.stream().map(MemberState::member).toList();
    }

    private static String named(List<MemberState> members, Function<MemberState, String> words) {
        return members.stream().limit(MOST_NAMED).map(words).collect(Collectors.joining(", "))
                + (members.size() > MOST_NAMED ? " and " + (members.size() - MOST_NAMED) + " more" : "");
    }
}
