package org.tautline.solver.ui.panes;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Widgets;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

/** Makes the controls of a pane's bar. */
final class Controls {

    private Controls() {}

    /** A row that wraps when it is too narrow. */
    static Composite bar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().margins(6, 3).spacing(8).center(true).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(bar);
        return bar;
    }

    /** A place for a label and its control, which wrap together. */
    static Composite labelled(Composite bar, String text) {
        Composite pair = new Composite(bar, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(4).center(true).wrap(false).applyTo(pair);
        new Label(pair, SWT.NONE).setText(text);
        return pair;
    }

    /** A list to choose from. {@code name} is what a screen reader calls it. */
    static Combo choice(Composite parent, String name, int width, Runnable chosen) {
        Combo combo = Widgets.choice(parent, List.of());
        combo.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        combo.setLayoutData(new RowData(width, SWT.DEFAULT));
        combo.addListener(SWT.Selection, event -> chosen.run());
        return combo;
    }

    /** A list that may also be typed into; Enter takes what was typed. */
    static Combo entry(Composite parent, String name, int width, Runnable chosen) {
        Combo combo = new Combo(parent, SWT.DROP_DOWN);
        combo.setToolTipText(name);
        combo.setLayoutData(new RowData(width, SWT.DEFAULT));
        combo.addListener(SWT.Selection, event -> chosen.run());
        combo.addListener(SWT.DefaultSelection, event -> chosen.run());
        return combo;
    }

    /** Fills a list, unless it holds these items already, and chooses one. */
    static void fill(Combo combo, List<String> items, int chosen) {
        if (!items.equals(List.of(combo.getItems()))) {
            combo.setItems(items.toArray(String[]::new));
        }
        if (combo.getSelectionIndex() != chosen) {
            combo.select(chosen);
        }
    }

    /** A list of every stage of every analysis. {@link #fillCases} keeps it up to date. */
    static Combo cases(Composite bar, Supplier<@Nullable Session> shown) {
        Combo combo = choice(bar, "Analysis and stage", 185, () -> {});
        combo.addListener(SWT.Selection, event -> {
            Session session = shown.get();
            if (session != null && combo.getSelectionIndex() >= 0) {
                session.choose(session.cases().get(combo.getSelectionIndex()));
            }
        });
        return combo;
    }

    static void fillCases(Combo combo, Session session) {
        fill(
                combo,
                session.cases().stream().map(ResultCase::label).toList(),
                session.cases().indexOf(session.current()));
    }

    /** Shows a control of a bar, or hides it and closes the gap. */
    static void show(Control control, boolean visible) {
        RowData data = control.getLayoutData() instanceof RowData known ? known : new RowData();
        data.exclude = !visible;
        control.setLayoutData(data);
        control.setVisible(visible);
    }

    static void copy(Object data, Transfer transfer) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {data}, new Transfer[] {transfer});
        clipboard.dispose();
    }

    /** Gives a control a context menu that is filled each time that it opens. */
    static void contextMenu(Control control, IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        control.setMenu(menu.createContextMenu(control));
        control.addListener(SWT.Dispose, event -> menu.dispose());
    }

    /** Adds a button that opens a control's context menu, for those who would not look for it. */
    static void exportButton(Composite bar, IMenuListener filler) {
        Widgets.menuButton(new ToolBar(bar, SWT.FLAT | SWT.RIGHT), "Export", Ui.icon("report"), filler);
    }

    /** Adds what can be done with a run as a whole. */
    static void addRunActions(IMenuManager menu) {
        menu.add(new Separator());
        menu.add(Actions.of("Write &Report...", null, () -> Ui.command("report")));
        menu.add(Actions.of("Export &All Results...", null, () -> Ui.command("export")));
        menu.add(Actions.of("Sa&ve Results...", null, () -> Ui.command("save")));
    }
}
