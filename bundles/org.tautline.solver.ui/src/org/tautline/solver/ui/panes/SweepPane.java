package org.tautline.solver.ui.panes;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tautline.editor.widgets.Actions;
import org.tautline.presentation.plot.Plot;
import org.tautline.presentation.plot.PlotScene;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.table.Table;
import org.tautline.solver.ui.BackgroundWorker;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.canvas.PictureFiles;
import org.tautline.solver.ui.canvas.SceneCanvas;
import org.tautline.solver.ui.sweep.SweepJob;
import org.tautline.solver.ui.sweep.SweepPlanDialog;
import org.tautline.solver.ui.sweep.SweepState;
import org.tautline.sweep.summary.SweepPlots;
import org.tautline.sweep.summary.SweepSummary;

/** Runs a sweep, and shows a plot of one result above a table. Both follow the rows as they come. */
public final class SweepPane extends Composite {
    private static final int REFRESH_MILLIS = 2000;

    private final Path plan;
    private final BackgroundWorker reading = new BackgroundWorker("Reading the sweep");
    private final Button run;
    private final Combo results;
    private final Combo plots;
    private final Combo tables;
    private final Label message;
    private final SceneCanvas canvas;
    private final ResultGrid grid;
    private SweepState state = new SweepState(SweepState.Kind.WRONG, null, "Reading…");
    private @Nullable SweepJob job;
    private String fault = "";

    public SweepPane(Composite parent, Path plan) {
        super(parent, SWT.NONE);
        this.plan = plan;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite bar = Controls.bar(this);
        run = button(bar, "Run", this::runOrStop);
        run.setLayoutData(new RowData(110, SWT.DEFAULT));
        button(bar, "Edit Plan...", () -> {
            SweepPlanDialog.edit(getShell(), plan);
            refresh();
        });
        results = Controls.choice(Controls.labelled(bar, "Result"), "Result", 130, this::showPlot);
        plots = Controls.choice(Controls.labelled(bar, "Plot"), "Plot", 240, this::showPlot);
        tables = Controls.choice(Controls.labelled(bar, "Table"), "Table", 200, this::showTable);
        message = new Label(this, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(8, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(message);
        SashForm body = new SashForm(this, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        canvas = new SceneCanvas(body, (subject, added) -> {});
        grid = new ResultGrid(body, subjects -> {}, () -> {});
        body.setWeights(2, 1);
        Controls.contextMenu(canvas, menu -> menu.add(Actions.of("Export as &SVG...", null, this::export)));
        addListener(SWT.Dispose, event -> stop());
        show(state);
        refresh();
    }

    private static Button button(Composite bar, String text, Runnable pressed) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> pressed.run());
        return button;
    }

    /** Reads the files again. */
    public void refresh() {
        reading.submit(() -> SweepState.read(plan), read -> {
            if (!isDisposed()) {
                show(read);
            }
        });
    }

    /** What the first button does. It discards rows only where its label has said so. */
    public void runOrStop() {
        if (job != null) {
            stop();
            return;
        }
        fault = "";
        SweepJob started = new SweepJob(plan, state.kind() == SweepState.Kind.OUTDATED, failure -> {
            job = null;
            fault = failure;
            refresh();
        });
        job = started;
        started.schedule();
        show(new SweepState(SweepState.Kind.BEGUN, state.summary(), "Solving…"));
        follow(started);
    }

    private void follow(SweepJob started) {
        getDisplay().timerExec(REFRESH_MILLIS, () -> {
            if (!isDisposed() && job == started) {
                refresh();
                follow(started);
            }
        });
    }

    private void stop() {
        SweepJob running = job;
        if (running != null) {
            running.cancel();
        }
    }

    private void show(SweepState read) {
        state = read;
        run.setText(
                job != null
                        ? "Stop"
                        : switch (read.kind()) {
                            case OUTDATED -> "Run Anew";
                            case BEGUN -> "Resume";
                            case WRONG, NEW, FINISHED -> "Run";
                        });
        run.setEnabled(job != null || read.kind() != SweepState.Kind.WRONG && read.kind() != SweepState.Kind.FINISHED);
        message.setText(Ui.literal(
                fault.isEmpty() || read.kind() != SweepState.Kind.NEW && read.kind() != SweepState.Kind.BEGUN
                        ? read.message()
                        : fault + "\n" + read.message()));
        SweepSummary summary = read.summary();
        keep(results, summary == null ? List.of() : summary.resultNames());
        showPlot();
        showTable();
        layout(true, true);
    }

    /** Fills a list, and keeps its choice if that is still there. */
    private static int keep(Combo combo, List<String> items) {
        Controls.fill(combo, items, Math.max(0, items.indexOf(combo.getText())));
        combo.setEnabled(!items.isEmpty());
        return combo.getSelectionIndex();
    }

    private void showPlot() {
        SweepSummary summary = state.summary();
        Map<String, Supplier<Plot>> all =
                summary == null ? Map.of() : SweepPlots.of(summary, results.getSelectionIndex());
        if (keep(plots, List.copyOf(all.keySet())) < 0) {
            canvas.clear();
        } else {
            Supplier<Plot> plot = all.get(plots.getText());
            canvas.show((width, height) -> PlotScene.of(plot.get(), width, height));
        }
    }

    private void showTable() {
        SweepSummary summary = state.summary();
        List<Table> all = summary == null
                ? List.of()
                : summary.tables().stream()
                        .filter(table -> table.rowCount() > 0)
                        .toList();
        int chosen = keep(tables, all.stream().map(Table::title).toList());
        grid.show(chosen < 0 ? null : all.get(chosen));
    }

    private void export() {
        Scene scene = canvas.scene();
        if (scene != null) {
            Saving.ask("Export Picture", plan, "-plot", "svg")
                    .ifPresent(file -> Saving.write(file, () -> PictureFiles.writeSvg(scene, file)));
        }
    }

    public SweepState state() {
        return state;
    }

    /** The plot that is shown, once there is one. */
    public @Nullable Scene scene() {
        return canvas.scene();
    }
}
