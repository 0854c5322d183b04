package org.tautline.diagram.actions;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tautline.diagram.dialogs.Form;
import org.tautline.diagram.edits.Reshaping;
import org.tautline.diagram.geometry.WorkPlane;
import org.tautline.diagram.tools.Desk;
import org.tautline.model.edit.Shaping;

/** Adds the mirror image of the selection. */
public final class MirrorAction extends SelectionAction {

    public MirrorAction(Desk desk) {
        super(desk, "&Mirror...", "mirror", "Add the mirror image of the selection");
    }

    @Override
    void perform(List<EObject> selection) {
        Form form = new Form(
                desk().canvas(),
                "Mirror",
                "Adds the mirror image of the selection, with its supports. Nodes that meet are joined.");
        List<String> axes = desk().structure().isPlane() ? List.of("X", "Z") : List.of("X", "Y", "Z");
        String across = desk().scene().plane().across() == 1 && axes.contains("Y") ? "Y" : "X";
        Form.Field axis =
                form.choice("Reverse the axis", axes, across, false, "The mirror stands square to this axis.");
        Form.Field at =
                form.number("Mirror at", "0", desk().scene().lengthUnit(), "Where the mirror crosses that axis.");
        boolean confirmed = ask(form, () -> {
            int index = Shaping.Axis.valueOf(axis.text()).ordinal();
            return List.of(place -> WorkPlane.with(place, index, 2 * at.number() - place.get(index)));
        });
        if (confirmed) {
            Reshaping.copy(desk().model(), Shaping.mirror(selection, Shaping.Axis.valueOf(axis.text()), at.number()));
            showOutcome();
        }
    }
}
