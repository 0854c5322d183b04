package org.tautline.workbench.manual;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.meta.Values;

/** The manual in a window of its own, which can stand beside the model: contents and search, and one page. */
final class ManualWindow {

    private final Manual manual;
    private final Shell shell;
    private final Text search;
    private final Table contents;
    private final Button back;
    private final PageText page;
    private final Deque<String> history = new ArrayDeque<>();
    private List<String> listed = List.of();

    private ManualWindow(Shell owner, Manual manual) {
        this.manual = manual;
        shell = new Shell(owner, SWT.SHELL_TRIM);
        shell.setData(this);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 6).applyTo(shell);
        back = Widgets.button(shell, "&Back", this::goBack);
        search = Widgets.filter(shell);
        search.setMessage("Search");
        GridDataFactory.fillDefaults().hint(120, SWT.DEFAULT).applyTo(search);
        page = new PageText(shell, manual, this::show);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .span(1, 2)
                .hint(100, 100)
                .applyTo(page.control());
        contents = new Table(shell, SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .span(2, 1)
                .hint(250, 100)
                .applyTo(contents);
        shell.setTabList(new Control[] {back, search, contents, page.control()});
        search.addListener(SWT.Modify, event -> list());
        search.addListener(SWT.DefaultSelection, event -> choose(Math.max(0, contents.getSelectionIndex())));
        contents.addListener(SWT.Selection, event -> choose(contents.getSelectionIndex()));
        list();
        Rectangle screen = owner.getMonitor().getClientArea();
        int width = Math.min(1020, screen.width);
        shell.setBounds(screen.x + screen.width - width, screen.y, width, Math.min(900, screen.height - 40));
        shell.open();
        page.control().setFocus();
    }

    /** The window that is open over another, or else a new one. */
    static ManualWindow over(Shell owner) throws IOException {
        for (Shell open : owner.getShells()) {
            if (open.getData() instanceof ManualWindow window) {
                open.setMinimized(false);
                open.setActive();
                return window;
            }
        }
        return new ManualWindow(owner, Manual.installed());
    }

    Manual manual() {
        return manual;
    }

    void show(String place) {
        if (!place.equals(history.peek())) {
            history.push(place);
        }
        page.show(place);
        shell.setText(manual.title(Manual.pageOf(place)) + " - Tautline Manual");
        back.setEnabled(history.size() > 1);
        markPage();
        if (!search.isFocusControl() && !contents.isFocusControl()) {
            page.control().setFocus();
        }
    }

    private void goBack() {
        history.pop();
        show(history.element());
    }

    private void list() {
        listed = manual.search(search.getText());
        contents.removeAll();
        listed.forEach(name -> new TableItem(contents, SWT.NONE).setText(manual.title(name)));
        markPage();
    }

    private void markPage() {
        contents.setSelection(history.isEmpty() ? -1 : listed.indexOf(Manual.pageOf(history.element())));
    }

    /** Opens a page of the list, and goes to the next place where the first word of the search stands. */
    private void choose(int index) {
        if (index >= 0 && index < listed.size()) {
            if (history.isEmpty() || !listed.get(index).equals(Manual.pageOf(history.element()))) {
                show(listed.get(index));
            }
            Values.words(search.getText()).stream().findFirst().ifPresent(page::find);
        }
    }
}
