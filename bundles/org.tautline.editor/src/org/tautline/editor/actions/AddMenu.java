package org.tautline.editor.actions;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.tautline.editor.Commands;
import org.tautline.editor.OpenModel;
import org.tautline.editor.editing.EditedModel;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Icons;
import org.tautline.model.LoadCase;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.edit.Edits;
import org.tautline.model.edit.Templates;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

/** The items that add objects. A new object takes its nodes or members from the selection. */
public final class AddMenu {

    private AddMenu() {}

    /** Offers first what goes into the selected object or beside it, then everything that a structure holds. */
    public static void fill(IMenuManager menu, EditedModel model) {
        Set<EClass> nearby = new LinkedHashSet<>();
        for (EObject holder = near(model); holder.eContainer() != null; holder = holder.eContainer()) {
            if (!(holder instanceof LoadCase)) {
                nearby.addAll(Edits.childTypes(holder));
            }
        }
        nearby.forEach(type -> menu.add(action(model, type)));
        menu.add(new Separator());
        for (EClass kind : List.of(
                Literals.NODE,
                Literals.SUPPORT,
                Literals.MEMBER,
                Literals.SECTION,
                Literals.MATERIAL,
                Literals.LOAD_CASE,
                Literals.LOAD,
                Literals.ANALYSIS,
                Literals.GROUP,
                Literals.GROUND)) {
            List<EClass> types = Types.concrete(kind);
            IMenuManager target = types.size() == 1
                    ? menu
                    : new MenuManager(Names.label(kind), Icons.descriptor(kind), kind.getName());
            types.forEach(type -> target.add(action(model, type)));
            if (target != menu) {
                menu.add(target);
            }
        }
    }

    /** The action that adds an object of a class. */
    public static IAction action(EditedModel model, EClass type) {
        return Actions.of(Names.label(type), Icons.descriptor(type), () -> add(model, type));
    }

    /** Adds an object of a class, or one for each selected object if it can name only one, as a support does. */
    public static void add(EditedModel model, EClass type) {
        List<EObject> added = Commands.run(model, () -> Edits.add(near(model), create(model, type)));
        if (added.isEmpty()) {
            return;
        }
        IWorkbenchPage workbench = model.editor().getSite().getPage();
        if (workbench.isPartVisible(workbench.findView(IPageLayout.ID_OUTLINE))) {
            // Stay on this page: if it cannot show the new object, the outline does.
            model.select(added, null);
            model.editor().page().ifPresent(page -> page.reveal(added));
        } else {
            model.reveal(added);
        }
    }

    private static List<EObject> create(OpenModel model, EClass type) {
        List<EObject> selection = model.selection();
        boolean onSubjects = Literals.SUPPORT.isSuperTypeOf(type) || Literals.LOAD.isSuperTypeOf(type);
        for (EReference reference : type.getEAllReferences()) {
            List<EObject> subjects =
                    selection.stream().filter(reference.getEType()::isInstance).toList();
            if (onSubjects && !reference.isMany() && subjects.size() > 1) {
                return subjects.stream()
                        .map(subject -> Templates.create(model.structure(), type, List.of(subject)))
                        .toList();
            }
        }
        return List.of(Templates.create(model.structure(), type, selection));
    }

    private static EObject near(OpenModel model) {
        return model.selection().isEmpty()
                ? model.structure()
                : model.selection().get(0);
    }
}
