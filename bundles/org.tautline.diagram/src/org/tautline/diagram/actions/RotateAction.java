package org.tautline.diagram.actions;

import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tautline.diagram.dialogs.Form;
import org.tautline.diagram.edits.Reshaping;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.mechanics.Vector3;
import org.tautline.model.edit.AxisTurn;
import org.tautline.model.edit.Shaping;

/** Turns the selection about an axis, or adds copies of it round one. */
public final class RotateAction extends SelectionAction {

    private static final int MOST = 1000;
    private static final String DIRECTIONS = " Supports and loads keep their global directions.";

    private final boolean copies;

    private RotateAction(ToolContext context, String text, String icon, String help, boolean copies) {
        super(context, text, icon, help);
        this.copies = copies;
    }

    static RotateAction inPlace(ToolContext context) {
        return new RotateAction(context, "Rota&te...", "rotate", "Rotate the selection", false);
    }

    static RotateAction repeating(ToolContext context) {
        return new RotateAction(
                context, "Repeat Round an A&xis...", "ring", "Repeat the selection round an axis", true);
    }

    @Override
    void perform(List<EObject> selection) {
        Form form = copies
                ? new Form(
                        context().canvas(),
                        "Repeat Round an Axis",
                        "Adds copies of the selection round an axis. Nodes that meet are joined." + DIRECTIONS)
                : new Form(context().canvas(), "Rotate", "Turns the selection about an axis." + DIRECTIONS);
        Form.Field count = copies ? form.count("Copies", 1, MOST, "How many are added.") : null;
        IntSupplier times = () -> count == null ? 1 : (int) count.number();
        Form.Field angle = form.number(
                copies ? "Angle between them" : "Angle", "", "°", "Anticlockwise, with the axis pointing at you.");
        angle.hint(copies ? "a full circle" : "");
        form.require(() -> angle.number() != 0 || copies && angle.text().isEmpty(), "Give an angle.");
        boolean plane = context().structure().isPlane();
        Form.Field axis =
                form.choice("Axis along", plane ? List.of("Y") : List.of("X", "Y", "Z"), plane ? "Y" : "Z", false, "");
        String unit = context().diagram().lengthUnit();
        Form.Field x = form.number("Through x", "0", unit, "");
        Form.Field y = plane ? null : form.number("Through y", "0", unit, "");
        Form.Field z = form.number("Through z", "0", unit, "");
        Supplier<AxisTurn> step = () -> new AxisTurn(
                Shaping.Axis.valueOf(axis.text()),
                List.of(x.number(), y == null ? 0 : y.number(), z.number()),
                angle.text().isEmpty() ? 360.0 / (times.getAsInt() + 1) : angle.number());
        if (!ask(
                form,
                () -> IntStream.rangeClosed(1, times.getAsInt())
                        .mapToObj(i -> map(step.get().times(i)))
                        .toList())) {
            return;
        }
        if (copies) {
            Reshaping.copy(context().model(), Shaping.repeat(selection, step.get(), times.getAsInt()));
        } else {
            context().model().execute(Shaping.rotate(selection, step.get()));
        }
        showOutcome();
    }

    private static UnaryOperator<Vector3> map(AxisTurn rotation) {
        return place -> {
            double[] turned = rotation.of(place.x(), place.y(), place.z());
            return new Vector3(turned[0], turned[1], turned[2]);
        };
    }
}
