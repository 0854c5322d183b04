package org.tautline.diagram.tools;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Control;
import org.tautline.diagram.figures.DiagramState;
import org.tautline.diagram.figures.SheetFigure;
import org.tautline.diagram.geometry.Snapper;
import org.tautline.diagram.view.Navigator;
import org.tautline.editor.OpenModel;
import org.tautline.editor.widgets.Widgets;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Structure;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/** What the tools of one diagram share: the sheet, the snapping, and the line that tells the user what to do next. */
public final class ToolContext {

    private final DiagramState diagram;
    private final Control canvas;
    private final SheetFigure sheet;
    private final Navigator navigator;
    private boolean snapsToGrid = true;
    private String prompt = "";
    private String error = "";

    public ToolContext(DiagramState diagram, Control canvas) {
        this.diagram = diagram;
        this.canvas = canvas;
        sheet = new SheetFigure(diagram, canvas);
        navigator =
                new Navigator(canvas, diagram.viewport(), () -> diagram.lines().extent(structure()));
    }

    public DiagramState diagram() {
        return diagram;
    }

    public Control canvas() {
        return canvas;
    }

    public SheetFigure sheet() {
        return sheet;
    }

    public Navigator navigator() {
        return navigator;
    }

    public OpenModel model() {
        return diagram.model();
    }

    public Structure structure() {
        return diagram.model().structure();
    }

    public boolean snapsToGrid() {
        return snapsToGrid;
    }

    public void setSnapsToGrid(boolean snaps) {
        snapsToGrid = snaps;
    }

    /** A snapper for the model as it is now; {@code free} leaves the grid out this once. */
    public Snapper snapper(boolean free) {
        return new Snapper(
                structure(), diagram.viewport(), diagram.plane(), snapsToGrid && !free, diagram.hidden()::contains);
    }

    /** Says what to do next, and withdraws any error message. */
    public void prompt(String text) {
        prompt = text;
        showError("");
    }

    /** Changes what is said once any error message has been withdrawn. */
    void setPrompt(String text) {
        prompt = text;
        showError(error);
    }

    /** Says, in place of the prompt, why something was not done. */
    public void showError(String text) {
        error = text;
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }

    /** Widens the view if any of some places is out of it. */
    public void keepInView(List<Vector3> places) {
        Viewport viewport = diagram.viewport();
        if (places.stream().anyMatch(place -> !viewport.shows(viewport.pixel(place), -40))) {
            navigator.include(places);
        }
    }

    /** Makes an edit, and shows an error if the model refuses it. */
    public void attempt(Runnable edit) {
        try {
            edit.run();
        } catch (EditRefusedException refusal) {
            showError(refusal.getMessage());
        }
    }

    /** What is said now. */
    public String message() {
        long hidden = diagram.hidden().count(structure());
        String reminder = hidden == 0 ? "" : " " + Widgets.count((int) hidden, "item") + " hidden; U shows all.";
        return error.isEmpty() ? (prompt + reminder).strip() : error;
    }

    /** Writes the message at the top of the sheet, in as many lines as it needs. */
    public void drawMessage(Symbols symbols) {
        List<String> lines = new ArrayList<>();
        for (String word : message().split(" ")) {
            String longer = lines.isEmpty() ? word : lines.get(lines.size() - 1) + " " + word;
            if (lines.isEmpty()
                    || symbols.pen().extent(longer).x() > symbols.viewport().width() - 16) {
                lines.add(word);
            } else {
                lines.set(lines.size() - 1, longer);
            }
        }
        for (int i = 0; i < lines.size() && !message().isEmpty(); i++) {
            Pixel corner = new Pixel(8, 5 + i * symbols.pen().extent("X").y());
            Feedback.note(
                    symbols,
                    lines.get(i),
                    corner,
                    error.isEmpty() ? symbols.theme().faint() : symbols.theme().error());
        }
    }
}
