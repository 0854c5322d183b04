package org.tautline.solver.ui.panes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tautline.diagram.draw.ScreenColours;
import org.tautline.editor.OpenModel;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.widgets.Actions;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.picture.Mode;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.table.GoverningValues;
import org.tautline.presentation.table.PartTables;
import org.tautline.presentation.table.ResultTables;
import org.tautline.presentation.table.StateTables;
import org.tautline.presentation.table.Table;
import org.tautline.presentation.table.TableComparison;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.BackgroundWorker;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.commands.AdoptLengths;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.ResultFocus;
import org.tautline.solver.ui.session.Session;

/** The tables of a case, one at a time. */
public final class TablesPane extends Pane {
    private final Composite bar = Controls.bar(content);
    private final Combo cases = Controls.cases(bar, this::session);
    private final Combo kinds = Controls.choice(bar, "Table", 175, this::chooseTable);
    private final FocusControls focus = new FocusControls(bar, this::session, true);
    private final Text filter = new Text(bar, SWT.SEARCH | SWT.ICON_CANCEL);
    private final Label count = new Label(bar, SWT.NONE);
    private final Button adopt = new Button(bar, SWT.PUSH);
    private final ResultGrid grid = new ResultGrid(content, this::select, this::filled);
    private final BackgroundWorker building = new BackgroundWorker("Making the tables of results");
    private List<Table> tables = List.of();
    private @Nullable ResultCase shown;

    /** The key of the table that the user last asked for; where a case has none such, its first is shown. */
    private String preferred = "";

    /** What was typed into the filter of each table, by the table's key. */
    private final Map<String, String> filters = new HashMap<>();

    private String filtered = "";

    public TablesPane(Composite parent) {
        super(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(grid.control());
        filter.setMessage("Filter: tension > 100");
        filter.setToolTipText("Text that a cell contains, or a comparison such as uz < -50. Join several with ;");
        filter.setLayoutData(new RowData(150, SWT.DEFAULT));
        filter.addListener(SWT.Modify, event -> {
            filters.put(filtered, filter.getText());
            grid.setFilter(filter.getText());
        });
        adopt.setText("Adopt These Lengths");
        adopt.setToolTipText("Write these unstressed lengths into the model. Undo takes them back.");
        adopt.addListener(SWT.Selection, event -> Ui.command("adopt"));
        Controls.show(adopt, false);
        Controls.exportButton(bar, this::fillMenu);
        Controls.contextMenu(grid.control(), this::fillMenu);
        grid.control()
                .addListener(
                        SWT.DefaultSelection,
                        event -> grid.links(session()).stream()
                                .findFirst()
                                .map(CaseLinks.Link::follow)
                                .orElse(this::reveal)
                                .run());
        grid.control().addListener(SWT.Selection, event -> chooseMode());
    }

    /** The mode that is shown, if the table on view is that of its figures. */
    private @Nullable Mode listedMode() {
        Session source = session();
        Results results = source == null ? null : source.results();
        ResultCase now = shown;
        int index = kinds.getSelectionIndex();
        if (results == null || now == null || index < 0 || index >= tables.size()) {
            return null;
        }
        Mode mode = now.mode();
        AnalysisResult analysis = now.analysis();
        return mode != null
                        && analysis != null
                        && tables.get(index)
                                .key()
                                .equals(PartTables.of(results, analysis).keyOf(mode.part()))
                ? mode
                : null;
    }

    /** A row of the table of modes chooses its mode in all views. */
    private void chooseMode() {
        Session source = session();
        Mode listed = listedMode();
        int row = grid.selectedRow();
        if (source != null && listed != null && row != listed.index()) {
            source.cases().stream()
                    .filter(one -> {
                        Mode mode = one.mode();
                        return mode != null && mode.part() == listed.part() && mode.index() == row;
                    })
                    .findFirst()
                    .ifPresent(source::choose);
        }
    }

    private void fillMenu(IMenuManager menu) {
        CaseLinks.addTo(menu, grid.links(session()));
        menu.add(Actions.of("&Copy", null, this::copy));
        menu.add(Actions.of("Copy &Table", null, () -> Controls.copy(grid.text(true), TextTransfer.getInstance())));
        Controls.addRunActions(menu);
    }

    private void select(List<Subject> subjects) {
        Session source = session();
        if (source != null) {
            source.select(subjects);
        }
    }

    private void reveal() {
        Session source = session();
        OpenModel model = source == null ? null : source.model();
        if (model != null && !model.selection().isEmpty()) {
            model.reveal(model.selection());
        }
    }

    @Override
    void showCase(Session source, Results results, ResultCase chosen) {
        Controls.fillCases(cases, source);
        shown = chosen;
        focus.fill(source);
        MemberScope scope = source.focus().scope();
        ResultFocus.Reference reference = source.focus().reference();
        building.submit(() -> compared(tables(results, chosen, scope), reference, scope, results), made -> {
            if (!isDisposed() && shown == chosen) {
                tables = made;
                showTable(preferred);
            }
        });
    }

    private static List<Table> compared(
            List<Table> own, ResultFocus.@Nullable Reference reference, MemberScope scope, Results results) {
        if (reference == null) {
            return own;
        }
        List<Table> others = tables(
                reference.results(),
                reference.shown(),
                scope.in(results.drawing(), reference.results().drawing()));
        return own.stream()
                .map(table -> others.stream()
                        .filter(other -> other.key().equals(table.key()))
                        .findFirst()
                        .map(other -> TableComparison.of(table, other))
                        .orElse(table))
                .toList();
    }

    private static List<Table> tables(Results results, ResultCase chosen, MemberScope scope) {
        ResultTables source = new ResultTables(results);
        List<Table> made = new ArrayList<>();
        AnalysisResult analysis = chosen.analysis();
        StageResult stage = chosen.stage();
        State state = chosen.state();
        Envelope envelope = chosen.envelope();
        if (analysis != null) {
            made.addAll(PartTables.of(results, analysis).all());
            made.addAll(source.of(analysis));
        }
        if (state != null) {
            made.add(new GoverningValues(results, scope).add(state, "").table());
        }
        if (stage != null) {
            made.addAll(source.of(stage));
        } else if (state != null) {
            made.addAll(new StateTables(results, state).all());
        } else if (envelope != null) {
            made.add(new GoverningValues(results, scope).add(envelope).table());
            made.addAll(source.of(scope.isPart() ? scope.of(envelope) : envelope));
            // The parts of a moving load's envelope say less than its extremes.
            made.addAll(
                    envelope.isLinearised() && chosen.verdict().isEmpty() ? made.size() : 0,
                    PartTables.of(results, envelope).all());
        }
        List<Remark> warnings = Notices.warnings(results, chosen);
        if (!warnings.isEmpty()) {
            made.add(Table.of("warnings", "Warnings", warnings, TablesPane::subject)
                    .text("Warning", Remark::message)
                    .build());
        }
        ShownUnits units = new ShownUnits(results.units(), UnitPreference.get());
        return made.stream()
                .map(table -> scope.isPart() && !"warnings".equals(table.key()) ? table.within(scope) : table)
                .filter(table -> table.rowCount() > 0)
                .map(table -> table.in(units))
                .toList();
    }

    private static Subject subject(Remark remark) {
        return Notices.subjects(remark).findFirst().orElse(Subject.NONE);
    }

    private void chooseTable() {
        if (kinds.getSelectionIndex() >= 0) {
            showTable(tables.get(kinds.getSelectionIndex()).key());
        }
    }

    /** Turns to the table with a key, such as {@code reactions}, and keeps to it in the cases that have one. */
    public void showTable(String key) {
        preferred = key;
        turnTo(Math.max(0, tables.stream().map(Table::key).toList().indexOf(key)));
    }

    private void turnTo(int index) {
        Controls.fill(kinds, tables.stream().map(Table::title).toList(), index);
        filtered = tables.isEmpty() ? "" : tables.get(index).key();
        if (!filter.getText().equals(filters.getOrDefault(filtered, ""))) {
            filter.setText(filters.getOrDefault(filtered, ""));
        }
        grid.show(tables.isEmpty() ? null : tables.get(index));
        Session source = session();
        ResultCase shown = source == null ? null : source.current();
        AnalysisResult analysis = shown == null ? null : shown.analysis();
        boolean form = analysis != null && "FormFinding".equals(analysis.type());
        adopt.setText(form ? "Adopt This Form" : "Adopt These Lengths");
        Controls.show(adopt, !tables.isEmpty() && tables.get(index).key().equals("cutting-list"));
        filled();
    }

    private void filled() {
        Mode mode = listedMode();
        if (mode != null) {
            grid.selectRow(mode.index());
        }
        count.setText(grid.count());
        content.layout(true, true);
    }

    private Set<Subject> marked = Set.of();

    /** A new selection that this table has no row for turns to the first table that has one. */
    @Override
    void showSelection(Set<Subject> selection) {
        boolean changed = !marked.equals(selection);
        marked = selection;
        int index = kinds.getSelectionIndex();
        if (changed && index >= 0 && index < tables.size() && !lists(tables.get(index), selection)) {
            tables.stream()
                    .filter(table -> !GoverningValues.KEY.equals(table.key()) && lists(table, selection))
                    .findFirst()
                    .ifPresent(table -> showTable(table.key()));
        }
        grid.select(selection);
    }

    private static boolean lists(Table table, Set<Subject> subjects) {
        return IntStream.range(0, table.rowCount()).anyMatch(row -> subjects.contains(table.subject(row)));
    }

    @Override
    void showStale(boolean stale) {
        Session source = session();
        adopt.setEnabled(source != null && AdoptLengths.isPossible(source));
        Theme theme = ScreenColours.themeOf(this);
        grid.control().setForeground(ScreenColours.of(stale ? theme.faint() : theme.ink()));
    }

    @Override
    void forget() {
        shown = null;
        tables = List.of();
        filters.clear();
        showTable("");
    }

    @Override
    public void copy() {
        if (filter.isFocusControl()) {
            filter.copy();
        } else if (!tables.isEmpty()) {
            Controls.copy(grid.text(false), TextTransfer.getInstance());
        }
    }

    public void selectAll() {
        if (filter.isFocusControl()) {
            filter.selectAll();
        } else {
            grid.selectAll();
        }
    }

    @Override
    public boolean setFocus() {
        return grid.control().isVisible() ? grid.control().setFocus() : super.setFocus();
    }
}
