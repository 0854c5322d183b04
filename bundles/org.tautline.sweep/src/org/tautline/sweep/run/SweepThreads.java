package org.tautline.sweep.run;

import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.solver.Monitor;
import org.tautline.sweep.study.Study;

/** Solves scenarios on the threads of this process. */
public final class SweepThreads {
    private final Study study;
    private final SweepJournal journal;
    private final IntConsumer progress;
    private final Queue<Integer> waiting;
    private final Monitor monitor;
    private volatile @Nullable Throwable failure;

    private SweepThreads(Study study, SweepJournal journal, IntConsumer progress, BooleanSupplier cancelled) {
        this.study = study;
        this.journal = journal;
        this.progress = progress;
        waiting = new ConcurrentLinkedQueue<>(journal.missing(study));
        monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return failure != null || cancelled.getAsBoolean();
            }
        };
    }

    /**
     * Adds the missing rows to the journal. No thread is left when it returns or throws.
     *
     * @param progress is told how many rows there are, after each
     * @throws CancellationException soon after it is cancelled
     */
    public static void run(
            Study study, SweepJournal journal, int threads, IntConsumer progress, BooleanSupplier cancelled)
            throws IOException {
        SweepThreads sweep = new SweepThreads(study, journal, progress, cancelled);
        IntStream.range(0, Math.min(threads, sweep.waiting.size()))
                .mapToObj(thread ->
                        CompletableFuture.runAsync(sweep::work, task -> new Thread(task, "Tautline sweep").start()))
                .toList()
                .forEach(CompletableFuture::join);
        Throwable failure = sweep.failure;
        if (failure instanceof IOException unwritten) {
            throw unwritten;
        } else if (failure instanceof RuntimeException stopped) {
            throw stopped;
        } else if (failure instanceof Error error) {
            throw error;
        }
    }

    /** A lack of memory is no fault of one scenario, so it ends the sweep and leaves no row. */
    private void work() {
        try {
            for (Integer scenario = waiting.poll(); scenario != null; scenario = waiting.poll()) {
                if (monitor.isCancelled()) {
                    throw new CancellationException();
                }
                progress.accept(journal.add(study.solve(scenario, monitor)));
            }
        } catch (IOException | RuntimeException | Error thrown) {
            synchronized (this) {
                failure = failure == null ? thrown : failure;
            }
        }
    }
}
