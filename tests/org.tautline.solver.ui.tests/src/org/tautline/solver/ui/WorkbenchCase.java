package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.model.edit.Edits;
import org.tautline.presentation.scene.Scene;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.canvas.SceneCanvas;
import org.tautline.solver.ui.launch.LiveSolve;
import org.tautline.solver.ui.launch.SolveJob;
import org.tautline.solver.ui.panes.DiagramPane;
import org.tautline.solver.ui.panes.Pane;
import org.tautline.solver.ui.parts.ResultView;
import org.tautline.solver.ui.session.Session;
import org.tautline.solver.ui.session.Sessions;

/** Opens models and works the result views as a user does. Tests run on the UI thread. */
abstract class WorkbenchCase {
    /** Two stiff, weightless cables in a 3-4-5 vee: each carries 5/6 of the load, so 50 kN and then 100 kN. */
    static final String VEE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                name="Vee" lengthUnit="m" forceUnit="kN" plane="true">
              <material id="steel" elasticModulus="1e10"/>
              <section id="rope" material="steel" area="0.01"/>
              <node id="A"/>
              <node id="B" x="4" z="-3"/>
              <node id="C" x="8"/>
              <support node="A" fixed="ux uy uz"/>
              <support node="C" fixed="ux uy uz"/>
              <member xsi:type="taut:StraightCable" id="left" nodes="A B" section="rope"/>
              <member xsi:type="taut:StraightCable" id="right" nodes="B C" section="rope"/>
              <loadCase id="hoist"><load xsi:type="taut:NodeLoad" node="B" fz="-60"/></loadCase>
              <analysis xsi:type="taut:StaticAnalysis" id="lift">
                <stage name="light"><apply loadCase="hoist"/></stage>
                <stage name="heavy"><apply loadCase="hoist"/></stage>
              </analysis>
              <analysis xsi:type="taut:StaticAnalysis" id="half">
                <stage name="only"><apply loadCase="hoist" factor="0.5"/></stage>
              </analysis>
            </taut:Structure>
            """;

    static final Path ROOT = Path.of(System.getProperty("tautline.root"));

    @TempDir
    Path folder;

    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status.getMessage() + " " + status.getException());

    @BeforeEach
    void watchTheLog() {
        ErrorDialog.AUTOMATED_MODE = true;
        LiveSolve.setOn(false);
        // As in the product; the IDE's console would jump in front of the result views.
        DebugUITools.getPreferenceStore().setValue("DEBUG.consoleOpenOnOut", false);
        DebugUITools.getPreferenceStore().setValue("DEBUG.consoleOpenOnErr", false);
        Ui.shell().setSize(1250, 950);
        Platform.addLogListener(log);
    }

    @AfterEach
    void closeEverything() throws CoreException {
        LiveSolve.setOn(false);
        Ui.page().closeAllEditors(false);
        settle();
        for (ILaunchConfiguration configuration : launches().getLaunchConfigurations()) {
            configuration.delete();
        }
        launches().removeLaunches(launches().getLaunches());
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            project.delete(true, null);
        }
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
    }

    static ILaunchManager launches() {
        return DebugPlugin.getDefault().getLaunchManager();
    }

    Path write(String content) throws IOException {
        return Files.writeString(folder.resolve("model.taut"), content);
    }

    OpenModel open(String content) throws Exception {
        return Editors.open(Ui.page(), write(content)).orElseThrow();
    }

    /** Opens a copy of a file of the checkout. */
    OpenModel openCopy(String path) throws Exception {
        return open(Files.readString(ROOT.resolve(path)));
    }

    /** Presses Solve, and waits until all is shown. */
    static Session solve(OpenModel model) {
        Session session = Sessions.of(model);
        Results before = session.results();
        session.setRunNotice(null);
        Ui.command("solve");
        await("the run", () -> !session.isSolving() && (session.results() != before || session.runNotice() != null));
        settle();
        return session;
    }

    static void await(String what, BooleanSupplier done) {
        Display display = Display.getCurrent();
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!done.getAsBoolean()) {
            assertTrue(System.nanoTime() < deadline, "Waited in vain for " + what);
            if (!display.readAndDispatch()) {
                display.timerExec(10, () -> {});
                display.sleep();
            }
        }
    }

    /** Waits until no background work has been seen for some turns of the event loop. */
    static void settle() {
        for (int turn = 0; turn < 4; turn++) {
            AtomicBoolean turned = new AtomicBoolean();
            Display.getCurrent().timerExec(10, () -> turned.set(true));
            await("background work", () -> turned.get() && idle(BackgroundWorker.FAMILY) && idle(SolveJob.FAMILY));
            AtomicBoolean delivered = new AtomicBoolean();
            Ui.later(() -> delivered.set(true));
            await("its answers", delivered::get);
        }
    }

    private static boolean idle(Object family) {
        return Job.getJobManager().find(family).length == 0;
    }

    /** The controls of a type that can be seen within a control. */
    static <T> List<T> visible(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (root.isVisible() && type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> found.addAll(visible(child, type)));
        }
        return found;
    }

    static DiagramPane diagram() {
        return visible(Ui.shell(), DiagramPane.class).get(0);
    }

    static Pane view(String id) {
        Ui.showView(id);
        settle();
        return ((ResultView) Ui.page().findView(id)).pane();
    }

    static SceneCanvas canvas(Pane pane) {
        return visible(pane, SceneCanvas.class).get(0);
    }

    /** All that is written in a pane's picture. */
    static List<String> texts(Pane pane) {
        return shapes(pane, Scene.Text.class).map(Scene.Text::text).toList();
    }

    static <T> Stream<T> shapes(Pane pane, Class<T> type) {
        return canvas(pane).scene().shapes().stream().filter(type::isInstance).map(type::cast);
    }

    static void assertSays(Pane pane, String expected) {
        String labels = visible(pane, Label.class).stream().map(Label::getText).collect(Collectors.joining("\n"));
        assertTrue(labels.contains(expected), labels);
    }

    /** Chooses an item in whichever of a pane's lists has it. */
    static void choose(Pane pane, String item) {
        Combo combo = visible(pane, Combo.class).stream()
                .filter(one -> one.indexOf(item) >= 0)
                .findFirst()
                .orElseThrow(() -> new AssertionError("Nothing offers " + item));
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    static Table table(String title) {
        Pane tables = view(Ui.TABLES_VIEW);
        choose(tables, title);
        return visible(tables, Table.class).get(0);
    }

    static int columnOf(Table table, String heading) {
        List<String> headings = Stream.of(table.getColumns())
                .map(column -> column.getText().replace('\n', ' '))
                .toList();
        assertTrue(headings.contains(heading), headings.toString());
        return headings.indexOf(heading);
    }

    static List<String> column(Table table, String heading) {
        int column = columnOf(table, heading);
        return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
    }

    static List<String> tensions() {
        return column(table("Cables and bars"), "Tension at start [kN]");
    }

    /** Changes the vee's load by an undoable edit. */
    static void setLoad(OpenModel model, double fz) {
        EObject load = model.structure().getLoadCases().get(0).getLoads().get(0);
        model.execute(Edits.set(List.of(load), load.eClass().getEStructuralFeature("fz"), fz));
    }
}
