package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.tautline.diagram.view.ResultLayer;
import org.tautline.editor.OpenModel;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Pen;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.symbol.SymbolLayout;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Projection;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.launch.LiveSolve;
import org.tautline.solver.ui.session.Session;

/** Solving on every edit, with the results drawn on the model. */
class LiveSolveTest extends WorkbenchCase {
    /** The texts that the layer of results paints over a model's diagram. */
    private static List<String> onModel(OpenModel model) {
        Viewport viewport = new Viewport();
        viewport.resize(900, 600);
        viewport.show(Projection.ELEVATION, new Vector3(4, 0, -1), 50);
        List<String> texts = new ArrayList<>();
        Pen pen = new Pen(shape -> {
            if (shape instanceof Scene.Text text) {
                texts.add(text.text());
            }
        });
        List<EObject> shown = new ArrayList<>();
        model.structure().eAllContents().forEachRemaining(shown::add);
        ResultLayer.paint(model, new SymbolLayout(new Symbols(pen, viewport, Theme.LIGHT), false), () -> shown);
        return texts;
    }

    @Test
    void theModelShowsTheResultsOfEachEditAndNeverStaleOnes() throws Exception {
        OpenModel model = open(VEE);
        LiveSolve.setOn(true);
        Session session = solve(model);
        assertTrue(onModel(model).contains("100.0"), onModel(model).toString());

        setLoad(model, -30);
        assertEquals(List.of(), onModel(model));
        await("the new run", () -> !session.isStale());

        assertTrue(onModel(model).contains("50.00"), onModel(model).toString());
    }

    @Test
    void aSlowModelWaitsForSolveAndSaysSo() throws Exception {
        OpenModel model = open(VEE);
        LiveSolve.setOn(true);
        Session session = solve(model);
        session.pace().ran(2);
        session.pace().ran(2.5);

        setLoad(model, -30);

        assertSays(diagram(), "It takes 2.5 s, too long to solve on every edit.");
        session.pace().ran(0.2);
        assertFalse(session.pace().isSlow());
        session.pace().ran(3);
        assertFalse(session.pace().isSlow(), "One slow run is forgiven");
    }

    @Test
    void aMechanismMovesUnasked() throws Exception {
        solve(openCopy("tests/cases/hard/mechanism.taut"));
        Supplier<List<Pixel>> moving = () -> shapes(diagram(), Scene.Line.class)
                .filter(line -> line.colour() == Colours.DIAGRAM
                        && !line.tag().subject().equals(Subject.NONE))
                .flatMap(line -> line.points().stream())
                .toList();
        List<Pixel> first = moving.get();

        assertFalse(first.isEmpty());
        await("another frame", () -> !moving.get().equals(first));
    }
}
