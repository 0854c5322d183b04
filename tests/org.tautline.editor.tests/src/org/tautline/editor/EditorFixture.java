package org.tautline.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.intro.IIntroManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.editor.editing.EditedModel;
import org.tautline.editor.part.ModelEditor;
import org.tautline.model.Node;
import org.tautline.model.edit.Edits;
import org.tautline.model.edit.Ids;
import org.tautline.model.io.TautFile;

/** Opens models from a folder outside the workspace, and works the workbench as a user does. */
public abstract class EditorFixture {

    /** The lines of a valid model, between its root's tags. */
    protected static final String HUNG_WEIGHT = """
              <material id="strand" elasticModulus="1.6e8"/>
              <section id="rope" material="strand" area="5e-4" weight="0.04"/>
              <node id="A"/>
              <node id="B" x="40" z="-5"/>
              <node id="C" x="100"/>
              <support node="A" fixed="ux uy uz"/>
              <support node="C" fixed="ux uz"/>
              <member xsi:type="taut:CatenaryCable" id="left" nodes="A B" section="rope"/>
              <member xsi:type="taut:CatenaryCable" id="right" nodes="B C" section="rope" given="tension" value="60"/>
              <loadCase id="hoist">
                <load xsi:type="taut:NodeLoad" node="B" fz="-10"/>
              </loadCase>
            """;

    private static final long PATIENCE_MS = 60_000;

    @TempDir
    protected Path folder;

    protected ModelEditor editor;
    protected EditedModel model;

    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> errors.add(status);

    @BeforeEach
    void startClean() {
        IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
        if (intro.getIntro() != null) {
            intro.closeIntro(intro.getIntro());
        }
        Platform.addLogListener(log);
    }

    @AfterEach
    void closeAndFindNothingLogged() {
        page().closeAllEditors(false);
        settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }

    protected static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    protected static String document(String lines) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    name="Hung weight" lengthUnit="m" forceUnit="kN" plane="true">
                """ + lines + "</taut:Structure>\n";
    }

    protected Path file() {
        return folder.resolve("a model.taut");
    }

    /** Writes a model with these lines and opens it. */
    protected void open(String lines) throws Exception {
        Files.writeString(file(), document(lines));
        open(file());
    }

    protected void open(Path file) throws PartInitException {
        Editors.open(page(), file);
        editor = (ModelEditor) page().getActiveEditor();
        model = editor.model();
        settle();
    }

    protected String saved() {
        return new String(TautFile.toBytes(model.structure()), StandardCharsets.UTF_8);
    }

    protected EObject item(String id) {
        return new Ids(model.structure()).find(id).orElseThrow();
    }

    protected Node node(String id) {
        return (Node) item(id);
    }

    protected void select(String... ids) {
        model.select(Stream.of(ids).map(this::item).toList(), null);
    }

    protected void set(String id, String feature, Object value) {
        model.execute(Edits.set(List.of(item(id)), item(id).eClass().getEStructuralFeature(feature), value));
    }

    protected void run(ActionFactory action) {
        editor.actions().get(action).run();
    }

    /** Runs an edit, and checks that it is one step of the history which undoes and redoes to the same bytes. */
    protected void assertOneUndoableStep(Runnable edit) {
        String before = saved();
        edit.run();
        settle();
        String after = saved();
        assertNotEquals(before, after);
        run(ActionFactory.UNDO);
        assertEquals(before, saved());
        run(ActionFactory.REDO);
        assertEquals(after, saved());
    }

    protected void awaitValidation() {
        await("the validation", model::isValidated);
    }

    public static void settle() {
        while (Display.getCurrent().readAndDispatch()) {
            Thread.onSpinWait();
        }
    }

    public static void await(String what, BooleanSupplier condition) {
        long end = System.currentTimeMillis() + PATIENCE_MS;
        for (settle(); !condition.getAsBoolean(); settle()) {
            assertTrue(System.currentTimeMillis() < end, "Waited in vain for " + what);
            java.util.concurrent.locks.LockSupport.parkNanos(10_000_000);
        }
    }

    /** The controls of a class inside another, in their order. */
    public static <T> List<T> find(Control root, Class<T> type) {
        List<T> found = new ArrayList<>();
        if (type.isInstance(root)) {
            found.add(type.cast(root));
        }
        if (root instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> found.addAll(find(child, type)));
        }
        return found;
    }

    protected static Shell window() {
        return page().getWorkbenchWindow().getShell();
    }

    /** All the words on the visible labels in a control. */
    public static String words(Control root) {
        return find(root, Label.class).stream()
                .filter(Control::isVisible)
                .map(Label::getText)
                .collect(Collectors.joining("\n"));
    }

    public static void press(Control root, String text) {
        find(root, Button.class).stream()
                .filter(button ->
                        button.isVisible() && button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + text))
                .notifyListeners(SWT.Selection, new Event());
    }

    /** Runs code that opens one dialog, presses a button in it, and returns what the dialog said. */
    protected static String answer(String button, Runnable code) {
        return inDialog(code, shell -> press(shell, button));
    }

    protected static String inDialog(Runnable code, Consumer<Shell> user) {
        Display display = Display.getCurrent();
        List<String> said = new ArrayList<>();
        List<Throwable> failures = new ArrayList<>();
        Runnable[] look = new Runnable[1];
        look[0] = () -> Stream.of(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof org.eclipse.jface.dialogs.Dialog)
                .findFirst()
                .ifPresentOrElse(
                        shell -> {
                            said.add(words(shell));
                            try {
                                user.accept(shell);
                            } catch (AssertionError | RuntimeException failure) {
                                failures.add(failure);
                                shell.close();
                            }
                        },
                        () -> display.timerExec(20, look[0]));
        display.timerExec(20, look[0]);
        code.run();
        display.timerExec(-1, look[0]);
        assertEquals(List.of(), failures);
        assertEquals(1, said.size(), "A dialog was expected");
        return said.get(0);
    }

    protected static void traverse(Control control, int how) {
        Event event = new Event();
        event.detail = how;
        control.notifyListeners(SWT.Traverse, event);
    }

    /** Chooses an item of the context menu by the beginnings of the labels on the way to it. */
    protected void choose(String... path) {
        IMenuManager menu = new MenuManager();
        model.fillContextMenu(menu);
        for (String step : path) {
            IContributionItem item = Stream.of(menu.getItems())
                    .filter(each -> label(each).replace("&", "").startsWith(step))
                    .min(Comparator.comparingInt(each -> label(each).length()))
                    .orElseThrow(() -> new AssertionError("No menu item " + step));
            if (item instanceof ActionContributionItem action) {
                assertTrue(action.getAction().isEnabled(), step);
                action.getAction().run();
            } else {
                menu = (IMenuManager) item;
            }
        }
    }

    private static String label(IContributionItem item) {
        if (item instanceof MenuManager menu) {
            return menu.getMenuText();
        }
        return item instanceof ActionContributionItem action
                ? action.getAction().getText()
                : "";
    }
}
