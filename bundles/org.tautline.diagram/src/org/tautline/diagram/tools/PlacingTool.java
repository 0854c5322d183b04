package org.tautline.diagram.tools;

import java.text.ParseException;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.tautline.diagram.draw.Symbols;
import org.tautline.diagram.geometry.Places;
import org.tautline.diagram.geometry.Snapper;
import org.tautline.diagram.geometry.Spot;
import org.tautline.diagram.geometry.TypedPoint;
import org.tautline.diagram.geometry.WorkPlane;
import org.tautline.diagram.view.Viewport;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;

/** A tool that takes spots: clicked, typed as coordinates, or typed as the name of a node. */
abstract class PlacingTool extends DiagramTool implements Typist {

    private Vector3 latest = Places.NOWHERE;

    PlacingTool(Desk desk) {
        super(desk, SWT.CURSOR_CROSS);
    }

    /** Takes a spot. */
    abstract void place(Spot spot);

    /** The point that is being drawn from, if any. */
    @Nullable
    Vector3 previous() {
        return null;
    }

    /** The depth of a free point: in elevation and side that of the previous one, else that of the work plane. */
    double depth() {
        WorkPlane plane = desk().scene().plane();
        Vector3 from = previous();
        return from != null && plane.normal() != 2 ? from.get(plane.normal()) : plane.depth();
    }

    /** Shows what a click on a spot would do. */
    void preview(Symbols symbols, Spot spot) {
        Feedback.spot(symbols, spot, desk().structure().isPlane(), "");
    }

    final Spot spotUnderPointer() {
        return desk().snapper(getCurrentInput().isShiftKeyDown()).at(pointer(), previous(), depth());
    }

    final void take(Spot spot) {
        latest = spot.place();
        desk().navigator().holdScale();
        desk().sheet().eraseFeedback();
        desk().complain("");
        place(spot);
    }

    @Override
    public void typed(String text) throws ParseException {
        Spot spot = read(text);
        take(spot);
        desk().keepInView(List.of(spot.place()));
        if (isActive() && previous() != null) {
            desk().sheet().showFeedback(symbols -> preview(symbols, spot));
        }
    }

    private Spot read(String text) throws ParseException {
        for (Node node : desk().structure().getNodes()) {
            if (text.strip().equals(node.getId()) && Viewport.isFinite(Places.of(node))) {
                return Spot.of(node);
            }
        }
        Snapper snapper = desk().snapper(true);
        WorkPlane plane = desk().scene().plane();
        Vector3 from = previous();
        Vector3 place = TypedPoint.parse(text, plane).resolve(from == null ? latest : from, plane, depth());
        return snapper.at(plane.admit(place));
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
        Spot spot = spotUnderPointer();
        desk().sheet().showFeedback(symbols -> preview(symbols, spot));
        return true;
    }

    @Override
    protected boolean handleDrag() {
        return handleMove();
    }
}
