package org.tautline.editor.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.tautline.editor.Commands;
import org.tautline.editor.ModelChange;
import org.tautline.editor.ModelListener;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.actions.EditActions;
import org.tautline.editor.editing.EditedModel;
import org.tautline.editor.problems.ProblemIndex;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.validation.Problem;

/** The choice of table, its filter, the grid, and the Edit menu's actions as a spreadsheet has them. */
final class Tables implements ModelListener {

    private static final String HINT =
            "Type in a cell to change it in all selected rows. Copy and paste to and from a spreadsheet.";

    private final EditedModel model;
    private final Map<ObjectKind, CTabItem> tabs = new HashMap<>();
    private final CTabFolder strip;
    private final Text filter;
    private final CellGrid grid;
    private final CellEditing editing;
    private final CLabel status;
    private final Map<String, Runnable> actions = new HashMap<>();
    private boolean visible;

    Tables(Composite parent, EditedModel model) {
        this.model = model;
        Composite root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        Composite top = new Composite(root, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 4).applyTo(top);
        strip = new CTabFolder(top, SWT.TOP | SWT.FLAT);
        // Tabs that do not fit go into a list, in place of all being cut short.
        // A theme sets this too, each time that it is applied.
        strip.addListener(SWT.Paint, event -> strip.setMinimumCharacters(Short.MAX_VALUE));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.END)
                .grab(true, false)
                .hint(100, 2)
                .applyTo(strip);
        filter = Widgets.filter(top);
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(filter);
        grid = new CellGrid(root, model);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(grid.table());
        status = new CLabel(root, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
        editing = new CellEditing(model, grid, this::complain);
        for (ObjectKind kind : ObjectKind.all()) {
            CTabItem tab = new CTabItem(strip, SWT.NONE);
            tab.setText(kind.title() + "  ");
            tabs.put(kind, tab);
        }
        strip.addListener(SWT.Selection, event -> {
            show(ObjectKind.all().get(strip.getSelectionIndex()));
            // The arrow keys go on along the tabs.
            if (!strip.isFocusControl()) {
                grid.table().setFocus();
            }
        });
        strip.addListener(SWT.MouseUp, event -> grid.table().setFocus());
        filter.addListener(SWT.Modify, event -> show(grid.kind()));

        actions.put(ActionFactory.COPY.getId(), () -> copy(grid.columns(), true));
        actions.put(ActionFactory.CUT.getId(), () -> {
            copy(grid.columns(), true);
            deleteRows();
        });
        actions.put(ActionFactory.PASTE.getId(), this::paste);
        actions.put(ActionFactory.DELETE.getId(), this::delete);
        actions.put(ActionFactory.SELECT_ALL.getId(), () -> model.select(grid.rows(), null));
        actions.put(ActionFactory.RENAME.getId(), editing::open);
        actions.put(ActionFactory.FIND.getId(), filter::setFocus);
        EditActions.of(model).attachContextMenu(grid.table(), menu -> {
            PropertyColumn column = grid.columns().get(grid.column());
            menu.appendToGroup("clipboard", Actions.of("Delete the Selected &Rows", null, this::deleteRows));
            menu.appendToGroup(
                    "clipboard",
                    Actions.of(
                            "Copy Only the Column " + Actions.literal(column.title()),
                            null,
                            () -> copy(List.of(column), false)));
        });
        model.listen(root, this);
        UnitPreference.follow(root, () -> setVisible(visible));
    }

    CellGrid grid() {
        return grid;
    }

    @Nullable
    IAction action(String id) {
        return actions.containsKey(id) ? Actions.of(id, null, actions.get(id)) : null;
    }

    void show(ObjectKind kind) {
        model.commitTyping();
        editing.cancel();
        strip.setSelection(tabs.get(kind));
        grid.show(kind, filter.getText());
        complain("");
    }

    private void complain(String message) {
        status.setImage(message.isEmpty() ? null : Icons.severity(IStatus.ERROR));
        status.setText(
                message.isEmpty()
                        ? Widgets.count(grid.rows().size(), "row") + ". " + HINT
                        : message.replace("&", "&&"));
        status.setToolTipText(message);
    }

    void setVisible(boolean shown) {
        visible = shown;
        if (shown) {
            show(kindOf(model.selection()).orElse(grid.kind()));
            grid.showSelection(true);
            markTabs();
        }
    }

    /** The table for some objects: the present one if it has any of them. */
    private Optional<ObjectKind> kindOf(List<EObject> objects) {
        return objects.stream().anyMatch(grid.kind().type()::isInstance)
                ? Optional.of(grid.kind())
                : objects.stream()
                        .flatMap(object -> ObjectKind.of(object).stream())
                        .findFirst();
    }

    boolean reveal(List<EObject> objects) {
        if (kindOf(objects).isEmpty()) {
            return false;
        }
        if (!filter.getText().isEmpty() && !grid.rows().contains(objects.get(0))) {
            filter.setText("");
        }
        selectionChanged(null);
        return true;
    }

    @Override
    public void selectionChanged(@Nullable Object source) {
        if (visible && source != grid) {
            kindOf(model.selection()).filter(kind -> kind != grid.kind()).ifPresent(this::show);
            grid.showSelection(true);
        }
    }

    @Override
    public void modelChanged(ModelChange change) {
        if (visible) {
            editing.cancel();
            grid.refresh(change.structural());
            complain("");
        }
    }

    @Override
    public void problemsChanged() {
        if (visible) {
            grid.refresh(false);
            markTabs();
        }
    }

    private void markTabs() {
        Map<ObjectKind, Integer> worst = new HashMap<>();
        for (Problem problem : model.problems().all()) {
            ObjectKind.of(problem.object())
                    .ifPresent(kind -> worst.merge(kind, ProblemIndex.severity(problem), Math::max));
        }
        tabs.forEach((kind, tab) -> tab.setImage(Icons.image(kind.type(), worst.getOrDefault(kind, IStatus.OK))));
    }

    /** In the first column, which names a row, Delete takes the rows away. In any other it empties the cells. */
    private void delete() {
        if (grid.column() == 0) {
            deleteRows();
        } else {
            editing.clear();
        }
    }

    /** Deletes only what the user can see to be selected here, and stays at that row. */
    private void deleteRows() {
        List<EObject> doomed = grid.selected();
        int row = grid.row();
        if (!doomed.isEmpty()) {
            String outcome = Commands.delete(model, doomed);
            grid.moveTo(Math.min(row, grid.rows().size() - 1), grid.column());
            Commands.tell(model, outcome);
        }
    }

    /** Copies the selected rows, or all if none is selected. */
    private void copy(List<PropertyColumn> columns, boolean header) {
        List<EObject> rows = grid.selected().isEmpty() ? grid.rows() : grid.selected();
        String text = Spreadsheet.local().write(model.structure(), columns, rows, header);
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(filter.getDisplay());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
            Commands.tell(model, "Copied " + Widgets.count(rows.size(), "row") + ".");
        }
    }

    private void paste() {
        Clipboard clipboard = new Clipboard(filter.getDisplay());
        String text = Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
        clipboard.dispose();
        List<EObject> rows = grid.rows();
        List<EObject> selected = grid.selected();
        int first = selected.isEmpty() ? rows.size() : rows.indexOf(selected.get(0));
        Paste.Cursor cursor = new Paste.Cursor(
                rows.subList(first, rows.size()),
                grid.columns()
                        .subList(
                                grid.row() < 0 ? 0 : grid.column(),
                                grid.columns().size()),
                selected);
        int before = grid.kind().objects(model.structure()).size();
        List<EObject> pasted = Commands.run(
                model, () -> Paste.command(model.structure(), grid.kind(), cursor, text, Spreadsheet.local()));
        if (!pasted.isEmpty()) {
            model.select(pasted, null);
            int added = grid.kind().objects(model.structure()).size() - before;
            Commands.tell(
                    model, "Pasted over " + Widgets.count(pasted.size() - added, "row") + ", and added " + added + ".");
        }
    }
}
