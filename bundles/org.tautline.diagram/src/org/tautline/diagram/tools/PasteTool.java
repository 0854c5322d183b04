package org.tautline.diagram.tools;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.tautline.diagram.draw.Symbols;
import org.tautline.diagram.edits.Reshaping;
import org.tautline.diagram.geometry.Places;
import org.tautline.diagram.geometry.Spot;
import org.tautline.diagram.geometry.WorkPlane;
import org.tautline.diagram.view.Viewport;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.edit.Clip;
import org.tautline.model.meta.Units;

/** Carries what was copied on the pointer, by its lowest node, and pastes it at a spot, joined to what it meets. */
public final class PasteTool extends PlacingTool {

    private final Clip clip;
    private final double lengthFactor;
    private final Vector3 grip;

    private PasteTool(Desk desk, Clip clip, Vector3 lowest) {
        super(desk);
        this.clip = clip;
        lengthFactor = clip.units().metres() / Units.of(desk.structure()).metres();
        grip = WorkPlane.tidy(lowest.times(lengthFactor));
    }

    /** Empty for a clip with no node to carry it by. */
    public static Optional<PasteTool> of(Desk desk, Clip clip) {
        return clip.objects().stream()
                .filter(Node.class::isInstance)
                .map(node -> Places.of((Node) node))
                .filter(Viewport::isFinite)
                .min(Comparator.comparingDouble(Vector3::z).thenComparingDouble(Vector3::x))
                .map(lowest -> new PasteTool(desk, clip, lowest));
    }

    @Override
    String prompt() {
        return "Click where the copy belongs, or type @dx dy dz. Enter pastes it where it was.";
    }

    @Override
    @Nullable
    Vector3 previous() {
        return grip;
    }

    @Override
    double depth() {
        return grip.get(desk().scene().plane().normal());
    }

    @Override
    void preview(Symbols symbols, Spot spot) {
        Vector3 by = spot.place().minus(grip);
        Feedback.copies(
                symbols,
                clip.objects(),
                List.of(place -> place.times(lengthFactor).plus(by)));
        super.preview(symbols, new Spot(spot.place(), spot.node(), null));
    }

    @Override
    void place(Spot spot) {
        Vector3 by = WorkPlane.tidy(spot.place().minus(grip));
        escape();
        Structure structure = desk().structure();
        desk().attempt(() -> Reshaping.copy(
                desk().model(),
                by.isZero() ? clip.paste(structure) : clip.pasteJoined(structure, by.x(), by.y(), by.z())));
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.CR) {
            take(Spot.free(grip));
        }
        return super.handleKeyDown(event);
    }
}
