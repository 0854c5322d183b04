package org.tautline.editor.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tautline.editor.Commands;
import org.tautline.editor.actions.CommandSequence;
import org.tautline.model.Apply;
import org.tautline.model.LoadCase;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.edit.Edits;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** The load cases that a stage, a combination or an analysis applies, as one cell: {@code 1.35 dead + 1.5 live}. */
final class AppliedCases {

    /** A plus sign that is not that of an exponent. */
    private static final Pattern PLUS = Pattern.compile("(?<!\\d[eE])\\+|\\+(?!\\d)|;");

    private static final Pattern TERM = Pattern.compile("(?:(\\S+?)[\\s*×]+)?([^\\s*×]+)");

    private AppliedCases() {}

    static Optional<EReference> listOf(EClass type) {
        return type.getEAllContainments().stream()
                .filter(list -> list.getEReferenceType() == Literals.APPLY)
                .findFirst();
    }

    private static List<Apply> of(EObject row) {
        return listOf(row.eClass())
                .map(list -> Commands.only(Apply.class, Features.targets(row, list)))
                .orElse(List.of());
    }

    static String text(EObject row) {
        return of(row).stream()
                .map(apply -> (apply.getFactor() == 1 ? "" : Numbers.format(apply.getFactor()) + " ")
                        + Names.id(apply.getLoadCase()))
                .collect(Collectors.joining(" + "));
    }

    /** Makes a row apply what a text says. A load case that stays keeps whatever else its entry holds. */
    static void set(CommandSequence sequence, Structure structure, EObject row, String text) {
        if (text.equals(text(row))) {
            return;
        }
        List<Apply> unused = new ArrayList<>(of(row));
        for (String term : text.isEmpty() ? new String[0] : PLUS.split(text, -1)) {
            Matcher parts = TERM.matcher(term.strip());
            OptionalDouble factor = !parts.matches()
                    ? OptionalDouble.empty()
                    : parts.group(1) == null ? OptionalDouble.of(1) : Numbers.parseTyped(parts.group(1));
            if (factor.isEmpty()) {
                throw new EditRefusedException(Names.quote(text) + " is not a sum such as 1.35 dead + 1.5 live.");
            }
            LoadCase loadCase = structure.getLoadCases().stream()
                    .filter(each -> parts.group(2).equals(each.getId()))
                    .findFirst()
                    .orElseThrow(() ->
                            new EditRefusedException("There is no load case " + Names.quote(parts.group(2)) + "."));
            Apply apply = unused.stream()
                    .filter(each -> each.getLoadCase() == loadCase)
                    .findFirst()
                    .orElseGet(() -> {
                        Apply added = TautlineFactory.eINSTANCE.createApply();
                        added.setLoadCase(loadCase);
                        sequence.step(Edits.add(row, List.of(added)));
                        return added;
                    });
            unused.remove(apply);
            if (apply.getFactor() != factor.getAsDouble()) {
                sequence.step(Edits.set(List.of(apply), Literals.APPLY__FACTOR, factor.getAsDouble()));
            }
        }
        if (!unused.isEmpty()) {
            sequence.step(Edits.delete(unused));
        }
    }
}
