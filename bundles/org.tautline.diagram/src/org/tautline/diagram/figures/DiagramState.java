package org.tautline.diagram.figures;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.tautline.diagram.geometry.MemberLines;
import org.tautline.diagram.geometry.WorkPlane;
import org.tautline.editor.OpenModel;
import org.tautline.model.LoadCase;
import org.tautline.presentation.view.Viewport;

/**
 * What all figures of one diagram are drawn from.
 *
 * @param layers those that are shown; whoever changes them refreshes the sheet
 * @param hiddenCases the load cases whose loads are not shown
 */
public record DiagramState(
        OpenModel model,
        Viewport viewport,
        WorkPlane plane,
        MemberLines lines,
        Set<Layer> layers,
        Set<LoadCase> hiddenCases,
        Hidden hidden) {

    /** A diagram that shows everything. */
    public static DiagramState of(OpenModel model) {
        Viewport viewport = new Viewport();
        WorkPlane plane = new WorkPlane(viewport, () -> model.structure().isPlane());
        return new DiagramState(
                model, viewport, plane, new MemberLines(), EnumSet.allOf(Layer.class), new HashSet<>(), new Hidden());
    }

    /** The symbol of the model's unit of length. */
    public String lengthUnit() {
        return model.structure().getLengthUnit().getLiteral();
    }

    /** The symbol of the model's unit of force. */
    public String forceUnit() {
        return model.structure().getForceUnit().getLiteral();
    }
}
