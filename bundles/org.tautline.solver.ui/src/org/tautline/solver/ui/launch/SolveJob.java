package org.tautline.solver.ui.launch;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.tautline.editor.OpenModel;
import org.tautline.editor.UnitPreference;
import org.tautline.exchange.report.ResultFolder;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.validation.CheckedModel;
import org.tautline.model.validation.Problem;
import org.tautline.model.validation.Validator;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.solver.Options;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.run.Run;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.Notice;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;
import org.tautline.solver.ui.session.Sessions;

/** Checks and solves a copy of an open model in the background, and hands the outcome to the model's session. */
public final class SolveJob extends Job {
    /** The family of all such jobs. */
    public static final Object FAMILY = new Object();

    private static final int NO_ANSWER = 1;
    private static final int REFUSED = 2;
    private static final int NOT_PASSED = 3;
    /** In a window of less height than this, the tables open only when asked for, since they would halve the picture. */
    private static final int ROOM_FOR_TABLES = 800;

    private static final Notice CANCELLED = Notice.of(Notice.Kind.PLAIN, "The run was cancelled.");

    /** What a launch writes besides its results on the screen. */
    record Output(@Nullable Path folder, boolean openReport, boolean logIterations) {
        static final Output NONE = new Output(null, false, false);
    }

    private final OpenModel model;
    private final Session session;
    private final @Nullable RunProcess process;
    private final Output output;
    private final Path file;
    private final Structure copy;
    private final int revision;
    private final Options options;

    private volatile @Nullable Results results;
    private volatile @Nullable Notice runNotice;
    private volatile int status = REFUSED;
    private volatile double seconds = Double.NaN;

    /**
     * Copies the model. Call it on the UI thread.
     *
     * @param process null for a run after an edit, which keeps no log and leaves the views as they are
     */
    SolveJob(OpenModel model, @Nullable RunProcess process, Output output) {
        super("Solving " + model.file().getFileName());
        this.model = model;
        this.process = process;
        this.output = output;
        session = Sessions.of(model);
        file = model.file();
        copy = TautFile.snapshot(model.structure());
        revision = session.revision();
        options = session.options().withDetail();
        setSystem(process == null);
    }

    void start() {
        // A job that is cancelled while it waits never runs, but is always reported as done.
        addJobChangeListener(IJobChangeListener.onDone(event -> ended(event.getResult())));
        if (process != null) {
            process.start(this::cancel);
        }
        session.begin(this);
        schedule();
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == FAMILY;
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        long start = System.nanoTime();
        try {
            print("Solving " + file);
            CheckedModel checked = check(progress);
            if (checked.hasErrors()) {
                refuse(checked.problems().stream().filter(Problem::isError).toList());
            } else if (Run.analysisIds(copy).containsAll(options.analyses())) {
                solve(Run.prepare(checked, options), progress);
            } else {
                List<String> unknown = new ArrayList<>(options.analyses());
                unknown.removeAll(Run.analysisIds(copy));
                fail(
                        "Not solved: the launch names " + String.join(", ", unknown)
                                + ", which the model does not have.",
                        "Choose analyses",
                        () -> Launches.configure(file));
            }
        } catch (CancellationException cancelled) {
            return Status.CANCEL_STATUS;
        } catch (OutOfMemoryError e) {
            fail("Not solved: the memory ran out. Close other models, or run fewer analyses at once.", "", () -> {});
        } catch (RuntimeException | LinkageError defect) {
            Ui.log("Solving " + file + " failed.", defect);
            fail(Run.describeDefect(defect), "", () -> {});
        }
        seconds = (System.nanoTime() - start) / 1e9;
        return Status.OK_STATUS;
    }

    private CheckedModel check(IProgressMonitor progress) {
        List<Problem> problems = Validator.standard().validate(copy, progress::isCanceled);
        if (progress.isCanceled()) {
            throw new CancellationException();
        }
        problems.forEach(problem -> {
            String line = problem.format(String.valueOf(file.getFileName()));
            if (problem.isError()) {
                printError(line);
            } else {
                print(line);
            }
        });
        return new CheckedModel(copy, problems);
    }

    private void refuse(List<Problem> errors) {
        Problem first = errors.get(0);
        String place = copy.eResource().getURIFragment(first.object());
        String count = errors.size() == 1 ? "" : errors.size() + " errors. The first: ";
        runNotice =
                new Notice(Notice.Kind.ERROR, "Not solved. " + count + first.message(), "Go to it", () -> goTo(place));
    }

    /** Finds an object of the solved copy in the model. Its path still holds, since any edit removes the notice. */
    private void goTo(String place) {
        EObject faulty = model.structure().eResource().getEObject(place);
        Ui.showView(IPageLayout.ID_PROBLEM_VIEW);
        Ui.page().activate(model.editor());
        if (faulty != null) {
            model.reveal(List.of(faulty));
        }
    }

    private void solve(Run run, IProgressMonitor progress) {
        long start = System.nanoTime();
        Results found = run.execute(new RunMonitor(progress, this::print, output.logIterations()));
        if (progress.isCanceled()) {
            throw new CancellationException();
        }
        summarise(found);
        print("Finished in " + NumberText.significant((System.nanoTime() - start) / 1e9, 2) + " s.");
        results = found;
        status = !found.converged() ? NO_ANSWER : found.passed() ? 0 : NOT_PASSED;
        Path folder = output.folder();
        if (folder != null) {
            progress.subTask("Writing " + folder);
            try {
                ResultFolder.write(found, String.valueOf(file.getFileName()), folder, UnitPreference.get());
                print("Wrote the results into " + folder);
            } catch (IOException e) {
                status = REFUSED;
                fail("Solved, but not written. " + e.getMessage(), "", () -> {});
            }
        }
    }

    private void summarise(Results found) {
        if (process == null) {
            return;
        }
        ShownUnits units = new ShownUnits(found.units(), UnitPreference.get());
        for (ResultCase one : ResultCase.all(found)) {
            State state = one.state();
            Stop stop = one.stop();
            if (stop != null) {
                printError(one.id() + " found no answer. "
                        + units.message(stop.remark().message()));
            } else if (state != null) {
                print(one.label());
                KeyFigures.of(found, state, units.choice())
                        .forEach((name, figure) -> print("  " + name + ": " + figure));
            }
        }
        found.analyses()
                .forEach(analysis -> analysis.warnings()
                        .forEach(warning -> print(analysis.id() + ": warning: " + units.message(warning.message()))));
    }

    private void fail(String message, String link, Runnable action) {
        printError(message);
        runNotice = new Notice(Notice.Kind.ERROR, message, link, action);
    }

    private void print(String line) {
        if (process != null) {
            process.print(line);
        }
    }

    private void printError(String line) {
        if (process != null) {
            process.printError(line);
        }
    }

    /** The user need not wait for the worker to reach its next checkpoint. */
    @Override
    protected void canceling() {
        if (results == null) {
            runNotice = CANCELLED;
            Ui.later(this::deliver);
        }
    }

    private void ended(IStatus outcome) {

        if (outcome.matches(IStatus.CANCEL)) {
            print("Cancelled.");
            runNotice = CANCELLED;
        }
        if (process != null) {
            process.finish(status);
        }
        if (PlatformUI.isWorkbenchRunning()) {
            Ui.later(this::deliver);
        }
    }

    private void deliver() {
        if (!session.awaits(this)) {
            return;
        }
        Results found = results;
        Notice notice = runNotice;
        // A model that is refused or fails says little of how long it will take once it is mended.
        if (!Double.isNaN(seconds)
                && (found != null && found.converged() || !session.pace().hasRun())) {
            session.pace().ran(seconds);
        }
        if (found == null && revision != session.revision()) {
            // What was wrong with a model that has been edited since may be wrong no more.
            session.end(null);
            return;
        }
        if (found != null) {
            session.accept(found, revision);
        }
        session.end(notice);
        if (process == null) {
            return;
        }
        if (found != null) {
            present();
        } else if (notice != null && notice.kind() == Notice.Kind.ERROR) {
            explain(notice);
        }
    }

    private void present() {
        if (!Ui.isInSight(Ui.DIAGRAM_VIEW)) {
            model.showPage(Ui.PAGE);
        }
        boolean watching = Ui.isInSight(Ui.PLOTS_VIEW) || Ui.isInSight("org.eclipse.ui.console.ConsoleView");
        boolean hasRoom =
                Ui.shell().getSize().y >= ROOM_FOR_TABLES || Ui.page().findViewReference(Ui.TABLES_VIEW) != null;
        if (Ui.page().getActiveEditor() == model.editor()
                && !watching
                && hasRoom
                && !Ui.page().isPageZoomed()) {
            Ui.showView(Ui.TABLES_VIEW);
        }
        Path folder = output.folder();
        if (folder != null && output.openReport() && runNotice == null) {
            Saving.browse(folder.resolve(ResultFolder.REPORT));
        }
    }

    private void explain(Notice notice) {
        if (ErrorDialog.AUTOMATED_MODE) {
            return;
        }
        String[] buttons = notice.link().isEmpty() ? new String[] {"Close"} : new String[] {notice.link(), "Close"};
        String title = String.valueOf(file.getFileName());
        if (MessageDialog.open(MessageDialog.ERROR, Ui.shell(), title, Ui.literal(notice.text()), SWT.NONE, buttons)
                == 0) {
            notice.action().run();
        }
    }
}
