package org.tautline.editor.table;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.Commands;
import org.tautline.editor.editing.EditedModel;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

/** Edits a grid's current cell as in a spreadsheet. A value goes into that column of every selected row. */
final class CellEditing {

    private final EditedModel model;
    private final CellGrid grid;
    private final Table table;
    private final TableEditor place;
    private final Consumer<String> errorListener;
    private @Nullable Text field;
    private @Nullable Menu choices;

    /** How many columns Tab has gone along this row: Enter goes back by as many, to begin the next row. */
    private int tabbed;

    /** The listener is told why a value is refused, and is given an empty text once there is no error. */
    CellEditing(EditedModel model, CellGrid grid, Consumer<String> errorListener) {
        this.model = model;
        this.grid = grid;
        this.errorListener = errorListener;
        table = grid.table();
        place = new TableEditor(table);
        place.grabHorizontal = true;
        table.addListener(SWT.KeyDown, this::key);
        table.addListener(SWT.Selection, event -> tabbed = 0);
        table.addListener(SWT.MouseDoubleClick, event -> table.getDisplay().asyncExec(this::open));
        table.addListener(SWT.Traverse, event -> {
            int next = grid.column() + (event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
            } else if (event.keyCode == SWT.TAB
                    && grid.row() >= 0
                    && next >= 0
                    && next < grid.columns().size()) {
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                tabbed += next - grid.column();
                grid.moveTo(grid.row(), next);
            }
        });
    }

    private void key(Event event) {
        boolean plain = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
        if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
            tabbed = 0;
            grid.moveTo(grid.row(), grid.column() + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
        } else if (event.character == SWT.CR && plain) {
            open();
        } else if (event.character == SWT.BS) {
            type("", false);
        } else if (plain && !Character.isISOControl(event.character)) {
            type(String.valueOf(event.character), false);
        } else {
            return;
        }
        event.doit = false;
    }

    private Optional<EObject> currentRow() {
        return grid.row() >= 0 && grid.row() < grid.rows().size()
                ? Optional.of(grid.rows().get(grid.row()))
                : Optional.empty();
    }

    /** Opens the current cell: a menu if it has few choices, or else a field with its text. */
    void open() {
        if (table.isDisposed() || grid.row() < 0) {
            return;
        }
        PropertyColumn column = grid.columns().get(grid.column());
        List<String> offered = currentRow()
                .map(row -> column.isEditable(row) ? column.choices(row) : List.<String>of())
                .orElseGet(() -> column == PropertyColumn.TYPE
                        ? Types.concrete(grid.kind().type()).stream()
                                .map(Names::label)
                                .toList()
                        : List.of());
        if (offered.isEmpty()) {
            type(currentRow().map(column::text).orElse(""), true);
            return;
        }
        if (choices != null) {
            choices.dispose();
        }
        Menu menu = new Menu(table);
        choices = menu;
        for (String choice : offered) {
            MenuItem item = new MenuItem(menu, SWT.PUSH);
            item.setText(choice.replace("&", "&&"));
            item.addListener(SWT.Selection, event -> apply(column, targets(), choice));
        }
        Rectangle cell = table.getItem(grid.row()).getBounds(grid.column());
        menu.setLocation(table.toDisplay(cell.x, cell.y + cell.height));
        menu.setVisible(true);
    }

    /** Empties the current column of the selected rows, which takes it back to its default. */
    void clear() {
        PropertyColumn column = grid.columns().get(grid.column());
        if (currentRow().isEmpty()) {
            return;
        }
        if (column.properties().isEmpty() && column != PropertyColumn.APPLIES) {
            errorListener.accept("This cell cannot be empty. To delete rows, press Delete in the first column.");
        } else {
            apply(column, targets(), "");
        }
    }

    /** The rows that a value goes into; none for the blank row. Only one row can take an id. */
    private List<EObject> targets() {
        boolean one = grid.columns().get(grid.column()).isId() || currentRow().isEmpty();
        return one ? currentRow().stream().toList() : grid.selected();
    }

    private void type(String start, boolean existing) {
        PropertyColumn column = grid.columns().get(grid.column());
        if (field != null
                || grid.row() < 0
                || !currentRow().map(column::isEditable).orElse(column != PropertyColumn.LENGTH)) {
            return;
        }
        List<EObject> rows = targets();
        Text text = new Text(table, SWT.SINGLE | (column.isNumber() ? SWT.RIGHT : SWT.LEFT));
        field = text;
        text.setText(start);
        place.setEditor(text, table.getItem(grid.row()), grid.column());
        text.setFocus();
        text.setSelection(existing ? 0 : start.length(), start.length());
        // A field that was only opened changes nothing, not even the other selected rows.
        String untouched = existing ? text.getText() : null;
        BooleanSupplier commit = () -> text.getText().equals(untouched) || apply(column, rows, text.getText());
        Runnable leave = () -> {
            if (field == text) {
                field = null;
                model.setTyping(null);
                commit.getAsBoolean();
                close(text);
            }
        };
        text.addListener(SWT.Modify, event -> model.setTyping(leave));
        text.addListener(SWT.FocusOut, event -> leave.run());
        text.addListener(SWT.Traverse, event -> traverse(event, text, commit, leave));
        if (!existing) {
            model.setTyping(leave);
        }
    }

    private void traverse(Event event, Text text, BooleanSupplier commit, Runnable leave) {
        int down = event.detail == SWT.TRAVERSE_RETURN || event.keyCode == SWT.ARROW_DOWN
                ? 1
                : event.keyCode == SWT.ARROW_UP ? -1 : 0;
        int right = event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : event.detail == SWT.TRAVERSE_TAB_PREVIOUS ? -1 : 0;
        boolean escape = event.detail == SWT.TRAVERSE_ESCAPE;
        if (down == 0 && right == 0 && !escape) {
            return;
        }
        event.doit = true;
        event.detail = SWT.TRAVERSE_NONE;
        field = null;
        model.setTyping(null);
        if (!escape && !commit.getAsBoolean()) {
            field = text;
            model.setTyping(leave);
            return;
        }
        errorListener.accept("");
        close(text);
        int from = grid.column();
        int back = event.keyCode == SWT.CR || event.keyCode == SWT.KEYPAD_CR ? tabbed : 0;
        grid.moveTo(grid.row() + (grid.selected().size() > 1 ? 0 : down), from + right - back);
        tabbed = right == 0 ? 0 : tabbed + grid.column() - from;
    }

    private void close(Text text) {
        if (!text.isDisposed()) {
            if (text.isFocusControl()) {
                table.setFocus();
            }
            text.dispose();
        }
    }

    /** Drops a field whose row is about to move or go. */
    void cancel() {
        Text text = field;
        if (text != null) {
            field = null;
            model.setTyping(null);
            close(text);
        }
    }

    private boolean apply(PropertyColumn column, List<EObject> rows, String text) {
        List<RowEdit> edits = rows.isEmpty()
                ? List.of(new RowEdit(null, Map.of(column, text), ""))
                : rows.stream()
                        .filter(column::isEditable)
                        .map(row -> new RowEdit(row, Map.of(column, text), ""))
                        .toList();
        String label = rows.isEmpty()
                ? "Add " + Names.oneOf(grid.kind().type())
                : "Set " + column.title().toLowerCase(Locale.ROOT);
        try {
            Command command = RowEditor.command(label, model.structure(), grid.kind(), edits, Map.of());
            model.execute(command);
            if (rows.isEmpty() || column.properties().isEmpty() && column != PropertyColumn.APPLIES) {
                model.select(Commands.only(EObject.class, command.getAffectedObjects()), null);
            }
            errorListener.accept("");
            return true;
        } catch (EditRefusedException refused) {
            model.refuse(String.valueOf(refused.getMessage()));
            errorListener.accept("Not changed. " + refused.getMessage());
            return false;
        }
    }
}
