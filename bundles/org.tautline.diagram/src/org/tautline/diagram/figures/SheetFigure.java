package org.tautline.diagram.figures;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Control;
import org.tautline.diagram.draw.ScreenColours;
import org.tautline.diagram.draw.ScreenPainter;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.diagram.view.ResultLayer;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Ground;
import org.tautline.model.Structure;
import org.tautline.presentation.scene.Pen;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.symbol.AxesAndScale;
import org.tautline.presentation.symbol.GroundSymbol;
import org.tautline.presentation.symbol.SymbolLayout;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/** The figure of the whole structure. It paints its item figures into a picture, and the tools' feedback over that. */
public final class SheetFigure extends Figure {

    /** From the back to the front. */
    private static final List<Class<? extends ItemFigure>> ORDER =
            List.of(SupportFigure.class, MemberFigure.class, LoadFigure.class, NodeFigure.class);

    /** With more members than this in view, the sheet is crowded. */
    private static final int CROWD = 900;

    /**
     * It is also crowded if many nodes are in view, with more than three on average in each occupied square of this
     * many pixels.
     */
    private static final int NODE_ROOM = 16;

    private final DiagramState diagram;
    private final Control canvas;
    private final Font labelFont;
    private final CachedImage picture;
    private boolean hasProblems = true;
    private Consumer<Symbols> feedback = symbols -> {};
    private Consumer<Symbols> overlay = symbols -> {};

    public SheetFigure(DiagramState diagram, Control canvas) {
        this.diagram = diagram;
        this.canvas = canvas;
        labelFont = new LocalResourceManager(JFaceResources.getResources(), canvas)
                .create(FontDescriptor.createFrom(canvas.getFont()).increaseHeight(-1));
        picture = new CachedImage(canvas, labelFont, diagram.viewport(), this::paintItems);
        ResultLayer.follow(diagram.model(), canvas, this::restyle);
        diagram.viewport().addListener(() -> {
            items().forEach(ItemFigure::forget);
            canvas.redraw();
        });
    }

    @Override
    public void add(IFigure figure, Object constraint, int index) {
        super.add(figure, constraint, index);
        ((ItemFigure) figure).onSelectionChange(this::restyle);
    }

    /** Draws everything anew, after the model or what is shown of it has changed. */
    public void refresh() {
        items().forEach(ItemFigure::forget);
        picture.outdate();
    }

    /** Draws everything anew where it is, after the selection has changed. */
    public void restyle() {
        picture.outdate();
    }

    /** Shows the outcome of a validation. A model that had no problems and still has none is not painted again. */
    public void problemsChanged() {
        boolean had = hasProblems;
        hasProblems = diagram.model().problems().severity(diagram.model().structure()) != IStatus.OK;
        if (had || hasProblems) {
            restyle();
        }
    }

    /** Sets what a tool draws over the structure. */
    public void showFeedback(Consumer<Symbols> drawing) {
        feedback = drawing;
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }

    public void eraseFeedback() {
        showFeedback(symbols -> {});
    }

    /** Sets what is always drawn over the structure, such as handles and the prompt. */
    public void setOverlay(Consumer<Symbols> drawing) {
        overlay = drawing;
    }

    /** The wanted figure under a pixel; of several behind each other, the one in front. */
    public Optional<ItemFigure> pick(Pixel pixel, Predicate<EObject> wanted) {
        ItemFigure best = null;
        double least = 0;
        for (ItemFigure figure : items()) {
            double miss = wanted.test(figure.item()) ? figure.distance(pixel) - figure.reach() : 1;
            if (best != null && Math.abs(miss - least) < Pixel.COINCIDENT
                    ? nearness(figure) >= nearness(best)
                    : miss < least) {
                best = figure;
                least = miss;
            }
        }
        return Optional.ofNullable(best);
    }

    private double nearness(ItemFigure figure) {
        Vector3 eye = diagram.viewport().projection().towardEye();
        return Coordinates.nodesOf(List.of(figure.item())).stream()
                .mapToDouble(node -> Coordinates.of(node).dot(eye))
                .average()
                .orElse(0);
    }

    /** The items that are drawn, in view or not. */
    public List<EObject> shown() {
        return items().stream()
                .filter(figure -> !figure.strokes().isEmpty())
                .map(ItemFigure::item)
                .toList();
    }

    /**
     * Paints the structure without waiting for the window to ask, and in full: not by shifting the last image, as
     * during a pan.
     */
    public void paintNow() {
        picture.outdate();
        picture.render(ScreenColours.themeOf(canvas));
    }

    /** The items that lie wholly in a box. */
    public List<EObject> within(Rectangle box) {
        return items().stream()
                .filter(figure -> figure.isWithin(box))
                .map(ItemFigure::item)
                .toList();
    }

    private List<ItemFigure> items() {
        List<ItemFigure> items = new ArrayList<>(getChildren().size());
        for (Object child : getChildren()) {
            items.add((ItemFigure) child);
        }
        return items;
    }

    @Override
    public void paint(Graphics graphics) {
        graphics.pushState();
        Theme theme = ScreenColours.themeOf(canvas);
        picture.paint(graphics, theme);
        graphics.setFont(labelFont);
        try (ScreenPainter screen = new ScreenPainter(graphics)) {
            Symbols symbols = new Symbols(new Pen(screen), diagram.viewport(), theme);
            AxesAndScale.draw(symbols, diagram.lengthUnit());
            overlay.accept(symbols);
            feedback.accept(symbols);
        } finally {
            graphics.popState();
        }
    }

    private void paintItems(Symbols symbols) {
        if (diagram.layers().contains(Layer.GRID)) {
            new GridLines(symbols, diagram.plane()).draw();
        }
        Structure structure = diagram.model().structure();
        Ground ground = structure.getGround();
        if (ground != null) {
            GroundSymbol.draw(symbols, ground.getZ(), Coordinates.of(structure.getNodes()), structure.isPlane());
        }
        List<ItemFigure> items = items();
        SymbolLayout layout = new SymbolLayout(symbols, isCrowded(items));
        reserveOverlay(layout);
        for (Class<? extends ItemFigure> kind : ORDER) {
            for (boolean selected : new boolean[] {false, true}) {
                items.stream()
                        .filter(figure -> figure.getClass() == kind && figure.isSelected() == selected)
                        .forEach(figure -> figure.paint(layout));
            }
        }
        if (diagram.layers().contains(Layer.RESULTS)) {
            ResultLayer.paint(diagram.model(), layout, this::shown);
        }
        items.forEach(figure -> figure.paintProblem(layout));
        layout.writeLabels();
    }

    /** Keeps labels off the prompt, the axes and the scale bar. */
    private void reserveOverlay(SymbolLayout layout) {
        int width = diagram.viewport().width();
        int height = diagram.viewport().height();
        layout.reserve(List.of(new Pixel(0, 19), new Pixel(width, 19)));
        layout.avoid(new Pixel(40, height - 40), 32);
        layout.reserve(List.of(
                new Pixel(width - 150, height - 16),
                new Pixel(width - 20, height - 16),
                new Pixel(width - 100, height - 30)));
    }

    private boolean isCrowded(List<ItemFigure> items) {
        Viewport viewport = diagram.viewport();
        BitSet squares = new BitSet();
        int nodes = 0;
        int members = 0;
        for (ItemFigure figure : items) {
            if (figure instanceof LoadFigure || figure.strokes().isEmpty()) {
                continue;
            }
            Pixel at = Pixel.middle(figure.strokes().get(0));
            if (figure instanceof NodeFigure && viewport.shows(at, 0)) {
                nodes++;
                squares.set((int) at.y() / NODE_ROOM * viewport.width() + (int) at.x() / NODE_ROOM);
            } else if (figure instanceof MemberFigure && viewport.shows(at, 0)) {
                members++;
            }
        }
        return members > CROWD || members > CROWD / 6 && nodes > 3 * squares.cardinality();
    }
}
