package org.tautline.diagram.actions;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.editor.widgets.Actions;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.edit.Groups;

/** Puts parts of a large model out of sight, and brings them back. */
public final class HideActions {

    private final ToolContext context;

    public HideActions(ToolContext context) {
        this.context = context;
    }

    void fill(IMenuManager menu) {
        IAction hide = Actions.of("&Hide the Selection\tH", null, this::hide);
        IAction isolate = Actions.of("&Isolate the Selection\tI", null, this::isolate);
        IAction all = Actions.of("Show &All\tU", null, this::showAll);
        hide.setEnabled(!selected().isEmpty());
        isolate.setEnabled(hide.isEnabled());
        all.setEnabled(context.diagram().hidden().count(context.structure()) > 0);
        List.of(hide, isolate, all).forEach(menu::add);
    }

    /** Does what a letter stands for, if anything. */
    public void press(char key) {
        switch (key) {
            case 'h' -> hide();
            case 'i' -> isolate();
            case 'u' -> showAll();
            default -> {}
        }
    }

    private List<EObject> selected() {
        return Groups.opened(context.model().selection()).stream()
                .filter(item -> item instanceof Node || item instanceof Member)
                .toList();
    }

    private void hide() {
        context.diagram().hidden().hide(context.structure(), selected());
        // What cannot be seen must not be deleted or moved by the next key.
        context.model().select(List.of(), null);
        context.sheet().refresh();
    }

    private void isolate() {
        if (!selected().isEmpty()) {
            context.diagram().hidden().isolate(context.structure(), selected());
            context.sheet().refresh();
        }
    }

    private void showAll() {
        context.diagram().hidden().showAll();
        context.sheet().refresh();
    }
}
