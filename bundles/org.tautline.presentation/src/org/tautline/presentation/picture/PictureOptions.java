package org.tautline.presentation.picture;

import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.scope.MemberScope;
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
 * @param scope the members that scales and labels follow; null for the automatic choice
 */
public record PictureOptions(
        Camera camera,
        double scale,
        Colouring colouring,
        @Nullable SectionForce diagram,
        boolean undeformed,
        boolean reactions,
        @Nullable Remark highlight,
        UnitChoice units,
        @Nullable MemberScope scope) {
    /** With the automatic scope. */
    public PictureOptions(
            Camera camera,
            double scale,
            Colouring colouring,
            @Nullable SectionForce diagram,
            boolean undeformed,
            boolean reactions,
            @Nullable Remark highlight,
            UnitChoice units) {
        this(camera, scale, colouring, diagram, undeformed, reactions, highlight, units, null);
    }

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
        return new PictureOptions(camera, scale, colouring, diagram, undeformed, reactions, highlight, choice, scope);
    }

    public PictureOptions within(MemberScope chosen) {
        return new PictureOptions(camera, scale, colouring, diagram, undeformed, reactions, highlight, units, chosen);
    }

    /** What the members' colours stand for. */
    public enum Colouring {
        NONE,
        /** Of cables, or else of bars, or else of beams. The rest stay grey, so that compression does not use up the scale. */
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
