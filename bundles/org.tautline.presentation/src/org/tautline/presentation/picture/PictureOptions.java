package org.tautline.presentation.picture;

import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.units.UnitChoice;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;

/**
 * What the picture of a state shows.
 *
 * @param scale the factor on the displacements
 * @param diagram the section force to draw along the beams, if any
 * @param highlight the cause of a failure, or a warning, whose nodes and members are to stand out
 */
public record PictureOptions(
        Camera camera,
        double scale,
        Colouring colouring,
        @Nullable SectionForce diagram,
        boolean undeformed,
        boolean reactions,
        @Nullable Remark highlight,
        UnitChoice units) {
    /** With the units that suit the model. */
    public PictureOptions(
            Camera camera,
            double scale,
            Colouring colouring,
            @Nullable SectionForce diagram,
            boolean undeformed,
            boolean reactions,
            @Nullable Remark highlight) {
        this(camera, scale, colouring, diagram, undeformed, reactions, highlight, UnitChoice.AUTOMATIC);
    }

    public PictureOptions in(UnitChoice choice) {
        return new PictureOptions(camera, scale, colouring, diagram, undeformed, reactions, highlight, choice);
    }

    /** What the members' colours stand for. */
    public enum Colouring {
        NONE,
        /** Of cables and bars. Beams stay grey, so that their compression does not use up the scale. */
        TENSION,
        STRESS,
        UTILISATION
    }

    /** A good first look at a state. */
    public static PictureOptions defaultFor(Drawing drawing, State state, @Nullable Remark highlight) {
        double scale = highlight == null
                ? DeformedShape.suitableScale(drawing, state)
                : DeformedShape.scaleOfFailure(drawing, state);
        return new PictureOptions(Camera.defaultFor(drawing), scale, Colouring.TENSION, null, true, true, highlight);
    }
}
