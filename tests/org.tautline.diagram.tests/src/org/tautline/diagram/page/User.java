package org.tautline.diagram.page;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.draw2d.SWTGraphics;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.tautline.diagram.dialogs.Form;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Structure;
import org.tautline.model.edit.Ids;
import org.tautline.model.io.TautFile;
import org.tautline.model.meta.Names;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Projection;

/** Works an open diagram through its controls, with SWT events. Closing fails if anything was logged. */
final class User implements AutoCloseable {

    static final String SECTIONS = """
            <material id="steel" elasticModulus="2e8" unitWeight="78.5"/>
            <section id="tube" material="steel" area="0.01" inertiaY="1e-4" inertiaZ="1e-4" torsionConstant="2e-4"/>
            <section id="rope" material="steel" area="3e-4"/>
            """;

    final OpenModel model;
    final Diagram diagram;
    final ToolContext context;
    private final List<IStatus> errors = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> errors.add(status);

    User(Path file) throws PartInitException {
        Platform.addLogListener(log);
        model = Editors.open(page(), file).orElseThrow();
        diagram = model.editor().getAdapter(Diagram.class);
        context = diagram.viewer().context();
        settle();
        diagram.setSize(1000, 700);
    }

    /** Opens a model in metres and kilonewtons, and looks at it in elevation. */
    static User of(Path folder, String attributes, String content) throws IOException, PartInitException {
        Path file = Files.createTempFile(folder, "model", ".taut");
        Files.writeString(file, """
                <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    lengthUnit="m" forceUnit="kN" %s>%s</taut:Structure>
                """.formatted(attributes, content));
        User user = new User(file);
        user.look(Projection.ELEVATION);
        return user;
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    Structure structure() {
        return model.structure();
    }

    <T extends EObject> T find(Class<T> type, String id) {
        return type.cast(new Ids(structure()).find(id).orElseThrow());
    }

    List<String> selected() {
        return model.selection().stream().map(Names::id).sorted().toList();
    }

    /** Ten pixels to the metre, which makes a grid of 2 m. */
    void look(Projection projection) {
        context.diagram().viewport().show(projection, new Vector3(0, 0, 10), 10);
    }

    Pixel at(double x, double y, double z) {
        return context.diagram().viewport().pixel(new Vector3(x, y, z));
    }

    void choose(String tool) {
        Rectangle area = diagram.palette()
                .areaOf(diagram.toolbox().entries().stream()
                        .filter(entry -> entry.getLabel().equals(tool))
                        .findFirst()
                        .orElseThrow());
        diagram.palette().notifyListeners(SWT.MouseDown, mouse(new Pixel(area.x + 5, area.y + 5), 1, 0));
    }

    void click(Pixel at) {
        click(at, 0);
    }

    void click(Pixel at, int keys) {
        send(SWT.MouseMove, mouse(at, 0, keys));
        send(SWT.MouseDown, mouse(at, 1, keys));
        send(SWT.MouseUp, mouse(at, 1, keys | SWT.BUTTON1));
    }

    void drag(Pixel from, Pixel to) {
        drag(from, to, 1, 0, () -> {});
    }

    void drag(Pixel from, Pixel to, int button, int keys, Runnable beforeRelease) {
        int held = keys | (button == 1 ? SWT.BUTTON1 : SWT.BUTTON2);
        send(SWT.MouseMove, mouse(from, 0, keys));
        send(SWT.MouseDown, mouse(from, button, keys));
        send(SWT.MouseMove, mouse(new Pixel((from.x() + to.x()) / 2, (from.y() + to.y()) / 2), 0, held));
        send(SWT.MouseMove, mouse(to, 0, held));
        picture();
        beforeRelease.run();
        send(SWT.MouseUp, mouse(to, button, held));
    }

    void wheel(Pixel at, int count) {
        Event event = mouse(at, 0, 0);
        event.count = count;
        send(SWT.MouseVerticalWheel, event);
    }

    void press(char key) {
        Event event = new Event();
        event.character = key;
        event.keyCode = key;
        send(SWT.KeyDown, event);
    }

    /** Enters a line of coordinates. */
    void type(String line) {
        enter(all(diagram, Text.class).get(0), line, SWT.DefaultSelection);
    }

    void point(Pixel at) {
        send(SWT.MouseMove, mouse(at, 0, 0));
    }

    void setDepth(String depth) {
        enter(all(diagram, Text.class).get(1), depth, SWT.FocusOut);
    }

    void chooseSection(String id) {
        Combo sections = all(diagram, Combo.class).get(0);
        sections.select(Arrays.stream(sections.getItems())
                .map(item -> item.split(" ")[0])
                .toList()
                .indexOf(id));
        sections.notifyListeners(SWT.Selection, new Event());
    }

    private static void enter(Text field, String text, int confirmation) {
        field.setText(text);
        field.notifyListeners(confirmation, new Event());
    }

    /** Presses a button of the tool bar. */
    void button(String text) {
        IAction action = Arrays.stream(all(diagram, ToolBar.class).get(1).getItems())
                .filter(item -> item.getData() instanceof ActionContributionItem)
                .map(item -> ((ActionContributionItem) item.getData()).getAction())
                .filter(each -> each.getText().replace("&", "").startsWith(text))
                .findFirst()
                .orElseThrow();
        assertTrue(action.isEnabled(), text);
        action.run();
    }

    /** Chooses from the context menu. */
    void menu(String... path) {
        Menu menu = context.canvas().getMenu();
        for (String text : path) {
            menu.notifyListeners(SWT.Show, new Event());
            MenuItem item = Arrays.stream(menu.getItems())
                    .filter(each -> each.getText().replace("&", "").equals(text))
                    .findFirst()
                    .orElseThrow();
            menu = item.getMenu();
            if (menu == null) {
                item.setSelection(!item.getSelection());
                item.notifyListeners(SWT.Selection, new Event());
            }
        }
    }

    /** Runs an item of the Edit menu. */
    void edit(ActionFactory item) {
        context.canvas().forceFocus();
        model.editor()
                .getEditorSite()
                .getActionBars()
                .getGlobalActionHandler(item.getId())
                .run();
    }

    /** Fills in the dialog that a gesture opens, and confirms it if it can. Returns the dialog's objection. */
    String answer(Map<String, String> fields, Runnable gesture) {
        List<String> objections = new ArrayList<>();
        Display display = Display.getCurrent();
        Runnable filler = new Runnable() {
            @Override
            public void run() {
                for (Shell shell : display.getShells()) {
                    if (shell.getData() instanceof Form form && shell.isVisible()) {
                        try {
                            fields.forEach((label, text) -> fill(shell, label, text));
                            objections.add(form.firstError());
                            picture();
                            if (shell.getDefaultButton().isEnabled()) {
                                shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
                            }
                        } finally {
                            if (!shell.isDisposed()) {
                                shell.close();
                            }
                        }
                        return;
                    }
                }
                display.timerExec(10, this);
            }
        };
        display.timerExec(10, filler);
        gesture.run();
        display.timerExec(-1, filler);
        assertEquals(1, objections.size(), "dialogs answered");
        return objections.get(0);
    }

    private static void fill(Shell shell, String label, String text) {
        List<Control> controls = all(shell, Control.class);
        Control name = controls.stream()
                .filter(control ->
                        control instanceof Label each && each.getText().equalsIgnoreCase(label))
                .findFirst()
                .orElseThrow();
        Control field = controls.get(controls.indexOf(name) + 1);
        if (field instanceof Combo combo) {
            combo.setText(text);
        } else {
            ((Text) field).setText(text);
        }
    }

    /** Checks that a gesture changes the model in one step, which undoes and redoes to the same bytes. */
    void oneStep(Runnable gesture) {
        CommandStack stack = model.domain().getCommandStack();
        byte[] before = TautFile.toBytes(structure());
        gesture.run();
        byte[] after = TautFile.toBytes(structure());
        assertFalse(Arrays.equals(before, after), "nothing changed: " + context.message());
        stack.undo();
        assertArrayEquals(before, TautFile.toBytes(structure()));
        stack.redo();
        assertArrayEquals(after, TautFile.toBytes(structure()));
    }

    /** The sheet as it is painted now. */
    ImageData picture() {
        Image image = new Image(
                Display.getCurrent(),
                context.canvas().getSize().x,
                context.canvas().getSize().y);
        GC gc = new GC(image);
        SWTGraphics graphics = new SWTGraphics(gc);
        context.sheet().restyle();
        context.sheet().paint(graphics);
        graphics.dispose();
        gc.dispose();
        ImageData data = image.getImageData();
        image.dispose();
        return data;
    }

    /** Whether a colour is painted within some pixels of a place. */
    boolean sees(int colour, Pixel place, int reach) {
        ImageData data = picture();
        for (int x = (int) place.x() - reach; x <= place.x() + reach; x++) {
            for (int y = (int) place.y() - reach; y <= place.y() + reach; y++) {
                RGB seen = data.palette.getRGB(data.getPixel(x, y));
                if (Math.abs(seen.red - (colour >> 16))
                                + Math.abs(seen.green - (colour >> 8 & 0xff))
                                + Math.abs(seen.blue - (colour & 0xff))
                        < 40) {
                    return true;
                }
            }
        }
        return false;
    }

    void await(BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + 30_000;
        Display display = Display.getCurrent();
        while (!condition.getAsBoolean()) {
            assertTrue(System.currentTimeMillis() < deadline, "waited in vain");
            if (!display.readAndDispatch()) {
                display.timerExec(20, () -> {});
                display.sleep();
            }
        }
    }

    private static void settle() {
        int events = 0;
        while (events < 1000 && Display.getCurrent().readAndDispatch()) {
            events++;
        }
    }

    private void send(int type, Event event) {
        context.canvas().notifyListeners(type, event);
    }

    private static Event mouse(Pixel at, int button, int stateMask) {
        Event event = new Event();
        event.x = (int) Math.round(at.x());
        event.y = (int) Math.round(at.y());
        event.button = button;
        event.stateMask = stateMask;
        return event;
    }

    private static <T> List<T> all(Composite parent, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Control child : parent.getChildren()) {
            if (type.isInstance(child)) {
                found.add(type.cast(child));
            }
            if (child instanceof Composite inner) {
                found.addAll(all(inner, type));
            }
        }
        return found;
    }

    @Override
    public void close() {
        page().closeEditor(model.editor(), false);
        settle();
        Platform.removeLogListener(log);
        assertEquals(List.of(), errors);
    }
}
