package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tautline.editor.OpenModel;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.panes.Pane;
import org.tautline.solver.ui.panes.PlotsPane;
import org.tautline.solver.ui.session.Session;

/** Scopes, comparisons, filters and zoom in the result views. */
class FocusTest extends WorkbenchCase {
    /** With the node moved to x = 2.25, the left cable carries 5.75/8 of the load over a sine of 0.8. */
    private static final String LOPSIDED = VEE.replace("x=\"4\"", "x=\"2.25\"")
            .replace("<loadCase", "<group name=\"port\" members=\"left\"/><loadCase");

    @Test
    void theGoverningValuesComeFirstAndFollowTheChosenGroup() throws Exception {
        solve(open(LOPSIDED));
        Pane tables = view(Ui.TABLES_VIEW);
        Table table = table("Governing values");
        assertEquals("right", column(table, "Least at").get(0));
        assertEquals(
                120 * 5.75 / 8 / 0.8,
                Double.parseDouble(column(table, "Greatest").get(0)),
                0.01);

        choose(diagram(), "Group port");

        assertEquals("left", column(table, "Least at").get(0));
        assertEquals(List.of("107.81"), tensions());
        assertTrue(texts(diagram()).stream().anyMatch(text -> text.contains("Group port")));
        assertTrue(visible(tables, Combo.class).stream().anyMatch(list -> "Group port".equals(list.getText())));
    }

    @Test
    void aResultIsComparedWithAnotherCaseAndWithItselfBeforeAChange() throws Exception {
        OpenModel model = open(VEE);
        solve(model);
        Table table = table("Cables and bars");

        choose(view(Ui.TABLES_VIEW), "vs half / only");
        assertEquals(List.of("75.00", "75.00"), column(table, "Change in tension at start [kN]"));

        choose(view(Ui.TABLES_VIEW), "Keep this to compare");
        setLoad(model, -90);
        solve(model);
        assertEquals(List.of("50.00", "50.00"), column(table, "Change in tension at start [kN]"));
        assertTrue(texts(view(Ui.PLOTS_VIEW)).contains("Tension, kept lift / heavy"));
    }

    @Test
    void aFilterBelongsToItsTable() throws Exception {
        solve(open(VEE));
        Table table = table("Cables and bars");
        visible(view(Ui.TABLES_VIEW), Text.class).get(0).setText("left");
        settle();

        assertEquals(List.of("A", "B", "C"), column(table("Displacements"), "Node"));
        table("Cables and bars");
        assertEquals(List.of("left"), column(table, "Member"));
    }

    /** The error log is watched after every test. */
    @Test
    void anotherTableCanBeChosenWhileARowIsSelected() throws Exception {
        Session session = solve(openCopy("tests/cases/series/azhari-fig4.taut"));
        for (String title :
                List.of("Beam end forces", "Reactions", "Displacements", "Balance", "Cables and bars", "Balance")) {
            Table table = table(title);
            table.setFocus();
            table.setSelection(table.getItemCount() - 1);
            table.notifyListeners(SWT.Selection, new Event());
            settle();
        }
        Table table = table("Reactions");
        table.setSelection(0);
        table.notifyListeners(SWT.Selection, new Event());
        Set<Subject> selected = session.selection();

        table("Balance");

        assertEquals(1, selected.size());
        assertEquals(selected, session.selection());
    }

    @Test
    void aPlotZoomsAndGivesUpItsNumbers() throws Exception {
        solve(open(VEE));
        PlotsPane plots = (PlotsPane) view(Ui.PLOTS_VIEW);
        choose(plots, "Cable and stay forces");
        Event wheel = new Event();
        wheel.count = 3;
        wheel.x = canvas(plots).getSize().x / 4;

        IntStream.range(0, 4).forEach(turn -> canvas(plots).notifyListeners(SWT.MouseVerticalWheel, wheel));
        settle();

        assertTrue(
                texts(plots).contains("left") && !texts(plots).contains("right"),
                texts(plots).toString());
        String[] right = plots.numbers().lines().toList().get(2).split("\t");
        assertEquals("right", right[1]);
        assertEquals(100, Double.parseDouble(right[2]), 1e-3);
        plots.export(folder.resolve("plot.csv"));
        assertTrue(Files.readString(folder.resolve("plot.csv")).contains("Series,Name,Tension [kN]"));
    }
}
