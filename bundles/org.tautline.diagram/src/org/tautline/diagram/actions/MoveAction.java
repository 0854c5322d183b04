package org.tautline.diagram.actions;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.tautline.diagram.dialogs.Form;
import org.tautline.diagram.edits.Drafting;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.mechanics.Vector3;

/** Moves the selection by typed distances. */
public final class MoveAction extends SelectionAction {

    public MoveAction(ToolContext context) {
        super(context, "Mo&ve...", "move", "Move the selection");
    }

    @Override
    void perform(List<EObject> selection) {
        Form form = new Form(
                context().canvas(), "Move", "Moves the selection. Members that are joined to it stretch to follow.");
        String unit = context().diagram().lengthUnit();
        Form.Field x = form.number("Along X", "0", unit, "");
        Form.Field y = context().structure().isPlane() ? null : form.number("Along Y", "0", unit, "");
        Form.Field z = form.number("Along Z", "0", unit, "");
        Supplier<Vector3> shift = () -> new Vector3(x.number(), y == null ? 0 : y.number(), z.number());
        form.require(() -> !shift.get().isZero(), "Give a distance.");
        if (ask(form, () -> List.of(shift.get()::plus))) {
            Drafting.move(context().model(), Coordinates.nodesOf(selection), shift.get());
            showOutcome();
        }
    }
}
