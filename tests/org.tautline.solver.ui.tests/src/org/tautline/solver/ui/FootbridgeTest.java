package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tautline.diagram.view.Navigator;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.editor.templates.BuiltInTemplates;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.commands.WriteReport;
import org.tautline.solver.ui.session.Sessions;

/**
 * Follows the footbridge tutorial through the workbench's own controls, and counts the steps: each key, click, drag or
 * typed entry is one.
 */
class FootbridgeTest extends WorkbenchCase {

    private static final int MOST_STEPS = 25;

    private OpenModel model;
    private Control sheet;
    private int steps;

    @Test
    void aFootbridgeIsDrawnCheckedAndReportedInFewSteps() throws Exception {
        openEmptyModel();
        draw();
        Structure bridge = model.structure();
        assertEquals(7, bridge.getNodes().size());
        assertEquals(
                Map.of("IPE 400", 4L, "CHS 323.9x10", 2L, "FLC 32", 4L),
                bridge.getMembers().stream()
                        .collect(Collectors.groupingBy(
                                member -> member.getSection().getProfile(), Collectors.counting())));

        steps++;
        Results results = solve(model).results();
        assertEquals(1, results.verdicts().size());
        assertTrue(results.passed());
        // 24 m at 10 kN/m, and the masses per metre of the makers' tables.
        double kilograms = 24 * 66.3 + 14 * 77.4 + 2 * (Math.hypot(6, 10) + Math.hypot(12, 10)) * 5.7;
        assertEquals(
                240 + kilograms * 9.81e-3,
                results.analyses().get(0).lastState().orElseThrow().reactions().stream()
                        .mapToDouble(reaction -> reaction.force().z())
                        .sum(),
                0.05);

        // The button, and Save in the system's own file dialog, which takes no events from a test.
        steps += 2;
        Path report = folder.resolve("footbridge.html");
        assertTrue(WriteReport.write(results, model.file(), report));
        assertTrue(Files.readString(report).contains("IPE 400"));
        assertTrue(steps <= MOST_STEPS, steps + " steps");
        assertTrue(
                Files.readString(ROOT.resolve("docs/tutorial-footbridge.md")).contains(steps + " steps"),
                steps + " steps");
    }

    private void draw() {
        press('b');
        type("IPE 400");
        type("0 0");
        type("@24 0 /4");
        press(SWT.ESC);
        type("CHS 323.9x10");
        type("12 -4");
        type("@0 14");

        press('c');
        type("FLC 32");
        click(12, 10);
        drag(-1, 1, 25, -1);

        press('f');
        click(12, -4);
        press('r');
        click(0, 0);
        click(24, 0);

        press('q');
        answerNextDialog("-10");
        drag(-1, 1, 25, -1);
    }

    private void openEmptyModel() throws Exception {
        Path file = folder.resolve("footbridge.taut");
        TautFile.save(BuiltInTemplates.all().get(0).build(parameter -> 1), file);
        model = Editors.open(Ui.page(), file).orElseThrow();
        settle();
        sheet = model.editor().getAdapter(GraphicalViewer.class).getControl();
    }

    private void press(char key) {
        steps++;
        Event event = new Event();
        event.character = key;
        event.keyCode = Character.toLowerCase(key);
        event.stateMask = Character.isUpperCase(key) ? SWT.SHIFT : 0;
        sheet.notifyListeners(SWT.KeyDown, event);
    }

    /** The first character goes to the sheet, which must hand it on to the field below it. */
    private void type(String line) {
        press(line.charAt(0));
        Text field = visible(sheet.getParent(), Text.class).get(0);
        field.append(line.substring(1));
        assertEquals(line, field.getText());
        field.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("", field.getText(), "refused");
    }

    private void click(double x, double z) {
        drag(x, z, x, z);
    }

    private void drag(double fromX, double fromZ, double toX, double toZ) {
        steps++;
        mouse(SWT.MouseMove, fromX, fromZ, 0, 0);
        mouse(SWT.MouseDown, fromX, fromZ, 1, 0);
        mouse(SWT.MouseMove, toX, toZ, 0, SWT.BUTTON1);
        mouse(SWT.MouseUp, toX, toZ, 1, SWT.BUTTON1);
    }

    private void mouse(int type, double x, double z, int button, int held) {
        Viewport viewport = model.editor().getAdapter(Navigator.class).viewport();
        Pixel at = viewport.pixel(new Vector3(x, 0, z));
        assertTrue(viewport.shows(at, 0), "out of sight: " + x + " " + z);
        Event event = new Event();
        event.x = (int) Math.round(at.x());
        event.y = (int) Math.round(at.y());
        event.button = button;
        event.stateMask = held;
        sheet.notifyListeners(type, event);
    }

    /** Types into the field that the dialog has selected, and presses Enter. */
    private void answerNextDialog(String text) {
        steps++;
        Display display = Display.getCurrent();
        Path file = model.file();
        display.timerExec(10, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> open = Stream.of(display.getShells())
                        .filter(shell -> shell.getData() instanceof Dialog && shell.isVisible())
                        .findFirst();
                if (open.isEmpty()) {
                    if (Editors.find(file).isPresent()) {
                        display.timerExec(10, this);
                    }
                    return;
                }
                visible(open.get(), Text.class).stream()
                        .filter(field -> field.getSelectionCount() > 0)
                        .forEach(field -> field.insert(text));
                if (open.get().getDefaultButton().isEnabled()) {
                    open.get().getDefaultButton().notifyListeners(SWT.Selection, new Event());
                } else {
                    open.get().close();
                }
            }
        });
    }

    @Test
    void aRefusedValueIsNotSolvedAsTheOldOne() throws Exception {
        model = open(VEE);
        model.select(List.of(model.structure().getNodes().get(1)), null);
        model.showProperties();
        settle();
        Text x = visible(Ui.shell(), Text.class).stream()
                .filter(field -> "4".equals(field.getText()))
                .findFirst()
                .orElseThrow();
        x.setText("five");
        answerNextDialog("");
        Ui.command("solve");
        settle();
        assertEquals(0, launches().getLaunches().length);
        assertNull(Sessions.of(model).results());
        assertNotNull(solve(model).results());
    }
}
