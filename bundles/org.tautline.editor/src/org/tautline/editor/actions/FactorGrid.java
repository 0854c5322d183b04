package org.tautline.editor.actions;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tautline.editor.widgets.Actions;
import org.tautline.model.LoadCase;
import org.tautline.model.edit.FactorMatrix;
import org.tautline.model.edit.FactorMatrix.Row;
import org.tautline.model.edit.Labels;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** A table with a row for each combination and a column for each load case, whose cells are edited in place. */
final class FactorGrid {
    private final FactorMatrix matrix;
    private final TableViewer viewer;
    private final CellEditor editor;
    private final Consumer<String> say;

    /** {@code say} hears why an entry was not taken, and the empty text once one is. */
    FactorGrid(Composite parent, FactorMatrix matrix, Consumer<String> say) {
        this.matrix = matrix;
        this.say = say;
        viewer = new TableViewer(parent, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
        viewer.getTable().setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        editor = new TextCellEditor(viewer.getTable());
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        column("Combination", 300, SWT.LEFT, row -> row.name, (row, text) -> row.name = text.strip());
        column("Directions", 90, SWT.RIGHT, row -> String.valueOf(row.directions), this::setDirections);
        column(
                "Self-weight",
                95,
                SWT.RIGHT,
                row -> Numbers.format(row.selfWeight),
                (row, text) -> number(text).ifPresent(value -> row.selfWeight = value));
        for (LoadCase loadCase : matrix.kinds.keySet()) {
            String name = Labels.text(loadCase);
            column(
                    name,
                    Math.max(70, 24 + 8 * name.length()),
                    SWT.RIGHT,
                    row -> row.total(loadCase) == 0 ? "" : Numbers.format(row.total(loadCase)),
                    (row, text) -> number(text).ifPresent(value -> row.totals.put(loadCase, value)));
        }
        // GTK stretches the last column, which would part its numbers from the others.
        new TableViewerColumn(viewer, SWT.NONE).setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setInput(matrix.rows);
    }

    Control control() {
        return viewer.getControl();
    }

    void refresh() {
        viewer.refresh();
    }

    void finishTyping() {
        viewer.applyEditorValue();
    }

    void addRow() {
        finishTyping();
        Row row = matrix.startState("combination " + (matrix.rows.size() + 1));
        matrix.rows.add(row);
        refresh();
        viewer.editElement(row, 0);
    }

    void removeSelected() {
        finishTyping();
        matrix.rows.removeAll(Arrays.asList(viewer.getStructuredSelection().toArray()));
        refresh();
    }

    /** A blank cell is zero. */
    private OptionalDouble number(String text) {
        OptionalDouble value = text.isBlank() ? OptionalDouble.of(0) : Numbers.parseTyped(text);
        say.accept(value.isPresent() ? "" : Names.quote(text) + " is not a number, so the cell is as it was.");
        return value;
    }

    private void setDirections(Row row, String text) {
        number(text).ifPresent(value -> {
            if (value == Math.rint(value) && value >= 1 && value <= 360) {
                row.directions = (int) value;
            } else {
                say.accept("The directions must be a whole number from 1 to 360, so the cell is as it was.");
            }
        });
    }

    private void column(
            String heading, int width, int alignment, Function<Row, String> read, BiConsumer<Row, String> write) {
        TableViewerColumn column = new TableViewerColumn(viewer, alignment);
        column.getColumn().setText(Actions.literal(heading));
        column.getColumn().setWidth(width);
        column.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> read.apply((Row) row)));
        column.setEditingSupport(new Cell(read, write));
    }

    @NonNullByDefault({})
    private final class Cell extends EditingSupport {
        private final Function<Row, String> read;
        private final BiConsumer<Row, String> write;

        Cell(Function<Row, String> read, BiConsumer<Row, String> write) {
            super(viewer);
            this.read = read;
            this.write = write;
        }

        @Override
        protected CellEditor getCellEditor(Object row) {
            return editor;
        }

        @Override
        protected boolean canEdit(Object row) {
            return true;
        }

        @Override
        protected Object getValue(Object row) {
            return read.apply((Row) row);
        }

        @Override
        protected void setValue(Object row, Object value) {
            write.accept((Row) row, String.valueOf(value));
            viewer.update(row, null);
        }
    }
}
