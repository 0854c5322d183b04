package org.tautline.diagram.tools;

import java.text.ParseException;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.diagram.geometry.PickedPoint;
import org.tautline.diagram.geometry.Snapper;
import org.tautline.diagram.geometry.TypedPoint;
import org.tautline.diagram.geometry.WorkPlane;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;
import org.tautline.model.meta.Numbers;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Viewport;

/** A tool that takes picked points: clicked, typed as coordinates, or typed as the name of a node. */
abstract class PlacingTool extends DiagramTool implements CoordinateInput {

    /** The cosine of 5°. A typed length that points so near to an axis runs along it. */
    private static final double NEARLY_ALONG = 0.996;

    private Vector3 latest = Coordinates.NOWHERE;

    /** Where the pointer is, if it has moved since the last point was taken. */
    private @Nullable PickedPoint aim;

    PlacingTool(ToolContext context) {
        super(context, SWT.CURSOR_CROSS);
    }

    /** Takes a picked point. */
    abstract void place(PickedPoint picked);

    /** The point that is being drawn from, if any. */
    @Nullable
    Vector3 previous() {
        return null;
    }

    /** The depth of a free point: in elevation and side that of the previous one, else that of the work plane. */
    double depth() {
        WorkPlane plane = context().diagram().plane();
        Vector3 from = previous();
        return from != null && plane.normal() != 2 ? from.get(plane.normal()) : plane.depth();
    }

    /** Shows what a click on a picked point would do. */
    void preview(Symbols symbols, PickedPoint picked) {
        Feedback.markPoint(symbols, picked, context().structure().isPlane(), "");
    }

    final PickedPoint spotUnderPointer() {
        return context().snapper(getCurrentInput().isShiftKeyDown()).at(pointer(), previous(), depth());
    }

    final void take(PickedPoint picked) {
        latest = picked.place();
        aim = null;
        context().navigator().holdScale();
        context().sheet().eraseFeedback();
        context().showError("");
        place(picked);
    }

    @Override
    public void typed(String text) throws ParseException {
        PickedPoint picked = read(text);
        take(picked);
        context().keepInView(List.of(picked.place()));
        if (isActive() && previous() != null) {
            context().sheet().showFeedback(symbols -> preview(symbols, picked));
        }
    }

    private PickedPoint read(String text) throws ParseException {
        for (Node node : context().structure().getNodes()) {
            if (text.strip().equals(node.getId()) && Viewport.isFinite(Coordinates.of(node))) {
                if (aim != null
                        && previous() != null
                        && Numbers.parseTyped(text).isPresent()) {
                    throw new ParseException(
                            text.strip()
                                    + " is also the id of a node. Click that node, or type the length with its unit.",
                            0);
                }
                return PickedPoint.of(node);
            }
        }
        if (Character.isLetter(text.strip().charAt(0))) {
            throw SectionChoice.unknown(text);
        }
        Snapper snapper = context().snapper(true);
        WorkPlane plane = context().diagram().plane();
        Vector3 from = previous();
        if (from != null && TypedPoint.isLength(text)) {
            double length = TypedPoint.number(text, context().diagram().lengthUnit());
            return snapper.at(plane.requireInPlane(
                    WorkPlane.tidy(from.plus(direction(from).times(length)))));
        }
        Vector3 place = TypedPoint.parse(text, plane, context().diagram().lengthUnit())
                .resolve(from == null ? latest : from, plane, depth());
        return snapper.at(plane.requireInPlane(place));
    }

    /** The way that the pointer shows. */
    private Vector3 direction(Vector3 from) throws ParseException {
        PickedPoint target = aim;
        if (target == null || target.place().equals(from)) {
            throw new ParseException(
                    "Point the way with the mouse before you type a length, or type @length<angle.", 0);
        }
        Vector3 direction = target.place().minus(from).unit();
        for (int axis = 0; axis < 3 && target.node() == null; axis++) {
            if (Math.abs(direction.get(axis)) > NEARLY_ALONG) {
                return Vector3.axis(axis).times(Math.signum(direction.get(axis)));
            }
        }
        return direction;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        if (button == 1) {
            take(spotUnderPointer());
        }
        return true;
    }

    @Override
    protected boolean handleMove() {
        PickedPoint picked = spotUnderPointer();
        aim = picked;
        context().sheet().showFeedback(symbols -> preview(symbols, picked));
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }
}
