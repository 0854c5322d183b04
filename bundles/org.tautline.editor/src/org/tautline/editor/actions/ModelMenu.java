package org.tautline.editor.actions;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.tautline.editor.Commands;
import org.tautline.editor.OpenModel;
import org.tautline.editor.editing.EditedModel;
import org.tautline.editor.sections.SectionPicker;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Icons;
import org.tautline.model.Analysis;
import org.tautline.model.Combination;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Part;
import org.tautline.model.Section;
import org.tautline.model.Stage;
import org.tautline.model.TautlinePackage;
import org.tautline.model.edit.Edits;
import org.tautline.model.edit.Profiles;
import org.tautline.model.edit.QuickFixes;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

/** The Model menu: what can be done with the selection. The context menu starts with the same items. */
public final class ModelMenu extends CompoundContributionItem {

    private static final int MOST_PROBLEMS = 4;

    @Override
    protected IContributionItem[] getContributionItems() {
        IEditorPart editor = PlatformUI.getWorkbench()
                .getActiveWorkbenchWindow()
                .getActivePage()
                .getActiveEditor();
        MenuManager menu = new MenuManager();
        if (editor != null && editor.getAdapter(OpenModel.class) instanceof EditedModel model) {
            fill(menu, model);
            menu.add(Actions.of("Name and &Units", Icons.descriptor(TautlinePackage.Literals.STRUCTURE), () -> {
                model.select(List.of(), null);
                model.editor().showProperties(TautlinePackage.Literals.STRUCTURE__NAME);
            }));
        } else {
            menu.add(Actions.hint("No model is open"));
        }
        return menu.getItems();
    }

    static void fill(IMenuManager menu, EditedModel model) {
        MenuManager add = new MenuManager("&Add", Icons.descriptor("add"), "add");
        AddMenu.fill(add, model);
        menu.add(add);
        menu.add(new SelectMenu(model).selecting());
        menu.add(new SelectMenu(model).grouping());
        List<Member> members = Commands.only(Member.class, model.selection());
        if (!members.isEmpty()) {
            MenuManager types = new MenuManager("Change T&ype", "types");
            for (EClass type : Types.members()) {
                types.add(Actions.of(
                        Names.label(type), Icons.descriptor(type), () -> Commands.changeType(model, members, type)));
            }
            menu.add(types);
            menu.add(sections(model, members));
        }
        menu.add(new ShapeShortcuts(model).menu());
        menu.add(new StageShortcuts(model).menu());
        menu.add(CombinationsDialog.menu(model));
        MenuManager fixes = new MenuManager("&Quick Fix", Icons.descriptor("fix"), "fixes");
        model.selection().stream()
                .flatMap(object -> model.problems().of(object).stream())
                .limit(MOST_PROBLEMS)
                .flatMap(problem -> QuickFixes.of(problem).stream())
                .forEach(fix -> fixes.add(
                        Actions.of(Actions.literal(fix.label()), null, () -> Commands.run(model, fix.command()))));
        if (!fixes.isEmpty()) {
            menu.add(fixes);
        }
        if (canMove(model, -1)) {
            menu.add(Actions.of("Move Up", Icons.descriptor("up"), () -> move(model, -1)));
        }
        if (canMove(model, 1)) {
            menu.add(Actions.of("Move Down", Icons.descriptor("down"), () -> move(model, 1)));
        }
    }

    private static MenuManager sections(OpenModel model, List<Member> members) {
        MenuManager menu = new MenuManager("Change Sectio&n", "sections");
        for (Section section : model.structure().getSections()) {
            menu.add(Actions.of(
                    Actions.literal(Names.id(section)),
                    null,
                    () -> Commands.run(model, () -> Profiles.assign(members, section))));
        }
        menu.add(new Separator());
        menu.add(Actions.of(
                "From the &Catalogue...",
                null,
                () -> SectionPicker.choose(model.editor().getSite().getShell(), model.structure())
                        .ifPresent(section -> Commands.run(model, () -> Profiles.assign(members, section)))));
        return menu;
    }

    /** Whether one object is selected whose place in its list matters, and there is a place one step from it. */
    public static boolean canMove(OpenModel model, int step) {
        if (model.selection().size() != 1) {
            return false;
        }
        EObject object = model.selection().get(0);
        if (!(object instanceof Stage
                || object instanceof Analysis
                || object instanceof Combination
                || object instanceof Part
                || object instanceof LoadCase)) {
            return false;
        }
        int place = siblings(object).indexOf(object) + step;
        return place >= 0 && place < siblings(object).size();
    }

    /** Moves the selected object one step along its list. */
    public static void move(OpenModel model, int step) {
        EObject object = model.selection().get(0);
        Commands.run(model, () -> Edits.move(object, siblings(object).indexOf(object) + step));
    }

    private static List<?> siblings(EObject object) {
        return Features.values(object.eContainer(), object.eContainmentFeature());
    }
}
