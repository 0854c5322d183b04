package org.tautline.solver.ui.panes;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.tautline.editor.widgets.Actions;
import org.tautline.exchange.report.CsvSheet;
import org.tautline.model.io.WholeFiles;
import org.tautline.presentation.plot.Plot;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.BackgroundWorker;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.canvas.PlotZoom;
import org.tautline.solver.ui.launch.Launches;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.ResultFocus;
import org.tautline.solver.ui.session.Session;

/** The plots of a case, one at a time. A plot of a node or a member follows the selection. */
public final class PlotsPane extends ScenePane {
    /** A longer list is of no use to look through; any other id can be typed, or selected in the picture. */
    private static final int MOST_LISTED = 300;

    /** As many curves as have colours of their own. */
    private static final int MOST_CURVES = 7;

    /** Enough load steps for a smooth curve. */
    private static final int FINE_STEPS = 20;

    private final Combo cases = Controls.cases(bar, this::session);
    private final Combo names = Controls.choice(bar, "Plot", 200, this::choosePlot);
    private final Combo subjects =
            Controls.entry(bar, "The node or member: choose it, type its id, or select it", 110, this::chooseSubject);
    private final FocusControls focus = new FocusControls(bar, this::session, true);
    private final PlotZoom zoom = new PlotZoom(canvas, this::draw);
    private final Link finer = new Link(bar, SWT.NONE);
    private final BackgroundWorker listing = new BackgroundWorker("Making the plots of results");
    private List<PlotKind> kinds = List.of();
    private List<Subject> chosen = List.of();
    private Set<Subject> selection = Set.of();
    private String preferred = "";
    private @Nullable ResultCase shown;
    private @Nullable Drawing drawing;
    private @Nullable Supplier<Plot> drawn;

    /** The zoom is kept while the plot, its subjects and the scope stay these. */
    private List<Object> zoomed = List.of();

    public PlotsPane(Composite parent) {
        super(parent, "-plot");
        finer.setText("<a>Solve in " + FINE_STEPS + " steps</a>");
        finer.setToolTipText("The curve has a point for each load step. This sets their least number in the launch.");
        finer.addListener(SWT.Selection, event -> {
            Session source = session();
            if (source != null) {
                Launches.solveInSteps(source.file(), FINE_STEPS);
            }
        });
        Controls.exportButton(bar, this::fillMenu);
    }

    @Override
    void showCase(Session source, Results results, ResultCase newCase) {
        Controls.fillCases(cases, source);
        shown = newCase;
        focus.fill(source);
        MemberScope scope = source.focus().scope();
        ResultFocus.Reference reference = source.focus().reference();
        listing.submit(() -> PlotKind.compared(results, newCase, scope, reference), offered -> {
            if (!isDisposed() && shown == newCase) {
                kinds = offered;
                drawing = results.drawing();
                List<String> titles = kinds.stream().map(PlotKind::name).toList();
                Controls.fill(names, titles, Math.max(0, titles.indexOf(preferred)));
                plot();
            }
        });
    }

    private void choosePlot() {
        preferred = names.getText();
        plot();
    }

    private void chooseSubject() {
        Drawing ids = drawing;
        if (ids != null && names.getSelectionIndex() >= 0) {
            String typed = subjects.getText().strip();
            kinds.get(names.getSelectionIndex()).subjects().stream()
                    .filter(subject -> subject.id(ids).equals(typed))
                    .findFirst()
                    .ifPresent(subject -> click(subject, false));
            plot();
        }
    }

    @Override
    void showSelection(Set<Subject> newSelection) {
        if (!selection.equals(newSelection)) {
            selection = newSelection;
            plot();
        }
    }

    private void plot() {
        Drawing ids = drawing;
        Session source = session();
        if (ids == null || source == null || kinds.isEmpty()) {
            canvas.clear();
            drawn = null;
            Controls.show(subjects, false);
            Controls.show(finer, false);
            return;
        }
        PlotKind kind = kinds.get(names.getSelectionIndex());
        boolean whole = kind.subjects().isEmpty();
        List<Subject> plotted = whole ? List.of() : subjectsOf(kind);
        if (!whole) {
            chosen = plotted;
            List<String> listed = kind.subjects().stream()
                    .limit(MOST_LISTED)
                    .map(subject -> subject.id(ids))
                    .toList();
            Controls.fill(subjects, listed, listed.indexOf(plotted.get(0).id(ids)));
            subjects.setText(plotted.stream().map(subject -> subject.id(ids)).collect(Collectors.joining(", ")));
        }
        Controls.show(subjects, !whole);
        Controls.show(
                finer,
                kind.name().equals(PlotKind.LOAD_DISPLACEMENT)
                        && !source.isSaved()
                        && source.options().minimumSteps() < FINE_STEPS);
        content.layout(true, true);
        canvas.setSelection(whole ? selection : Set.of());
        List<Object> identity =
                List.of(kind.name(), plotted, source.focus().scope().name());
        if (!identity.equals(zoomed)) {
            zoomed = identity;
            zoom.reset();
        }
        drawn = () -> kind.plot().apply(plotted);
        draw();
    }

    private void draw() {
        Supplier<Plot> plot = drawn;
        if (plot != null) {
            canvas.show(zoom.of(plot));
        }
    }

    @Override
    void addOwnActions(IMenuManager menu) {
        if (drawn != null) {
            menu.add(Actions.of("Copy &Numbers", null, () -> Controls.copy(numbers(), TextTransfer.getInstance())));
            menu.add(Actions.of("Export as CS&V...", null, () -> ask("csv")));
            menu.add(Actions.of("Show the &Whole Plot", null, zoom::fit));
        }
    }

    /** Every point of the plot with all its digits, parted by tabs as spreadsheets take them. */
    public String numbers() {
        Supplier<Plot> plot = drawn;
        return plot == null ? "" : CsvSheet.of(plot.get().numbers()).withTabs();
    }

    /** Writes the numbers as CSV, or else the picture, by the file's extension. */
    @Override
    public void export(Path file) {
        Supplier<Plot> plot = drawn;
        if (plot != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
            CsvSheet sheet = CsvSheet.of(plot.get().numbers());
            Saving.write(
                    file,
                    () -> WholeFiles.replace(file, stream -> {
                        try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
                            sheet.write(out);
                        }
                    }));
        } else {
            super.export(file);
        }
    }

    /** What is selected, or else what was plotted before, or else the plot's own first choice. */
    private List<Subject> subjectsOf(PlotKind kind) {
        Set<Subject> offered = new HashSet<>(kind.subjects());
        for (Collection<Subject> wanted : List.<Collection<Subject>>of(selection, chosen)) {
            List<Subject> found = wanted.stream()
                    .filter(offered::contains)
                    .limit(kind.several() ? MOST_CURVES : 1)
                    .toList();
            if (!found.isEmpty()) {
                return found;
            }
        }
        return kind.subjects().subList(0, 1);
    }

    @Override
    void forget() {
        super.forget();
        drawn = null;
        zoomed = List.of();
        preferred = "";
        shown = null;
        kinds = List.of();
        chosen = List.of();
    }
}
