package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.tautline.editor.Editors;
import org.tautline.solver.ui.panes.SweepPane;
import org.tautline.solver.ui.parts.SweepEditor;
import org.tautline.solver.ui.sweep.SweepState;

class SweepEditorTest extends WorkbenchCase {
    private static final String PLAN =
            "model vee.taut\nvary hoist/load.fz to values -60 -120\nresult pull = half/only/members/left/tensionEnd\n";

    @Test
    void runsAPlanAndPlotsItUntilThePlanChanges() throws IOException {
        Files.writeString(folder.resolve("vee.taut"), VEE);
        Path plan = Files.writeString(folder.resolve("loads.tautsweep"), PLAN);
        Editors.show(Ui.page(), plan);
        SweepPane pane = ((SweepEditor) Ui.page().getActiveEditor()).pane();
        await("the plan", () -> pane.state().kind() == SweepState.Kind.NEW);

        pane.runOrStop();

        await(
                "the plot",
                () -> pane.state().kind() == SweepState.Kind.FINISHED
                        && pane.scene() != null
                        && Files.exists(folder.resolve("loads-results/scenarios.csv")));
        assertEquals(
                "Distribution of pull", Objects.requireNonNull(pane.scene()).title());
        // Each cable carries 5/6 of half the load.
        assertEquals(
                50, Objects.requireNonNull(pane.state().summary()).scenarios().number(1, 2), 1e-3);

        Files.writeString(plan, PLAN.replace("-120", "-90"));
        pane.refresh();
        await("the change", () -> pane.state().kind() == SweepState.Kind.OUTDATED);
        assertNull(pane.scene());
    }
}
