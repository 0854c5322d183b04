package org.tautline.editor.actions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.tautline.editor.Commands;
import org.tautline.editor.Editors;
import org.tautline.editor.ModelClipboard;
import org.tautline.editor.OpenModel;
import org.tautline.editor.editing.EditedModel;
import org.tautline.editor.editing.ModelHost;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Icons;
import org.tautline.model.TautlinePackage;
import org.tautline.model.edit.Clip;
import org.tautline.model.meta.Features;

/** The Edit menu's actions for one editor, and its context menu. */
public final class EditActions {

    private final EditedModel model;
    private final Map<String, IAction> actions = new LinkedHashMap<>();

    /** Makes the actions on a model's selection. */
    public EditActions(EditedModel model) {
        this.model = model;
        add(ActionFactory.UNDO, "&Undo", ISharedImages.IMG_TOOL_UNDO, null, () -> undoOrRedo(true));
        add(ActionFactory.REDO, "&Redo", ISharedImages.IMG_TOOL_REDO, null, () -> undoOrRedo(false));
        add(ActionFactory.CUT, "Cu&t", ISharedImages.IMG_TOOL_CUT, Text::cut, () -> {
            copy();
            delete();
        });
        add(ActionFactory.COPY, "&Copy", ISharedImages.IMG_TOOL_COPY, Text::copy, this::copy);
        add(ActionFactory.PASTE, "&Paste", ISharedImages.IMG_TOOL_PASTE, Text::paste, this::paste);
        add(ActionFactory.DELETE, "&Delete", ISharedImages.IMG_TOOL_DELETE, EditActions::deleteText, this::delete);
        add(ActionFactory.SELECT_ALL, "Select &All", null, Text::selectAll, this::selectAll);
        add(ActionFactory.RENAME, "Re&name", null, null, this::rename);
        add(ActionFactory.FIND, "&Find", null, null, () -> {
            model.editor().showPage(Editors.TREE_PAGE);
            pageAction(ActionFactory.FIND).ifPresent(IAction::run);
        });
        add(ActionFactory.REVERT, "Re&vert", null, null, model.editor()::revert);
    }

    /**
     * An action acts on the text field that has the focus; failing that, it runs the page's version, or else {@code
     * code}.
     */
    private void add(
            ActionFactory kind, String text, @Nullable String icon, @Nullable Consumer<Text> onText, Runnable code) {
        IAction action = Actions.of(text, icon == null ? null : Icons.shared(icon), () -> {
            if (onText != null && Display.getCurrent().getFocusControl() instanceof Text field) {
                onText.accept(field);
            } else if (model.isLoaded()) {
                ofPage(kind).ifPresentOrElse(IAction::run, code);
            }
        });
        action.setActionDefinitionId(kind.getCommandId());
        actions.put(kind.getId(), action);
    }

    private Optional<IAction> ofPage(ActionFactory kind) {
        ModelHost editor = model.editor();
        boolean inOutline = editor.getSite().getPage().getActivePart() instanceof ContentOutline;
        return inOutline ? Optional.empty() : pageAction(kind);
    }

    private Optional<IAction> pageAction(ActionFactory kind) {
        return model.editor().page().flatMap(page -> Optional.<IAction>ofNullable(page.action(kind.getId())));
    }

    /** The actions of a model's editor. */
    public static EditActions of(OpenModel model) {
        return model.editor().getAdapter(EditActions.class);
    }

    /** One of the actions. */
    public IAction get(ActionFactory kind) {
        return actions.get(kind.getId());
    }

    /** Makes all the actions those of the Edit menu while a part is active. */
    public void install(IActionBars bars) {
        actions.forEach(bars::setGlobalActionHandler);
        update();
    }

    /** Follows the undo history. */
    public void update() {
        CommandStack stack = model.domain().getCommandStack();
        label(get(ActionFactory.UNDO), "&Undo", stack.getUndoCommand(), stack.canUndo() || model.isTyping());
        label(get(ActionFactory.REDO), "&Redo", stack.getRedoCommand(), stack.canRedo());
        get(ActionFactory.REVERT).setEnabled(model.editor().isDirty());
    }

    private static void label(IAction action, String verb, @Nullable Command command, boolean enabled) {
        action.setText(command == null ? verb : verb + " " + Actions.literal(command.getLabel()));
        action.setToolTipText(LegacyActionTools.removeMnemonics(action.getText()));
        action.setEnabled(enabled);
    }

    private void undoOrRedo(boolean back) {
        CommandStack stack = model.domain().getCommandStack();
        Command last = stack.getUndoCommand();
        boolean typing = model.isTyping();
        model.commitTyping();
        if (!back) {
            stack.redo();
        } else if (!typing || stack.getUndoCommand() != last) {
            stack.undo();
        }
    }

    private static void deleteText(Text field) {
        if (field.getSelectionCount() == 0) {
            field.setSelection(field.getCaretPosition(), field.getCaretPosition() + 1);
        }
        field.insert("");
    }

    private void copy() {
        if (!model.selection().isEmpty()) {
            ModelClipboard.set(Clip.copy(model.selection()));
        }
    }

    private void paste() {
        ModelClipboard.get().ifPresent(copied -> Commands.runAndReveal(model, () -> copied.paste(firstSelected())));
    }

    /** The structure, if nothing is selected. */
    private EObject firstSelected() {
        return model.selection().isEmpty()
                ? model.structure()
                : model.selection().get(0);
    }

    /** Deletes the selected objects. */
    public void delete() {
        List<EObject> deletable = model.selection().stream()
                .filter(object -> object.eContainer() != null)
                .toList();
        if (!deletable.isEmpty()) {
            Commands.delete(model, deletable);
        }
    }

    /** Selects everything beside the first selected object, or else all nodes and members. */
    private void selectAll() {
        EObject first = firstSelected();
        if (first.eContainer() == null) {
            model.select(
                    Stream.concat(model.structure().getNodes().stream(), model.structure().getMembers().stream())
                            .toList(),
                    null);
        } else {
            model.select(Features.targets(first.eContainer(), first.eContainmentFeature()), null);
        }
    }

    private void rename() {
        EObject first = firstSelected();
        EStructuralFeature name = first.eClass().getEStructuralFeature("name");
        model.editor().showProperties(name != null ? name : TautlinePackage.Literals.IDENTIFIED__ID);
    }

    /** See {@link OpenModel#fillContextMenu}. */
    public void fillContextMenu(IMenuManager menu) {
        ModelMenu.fill(menu, model);
        menu.add(new Separator(OpenModel.PAGE_GROUP));
        menu.add(new Separator("history"));
        menu.add(get(ActionFactory.UNDO));
        menu.add(get(ActionFactory.REDO));
        menu.add(new Separator("clipboard"));
        boolean any = model.selection().stream().anyMatch(object -> object.eContainer() != null);
        for (ActionFactory kind : any
                ? List.of(ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE, ActionFactory.DELETE)
                : List.of(ActionFactory.PASTE)) {
            menu.add(get(kind));
        }
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        menu.add(new Separator("properties"));
        menu.add(Actions.of("Pr&operties", Icons.descriptor("properties"), model::showProperties));
    }

    /** Gives a control the context menu, with some actions of its own, open to other bundles' contributions. */
    public void attachContextMenu(Control control, Consumer<IMenuManager> own) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> {
            fillContextMenu(menu);
            own.accept(menu);
        });
        control.setMenu(manager.createContextMenu(control));
        IEditorSite site = model.editor().getEditorSite();
        site.registerContextMenu("org.tautline.editor.context", manager, site.getSelectionProvider(), false);
    }
}
