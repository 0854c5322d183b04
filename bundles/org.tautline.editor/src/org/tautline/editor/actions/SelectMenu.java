package org.tautline.editor.actions;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.tautline.editor.Commands;
import org.tautline.editor.OpenModel;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Group;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.edit.Edits;
import org.tautline.model.edit.Groups;
import org.tautline.model.edit.Labels;
import org.tautline.model.edit.Search;
import org.tautline.model.meta.Names;

/** Selects parts of a large model by group, type, section, level or id, and keeps selections as groups. */
public final class SelectMenu {

    private final OpenModel model;
    private final Structure structure;

    SelectMenu(OpenModel model) {
        this.model = model;
        structure = model.structure();
    }

    /** Asks for ids, and goes to what they name. */
    public static void find(OpenModel model) {
        search(model, "Find by Id", "Type one or more ids. * stands for any text, as in stay*.", Search::byId)
                .ifPresent(model::reveal);
    }

    MenuManager selecting() {
        MenuManager menu = new MenuManager("S&elect", "select");
        menu.add(choices("By &Group", structure.getGroups(), Labels::text, Groups::contents));
        Map<EClass, List<EObject>> byType = Stream.<List<? extends EObject>>of(
                        structure.getNodes(), structure.getSupports(), structure.getMembers())
                .<EObject>flatMap(List::stream)
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()));
        menu.add(choices("By &Type", byType.keySet(), Names::label, type -> byType.getOrDefault(type, List.of())));
        menu.add(choices(
                "By &Section",
                structure.getSections(),
                Names::id,
                section -> structure.getMembers().stream()
                        .filter(member -> member.getSection() == section)
                        .toList()));
        menu.add(Actions.of(
                "By &Level...",
                null,
                () -> search(
                                model,
                                "Select by Level",
                                "Type a height z in "
                                        + structure.getLengthUnit().getLiteral() + ", or a range such as 10 to 20.",
                                Search::byLevel)
                        .ifPresent(this::select)));
        menu.add(Actions.of("By &Id...", null, () -> find(model)));
        return menu;
    }

    MenuManager grouping() {
        MenuManager menu = new MenuManager("&Groups", Icons.descriptor(Literals.GROUP), "groups");
        List<EObject> parts = Groups.opened(model.selection()).stream()
                .filter(object -> object instanceof Node || object instanceof Member)
                .toList();
        if (parts.isEmpty()) {
            menu.add(Actions.hint("Select nodes or members first"));
            return menu;
        }
        menu.add(Actions.of("&New Group of the Selection...", null, () -> newGroup(parts)));
        MenuManager add = new MenuManager("&Add the Selection To");
        MenuManager remove = new MenuManager("&Take the Selection Out Of");
        for (Group group : structure.getGroups()) {
            String name = Actions.literal(Labels.text(group));
            add.add(Actions.of(name, null, () -> Commands.run(model, () -> Groups.add(group, parts))));
            remove.add(Actions.of(name, null, () -> Commands.run(model, () -> Groups.remove(group, parts))));
        }
        menu.add(add);
        menu.add(remove);
        return menu;
    }

    private void newGroup(List<EObject> parts) {
        InputDialog dialog = new InputDialog(
                model.editor().getSite().getShell(), "New Group", "Name", Groups.freshName(structure), name -> {
                    boolean taken = structure.getGroups().stream()
                            .anyMatch(group -> name.strip().equals(group.getName()));
                    return name.isBlank() ? "Type a name." : taken ? "There is a group of that name." : null;
                });
        if (dialog.open() == Window.OK) {
            Commands.run(
                    model,
                    () -> Edits.add(
                            structure, List.of(Groups.of(dialog.getValue().strip(), parts))));
        }
    }

    private <T> IContributionItem choices(
            String title, Collection<T> keys, Function<T, String> name, Function<T, List<? extends EObject>> objects) {
        if (keys.isEmpty()) {
            return new ActionContributionItem(Actions.hint(title));
        }
        MenuManager menu = new MenuManager(title);
        keys.forEach(
                key -> menu.add(Actions.of(Actions.literal(name.apply(key)), null, () -> select(objects.apply(key)))));
        return menu;
    }

    private void select(List<? extends EObject> objects) {
        model.select(objects, null);
        model.reveal(objects);
        Commands.tell(model, Widgets.count(objects.size(), "item") + " selected.");
    }

    private static Optional<List<EObject>> search(
            OpenModel model, String title, String question, BiFunction<Structure, String, List<EObject>> search) {
        InputDialog dialog = new InputDialog(model.editor().getSite().getShell(), title, question, "", text -> {
            try {
                search.apply(model.structure(), text);
                return null;
            } catch (EditRefusedException nothing) {
                return nothing.getMessage();
            }
        });
        // The dialog judges its text only once it has been typed in.
        return dialog.open() == Window.OK && !dialog.getValue().isBlank()
                ? Optional.of(search.apply(model.structure(), dialog.getValue()))
                : Optional.empty();
    }
}
