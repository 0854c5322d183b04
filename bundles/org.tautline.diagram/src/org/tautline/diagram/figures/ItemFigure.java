package org.tautline.diagram.figures;

import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.symbol.SymbolLayout;
import org.tautline.presentation.view.Pixel;

/**
 * The figure of one item. It has no bounds of its own, since keeping ten thousand up to date would make every pan slow:
 * the sheet paints it and finds it by its strokes, which are worked out when they are first needed.
 */
public abstract class ItemFigure extends Figure {

    private final DiagramState diagram;
    private final EObject item;
    private @Nullable List<List<Pixel>> strokes;
    private boolean selected;
    private Runnable selectionListener = () -> {};

    ItemFigure(DiagramState diagram, EObject item) {
        this.diagram = diagram;
        this.item = item;
    }

    /** The lines on the screen that stand for the item; a line may be a single point. None if it is not shown. */
    abstract List<List<Pixel>> trace();

    /** Draws it and asks for its labels. */
    abstract void draw(SymbolLayout layout, int colour);

    /** Its colour when it is not selected and has no error. */
    abstract int colour(Theme theme);

    /**
     * How near, in pixels, the pointer must come to a stroke. Where several figures are near, a greater reach is
     * preferred.
     */
    abstract double reach();

    final DiagramState diagram() {
        return diagram;
    }

    public final EObject item() {
        return item;
    }

    public final List<List<Pixel>> strokes() {
        List<List<Pixel>> known = strokes;
        if (known == null) {
            known = isHidden() ? List.of() : trace();
            strokes = known;
        }
        return known;
    }

    private boolean isHidden() {
        Hidden hidden = diagram.hidden();
        if (item instanceof Node || item instanceof Member) {
            return hidden.contains(item);
        }
        return !item.eCrossReferences().isEmpty()
                && item.eCrossReferences().stream().allMatch(hidden::contains);
    }

    /** Forgets the strokes, after the model or the viewport has changed. */
    final void forget() {
        strokes = null;
    }

    final boolean isSelected() {
        return selected;
    }

    /** Sets what runs when the figure is selected or ceases to be. */
    final void onSelectionChange(Runnable listener) {
        selectionListener = listener;
    }

    public final void setSelected(boolean isSelected) {
        if (selected != isSelected) {
            selected = isSelected;
            selectionListener.run();
        }
    }

    /** The distance from a pixel to the nearest stroke. */
    final double distance(Pixel pixel) {
        double least = Double.POSITIVE_INFINITY;
        for (List<Pixel> stroke : strokes()) {
            for (int i = 0; i < stroke.size(); i++) {
                double distance = pixel.distance(stroke.get(Math.max(0, i - 1)), stroke.get(i));
                least = distance < least ? distance : least;
            }
        }
        return least;
    }

    /** Whether all of it lies in a box. */
    final boolean isWithin(Rectangle box) {
        return !strokes().isEmpty()
                && strokes().stream()
                        .flatMap(List::stream)
                        .allMatch(point -> point.x() >= box.x
                                && point.x() <= box.right()
                                && point.y() >= box.y
                                && point.y() <= box.bottom());
    }

    final void paint(SymbolLayout layout) {
        if (!strokes().isEmpty()) {
            Theme theme = layout.theme();
            draw(layout, selected ? theme.selection() : severity() == IStatus.ERROR ? theme.error() : colour(theme));
        }
    }

    final void paintProblem(SymbolLayout layout) {
        int severity = severity();
        if (severity >= IStatus.WARNING && !strokes().isEmpty()) {
            Pixel at = Pixel.middle(strokes().get(0)).plus(-12, -11);
            if (layout.claim(severity, at)) {
                layout.symbols().badge(at, severity == IStatus.ERROR);
                layout.avoid(at, 8);
            }
        }
    }

    private int severity() {
        return diagram.model().problems().severity(item);
    }
}
