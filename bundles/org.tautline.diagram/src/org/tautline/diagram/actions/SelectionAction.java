package org.tautline.diagram.actions;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.tautline.diagram.dialogs.Form;
import org.tautline.diagram.geometry.Places;
import org.tautline.diagram.palette.Icons;
import org.tautline.diagram.tools.Desk;
import org.tautline.diagram.tools.Feedback;
import org.tautline.mechanics.Vector3;

/** An action on the selected nodes and members, which asks for its numbers in a dialog. */
public abstract class SelectionAction extends Action {

    private final Desk desk;

    SelectionAction(Desk desk, String text, String icon, String help) {
        super(text, Icons.of(icon));
        this.desk = desk;
        setToolTipText(help);
    }

    /** Asks, and makes the edit. */
    abstract void perform(List<EObject> selection);

    /** Whether it can do anything with a selection. */
    boolean suits(List<EObject> selection) {
        return !Places.nodesOf(selection).isEmpty();
    }

    final Desk desk() {
        return desk;
    }

    /** Follows the selection. */
    public final void update() {
        setEnabled(suits(desk.model().selection()));
    }

    @Override
    public final void run() {
        desk.complain("");
        desk.attempt(() -> perform(desk.model().selection()));
    }

    /** Shows a dialog, and meanwhile where the copies that it describes would lie. */
    final boolean ask(Form form, Supplier<List<UnaryOperator<Vector3>>> copies) {
        List<EObject> selection = desk.model().selection();
        form.observe(() -> {
            List<UnaryOperator<Vector3>> maps = form.objection().isEmpty() ? copies.get() : List.of();
            desk.sheet().showFeedback(symbols -> Feedback.copies(symbols, selection, maps));
        });
        boolean confirmed = form.ask();
        desk.sheet().eraseFeedback();
        return confirmed;
    }

    /** Widens the view if an edit has put some of the selection out of it. */
    final void showOutcome() {
        desk.keepInView(Places.of(Places.nodesOf(desk.model().selection())));
    }
}
