package org.tautline.diagram.actions;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.tautline.diagram.dialogs.Form;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.diagram.palette.DiagramIcons;
import org.tautline.diagram.tools.Feedback;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.mechanics.Vector3;
import org.tautline.model.edit.Groups;

/** An action on the selected nodes and members, which asks for its numbers in a dialog. */
public abstract class SelectionAction extends Action {

    private final ToolContext context;

    SelectionAction(ToolContext context, String text, String icon, String help) {
        super(text, DiagramIcons.of(icon));
        this.context = context;
        setToolTipText(help);
    }

    /** Asks for the numbers in a dialog, and makes the edit. */
    abstract void perform(List<EObject> selection);

    /** Whether it can do anything with a selection. */
    boolean suits(List<EObject> selection) {
        return !Coordinates.nodesOf(selection).isEmpty();
    }

    final ToolContext context() {
        return context;
    }

    private List<EObject> selection() {
        return Groups.opened(context.model().selection());
    }

    /** Enables the action if it suits the selection. */
    public final void update() {
        setEnabled(suits(selection()));
    }

    @Override
    public final void run() {
        context.showError("");
        context.attempt(() -> perform(selection()));
    }

    /** Shows a dialog, and meanwhile where the copies that it describes would lie. */
    final boolean ask(Form form, Supplier<List<UnaryOperator<Vector3>>> copies) {
        List<EObject> selection = selection();
        form.observe(() -> {
            List<UnaryOperator<Vector3>> maps = form.firstError().isEmpty() ? copies.get() : List.of();
            context.sheet().showFeedback(symbols -> Feedback.copies(symbols, selection, maps));
        });
        boolean confirmed = form.ask();
        context.sheet().eraseFeedback();
        return confirmed;
    }

    /** Widens the view if an edit has put some of the selection out of it. */
    final void showOutcome() {
        context.keepInView(Coordinates.of(Coordinates.nodesOf(selection())));
    }
}
