package org.tautline.editor;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Member;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.edit.Edits;
import org.tautline.model.meta.Names;

/** Runs the user's edits, and tells the user about those that are refused. */
public final class Commands {

    private Commands() {}

    /** Runs a command, and returns the reason if it was refused. */
    public static Optional<String> attempt(OpenModel model, Supplier<Command> source) {
        model.commitTyping();
        try {
            model.execute(source.get());
            return Optional.empty();
        } catch (EditRefusedException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    /** Runs a command, or shows why it is refused. Returns the objects that it made or changed. */
    public static List<EObject> run(OpenModel model, Supplier<Command> source) {
        List<Command> made = new ArrayList<>();
        Optional<String> refusal = attempt(model, () -> {
            made.add(source.get());
            return made.get(0);
        });
        if (refusal.isPresent()) {
            MessageDialog.openWarning(model.editor().getSite().getShell(), "Nothing Was Changed", refusal.get());
            return List.of();
        }
        return affected(made.get(0));
    }

    /** Runs a command as {@link #run} does, and then goes to what it made or changed. */
    public static void runAndReveal(OpenModel model, Supplier<Command> source) {
        List<EObject> affected = run(model, source);
        if (!affected.isEmpty()) {
            model.reveal(affected);
        }
    }

    /** Changes the type of members, and keeps them selected. */
    public static void changeType(OpenModel model, List<Member> members, EClass type) {
        List<EObject> selected = new ArrayList<>(model.selection());
        selected.addAll(run(model, () -> Edits.changeType(members, type)));
        model.select(selected, null);
    }

    /** Puts a sentence in the status line, until the selection changes. */
    public static void tell(OpenModel model, String message) {
        model.editor().getEditorSite().getActionBars().getStatusLineManager().setMessage(message);
    }

    /** The objects that a command has made or changed. */
    public static List<EObject> affected(Command command) {
        return only(EObject.class, command.getAffectedObjects());
    }

    /** Those of some objects that are of a class. */
    public static <T> List<T> only(Class<T> type, Collection<?> objects) {
        return objects.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Deletes objects, and says in the status line what went with them. Returns that sentence; empty if it was refused. */
    public static String delete(OpenModel model, List<EObject> objects) {
        List<EObject> before = new ArrayList<>();
        model.structure().eAllContents().forEachRemaining(before::add);
        String asked = objects.size() == 1 ? Names.mention(objects.get(0)) : counted(objects);
        run(model, () -> Edits.delete(objects));
        if (objects.stream().anyMatch(object -> EcoreUtil.isAncestor(model.structure(), object))) {
            return "";
        }
        Set<EObject> named = new HashSet<>(objects);
        List<EObject> along = before.stream()
                .filter(object -> !named.contains(object) && !EcoreUtil.isAncestor(model.structure(), object))
                .toList();
        String sentence = "Deleted " + asked + (along.isEmpty() ? "" : ", and with that " + counted(along)) + ".";
        tell(model, sentence);
        return sentence;
    }

    private static String counted(List<EObject> objects) {
        return objects.stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(kind -> Widgets.count(
                        kind.getValue().intValue(), Names.oneOf(kind.getKey()).replaceFirst("an? ", "")))
                .collect(Collectors.joining(", "));
    }
}
