package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.results.Subject;

/** The table and the picture of a modal analysis. */
class ModesViewTest extends WorkbenchCase {
    private static final String STRING = """
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                lengthUnit="m" forceUnit="kN" plane="true">
              <material id="wire" elasticModulus="2e8"/>
              <section id="rope" material="wire" area="0.5" mass="10"/>
              <node id="A"/>
              <node id="B" x="100"/>
              <support node="A" fixed="ux uy uz"/>
              <support node="B" fixed="ux uy uz"/>
              <member xsi:type="taut:StraightCable" id="c" nodes="A B" section="rope" given="tension" value="100"/>
              <analysis xsi:type="taut:StaticAnalysis" id="rest"/>
              <analysis xsi:type="taut:ModalAnalysis" id="modes" modes="4" startFrom="rest"/>
            </taut:Structure>
            """;

    private static Optional<Button> animate() {
        return visible(diagram(), Button.class).stream()
                .filter(button -> button.getText().equals("Animate"))
                .findFirst();
    }

    private static void press(boolean down) {
        animate().orElseThrow().setSelection(down);
        animate().orElseThrow().notifyListeners(SWT.Selection, new Event());
    }

    /** How far above its ends the middle of the string is drawn. */
    private static double rise() {
        List<Pixel> points = shapes(diagram(), Scene.Line.class)
                .filter(line -> line.tag().subject().equals(Subject.member(0)))
                .flatMap(line -> line.points().stream())
                .toList();
        return points.get(0).y() - points.get(points.size() / 2).y();
    }

    @Test
    void aRowOfTheTableShowsItsMode() throws Exception {
        solve(open(STRING));
        choose(view(Ui.TABLES_VIEW), "modes / mode 1");
        Table table = table("Vibration");
        assertEquals(0, table.getSelectionIndex());
        table.setSelection(2);
        table.notifyListeners(SWT.Selection, new Event());
        settle();
        assertTrue(texts(diagram()).stream().anyMatch(text -> text.matches("Vibration, mode 3: .* Hz \\(cable c\\)")));
        assertEquals(2, table.getSelectionIndex());
    }

    @Test
    void aModeSwingsUntilItIsStoppedAndAStageDoesNot() throws Exception {
        solve(open(STRING));
        choose(diagram(), "modes");
        double still = rise();
        assertTrue(Math.abs(still) > 5);
        press(true);
        await("the other side of the swing", () -> rise() / still < -0.5);
        press(false);
        settle();
        assertEquals(still, rise());
        choose(diagram(), "rest");
        assertEquals(Optional.empty(), animate());
    }
}
