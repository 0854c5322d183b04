package org.tautline.diagram.figures;

import java.util.List;
import org.eclipse.swt.graphics.RGB;
import org.tautline.diagram.draw.Theme;
import org.tautline.diagram.geometry.Places;
import org.tautline.diagram.view.Pixel;
import org.tautline.diagram.view.Viewport;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;

/** A node: a dot with its name. */
public final class NodeFigure extends ItemFigure {

    private final Node node;

    public NodeFigure(Scene scene, Node node) {
        super(scene, node);
        this.node = node;
    }

    @Override
    List<List<Pixel>> trace() {
        Vector3 place = Places.of(node);
        return Viewport.isFinite(place) ? List.of(List.of(scene().viewport().pixel(place))) : List.of();
    }

    @Override
    void draw(Painting painting, RGB colour) {
        Pixel at = strokes().get(0).get(0);
        if (painting.isCrowded() && !isSelected() || !painting.claim(NodeFigure.class, at)) {
            return;
        }
        if (isSelected()) {
            painting.pen().style(painting.theme().background(), 1);
            painting.pen().circle(at, 5.5, colour);
        } else {
            painting.symbols().node(at, colour);
        }
        painting.avoid(at, 3);
        if (scene().layers().contains(Layer.NODE_LABELS)) {
            painting.label(
                    node.getId(), at, colour, isSelected() ? Painting.Urgency.SELECTED_NODE : Painting.Urgency.NODE);
        }
    }

    @Override
    RGB colour(Theme theme) {
        return theme.ink();
    }

    @Override
    double reach() {
        return 12;
    }
}
