package org.tautline.solver.ui.panes;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.tautline.editor.widgets.Widgets;
import org.tautline.exchange.report.CsvSheet;
import org.tautline.presentation.table.Table;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.BackgroundWorker;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.Session;

/** Shows the rows of a table that pass a filter, in a chosen order. Only the rows in sight are ever formatted. */
final class ResultGrid {
    /** The rows that are measured for the width of a column. */
    private static final int SAMPLE = 60;

    /** Room for a cell's margins and a heading's sort arrow, in pixels. */
    private static final int PADDING = 22;

    private static final int WIDEST = 1400;

    /** The longest line of a heading, in characters. */
    private static final int LONGEST_LINE = 13;

    private final org.eclipse.swt.widgets.Table widget;
    private final BackgroundWorker sorting = new BackgroundWorker("Sorting results");
    private @Nullable Table wanted;
    private @Nullable Table table;
    private int[] rows = {};
    private String filter = "";
    private String sortName = "";
    private boolean descending;

    /** While its rows are replaced, GTK reports selections of rows that are gone. */
    private boolean filling;

    private int clickedX;
    private Set<Subject> selection = Set.of();
    private final Runnable filled;

    /** {@code selected} hears of the user's selections, and {@code filled} of new rows. */
    ResultGrid(Composite parent, Consumer<List<Subject>> selected, Runnable filled) {
        this.filled = filled;
        widget = new org.eclipse.swt.widgets.Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        widget.setHeaderVisible(true);
        widget.setLinesVisible(true);
        widget.addListener(SWT.MouseDown, event -> clickedX = event.x);
        Widgets.fillRowsOnDemand(widget, (item, index) -> {
            Table source = table;
            if (source != null && index < rows.length) {
                item.setText(cells(source, rows[index]).toArray(String[]::new));
            }
        });
        widget.addListener(SWT.Selection, event -> {
            Table source = table;
            if (source != null && !filling) {
                List<Subject> subjects = IntStream.of(widget.getSelectionIndices())
                        .mapToObj(i -> source.subject(rows[i]))
                        .filter(subject -> !subject.equals(Subject.NONE))
                        .toList();
                selection = new HashSet<>(subjects);
                selected.accept(subjects);
            }
        });
    }

    /** The ways to the cases that the one selected row names. One whose column was clicked last comes first. */
    List<CaseLinks.Link> links(@Nullable Session session) {
        Table source = table;
        if (session == null || source == null || widget.getSelectionCount() != 1) {
            return List.of();
        }
        TableItem item = widget.getSelection()[0];
        // The value of an extreme stands just before its case.
        return CaseLinks.ofRow(session, source, rows[widget.getSelectionIndex()]).stream()
                .sorted(Comparator.comparing(link -> clickedX < item.getBounds(Math.max(0, link.column() - 1)).x
                        || clickedX > item.getBounds(link.column()).x + item.getBounds(link.column()).width))
                .toList();
    }

    Control control() {
        return widget;
    }

    private static Stream<String> cells(Table source, int row) {
        return IntStream.range(0, source.columns().size()).mapToObj(column -> source.text(row, column));
    }

    void show(@Nullable Table source) {
        wanted = source;
        if (source == null) {
            table = null;
            rows = new int[0];
            widget.setItemCount(0);
        }
        arrange();
    }

    /** The row of the table that is the only one selected, or −1. */
    int selectedRow() {
        return widget.getSelectionCount() == 1 ? rows[widget.getSelectionIndex()] : -1;
    }

    /** Selects one row of the table, if it passes the filter. */
    void selectRow(int row) {
        if (selectedRow() != row) {
            widget.setSelection(IntStream.range(0, rows.length)
                    .filter(index -> rows[index] == row)
                    .toArray());
        }
    }

    void setFilter(String typed) {
        filter = typed;
        arrange();
    }

    private void arrange() {
        Table source = wanted;
        if (source == null) {
            return;
        }
        String typed = filter;
        int column = headings(source).indexOf(sortName);
        boolean reversed = descending;
        sorting.submit(
                () -> {
                    Stream<Integer> kept = IntStream.range(0, source.rowCount())
                            .filter(RowFilter.of(source, typed))
                            .boxed();
                    if (column >= 0) {
                        Comparator<Integer> order = source.order(column);
                        // Empty cells go last either way, so that the top row is the extreme.
                        Comparator<Integer> emptyLast =
                                Comparator.comparing(row -> Double.isNaN(source.number(row, column)));
                        kept = kept.sorted(emptyLast.thenComparing(reversed ? order.reversed() : order));
                    }
                    return kept.mapToInt(Integer::intValue).toArray();
                },
                arranged -> {
                    if (!widget.isDisposed() && wanted == source) {
                        fill(source, arranged, column);
                    }
                });
    }

    private static List<String> headings(Table source) {
        return source.columns().stream().map(Table.Column::heading).toList();
    }

    private void fill(Table source, int[] arranged, int sorted) {
        Table before = table;
        boolean newColumns = before == null || !headings(before).equals(headings(source));
        filling = true;
        widget.deselectAll();
        table = source;
        rows = arranged;
        widget.setRedraw(false);
        if (newColumns) {
            widget.setItemCount(0);
            makeColumns(source);
        }
        if (source != before) {
            widen(source);
        }
        widget.setItemCount(rows.length);
        widget.clearAll();
        widget.setSortColumn(sorted < 0 ? null : widget.getColumn(sorted));
        widget.setSortDirection(sorted < 0 ? SWT.NONE : descending ? SWT.DOWN : SWT.UP);
        widget.setRedraw(true);
        mark(source != before);
        filling = false;
        filled.run();
    }

    private void makeColumns(Table source) {
        Stream.of(widget.getColumns()).forEach(Widget::dispose);
        for (Table.Column column : source.columns()) {
            TableColumn made = new TableColumn(widget, column.isNumeric() ? SWT.RIGHT : SWT.LEFT);
            made.setText(Ui.literal(wrapped(column.heading())));
            made.addListener(SWT.Selection, event -> sortBy(column.heading()));
        }
        // GTK stretches the last column, which would part its numbers from the others.
        new TableColumn(widget, SWT.NONE).setWidth(PADDING);
    }

    /** Two lines keep the last columns in sight. Only GTK can show them. */
    private static String wrapped(String heading) {
        if (!Util.isGtk() || heading.length() <= LONGEST_LINE) {
            return heading;
        }
        return IntStream.range(0, heading.length())
                .filter(i -> heading.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.max(i, heading.length() - i - 1)))
                .map(i -> heading.substring(0, i) + "\n" + heading.substring(i + 1))
                .orElse(heading);
    }

    private void widen(Table source) {
        GC gc = new GC(widget);
        int step = Math.max(1, source.rowCount() / SAMPLE);
        for (int column = 0; column < source.columns().size(); column++) {
            gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            int width = gc.textExtent(wrapped(source.columns().get(column).heading())).x;
            gc.setFont(widget.getFont());
            for (int row = 0; row < source.rowCount(); row += step) {
                width = Math.max(width, gc.stringExtent(source.text(row, column)).x);
            }
            TableColumn shown = widget.getColumn(column);
            shown.setWidth(Math.max(shown.getWidth(), Math.min(WIDEST, width + PADDING)));
        }
        gc.dispose();
    }

    /** Each call for one column takes the next order: rising, falling, and as in the model. */
    private void sortBy(String heading) {
        boolean again = heading.equals(sortName);
        sortName = again && descending ? "" : heading;
        descending = again && !descending;
        arrange();
    }

    void select(Set<Subject> subjects) {
        if (!selection.equals(subjects)) {
            selection = subjects;
            mark(true);
        }
    }

    private void mark(boolean scroll) {
        Table source = table;
        if (source != null) {
            widget.deselectAll();
            widget.select(IntStream.range(0, rows.length)
                    .filter(i -> selection.contains(source.subject(rows[i])))
                    .toArray());
            if (scroll) {
                widget.showSelection();
            }
        }
    }

    void selectAll() {
        widget.selectAll();
        widget.notifyListeners(SWT.Selection, new Event());
    }

    /** Such as {@code 3 of 40 rows}. */
    String count() {
        Table source = table;
        int all = source == null ? 0 : source.rowCount();
        return (rows.length == all ? "" : rows.length + " of ") + all + (all == 1 ? " row" : " rows");
    }

    /** The headings and the selected rows, or all rows if none is, parted by tabs as spreadsheets take them. */
    String text(boolean all) {
        Table source = table;
        if (source == null) {
            return "";
        }
        StringJoiner lines = new StringJoiner(System.lineSeparator(), "", System.lineSeparator());
        lines.add(headings(source).stream().map(ResultGrid::plain).collect(Collectors.joining("\t")));
        boolean every = all || widget.getSelectionCount() == 0;
        (every
                        ? IntStream.range(0, rows.length)
                        : IntStream.of(widget.getSelectionIndices()).sorted())
                .forEach(i -> lines.add(IntStream.range(0, source.columns().size())
                        .mapToObj(column -> source.columns().get(column).isNumeric()
                                ? source.text(rows[i], column)
                                : plain(source.text(rows[i], column)))
                        .collect(Collectors.joining("\t"))));
        return lines.toString();
    }

    /** Text that stays in its cell, and that a spreadsheet does not take for a formula. */
    private static String plain(String text) {
        String line = CsvSheet.asText(text.replaceAll("\\s", " "));
        return line.startsWith("\"") ? "'" + line : line;
    }
}
