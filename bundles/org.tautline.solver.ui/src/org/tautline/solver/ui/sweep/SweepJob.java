package org.tautline.solver.ui.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.solver.Monitor;
import org.tautline.solver.run.Run;
import org.tautline.solver.ui.Ui;
import org.tautline.sweep.plan.SweepSources;
import org.tautline.sweep.run.SweepJournal;
import org.tautline.sweep.run.SweepThreads;
import org.tautline.sweep.study.Study;
import org.tautline.sweep.summary.SweepSummary;

/** Solves the scenarios that a plan's journal lacks, and writes its tables. Cancelling keeps the rows so far. */
public final class SweepJob extends Job {
    private final Path plan;
    private final boolean restart;
    private final Consumer<String> ended;

    /** {@code ended} hears, on the UI thread, what went wrong; the text is empty if nothing did. */
    public SweepJob(Path plan, boolean restart, Consumer<String> ended) {
        super("Sweeping " + plan.getFileName());
        this.plan = plan;
        this.restart = restart;
        this.ended = ended;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor given) {
        String fault = attempt(Objects.requireNonNull(given));
        Ui.later(() -> ended.accept(fault));
        return Status.OK_STATUS;
    }

    private String attempt(IProgressMonitor progress) {
        try {
            sweep(progress);
            return "";
        } catch (CancellationException stopped) {
            return "";
        } catch (IOException failure) {
            return String.valueOf(failure.getMessage());
        } catch (OutOfMemoryError exhausted) {
            return "Out of memory. The rows so far are kept: go on with tautline sweep --threads 1.";
        } catch (RuntimeException defect) {
            return Run.describeDefect(defect);
        }
    }

    private void sweep(IProgressMonitor progress) throws IOException {
        Study study = new Study(SweepSources.read(plan));
        Path folder = SweepJournal.folderOf(plan);
        SweepSummary.requireRoom(study, folder);
        Monitor cancellable = new Monitor() {
            @Override
            public boolean isCancelled() {
                return progress.isCanceled();
            }
        };
        try (SweepJournal journal = SweepJournal.open(folder, study, restart, cancellable)) {
            SweepSummary.removeFrom(folder);
            progress.beginTask(getName(), journal.missing(study).size());
            SweepThreads.run(
                    study,
                    journal,
                    Runtime.getRuntime().availableProcessors(),
                    rows -> {
                        synchronized (progress) {
                            progress.worked(1);
                        }
                    },
                    progress::isCanceled);
            new SweepSummary(
                            study,
                            journal.contents().baseline(),
                            journal.contents().rows())
                    .write(folder);
        }
    }
}
