package org.tautline.solver.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.meta.Names;
import org.tautline.solver.Monitor;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.History;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Stop;

/** Walks the graph of analyses: it runs each at most once, after those that it needs, and others side by side. */
final class Execution implements Scheduler {
    private final Snapshot snapshot;
    private final Monitor monitor;
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Map<String, FutureTask<Finished>> futures = new ConcurrentHashMap<>();
    private final Set<String> covered = new HashSet<>();
    private final Map<String, Set<Start>> starts = new HashMap<>();
    private final List<Job> chosen;
    private final Map<String, Double> shares = new LinkedHashMap<>();

    /** For each analysis that is waiting, the one whose result it waits for. */
    private final Map<String, String> waitsFor = new HashMap<>();

    private final SharedStages sharedStages;

    /** The results that have been streamed and let go, without their states. */
    private final Map<String, AnalysisResult> streamed = new ConcurrentHashMap<>();

    private final Queue<Job> unstreamed;
    private volatile @Nullable IOException unwritable;
    private double sumOfShares;
    private int finishedCount;
    private volatile @Nullable Throwable abort;

    Execution(Snapshot snapshot, List<Job> all, Monitor monitor) {
        this.snapshot = snapshot;
        this.monitor = monitor;
        List<String> named = snapshot.options().analyses();
        Predicate<Job> isNamed =
                job -> named.isEmpty() ? !job.id().equals(Start.SELF_WEIGHT.analysis()) : named.contains(job.id());
        for (Job job : all) {
            jobs.put(job.id(), job);
            starts.computeIfAbsent(job.start().analysis(), id -> new HashSet<>())
                    .add(job.start());
            futures.put(job.id(), new FutureTask<>(() -> attempt(job)));
        }
        all.stream().filter(isNamed).forEach(job -> covered.addAll(job.covers()));
        chosen = all.stream()
                .filter(isNamed.or(job -> covered.contains(job.id())))
                .toList();
        chosen.stream().filter(Job::listed).forEach(job -> shares.put(job.id(), 0.0));
        sharedStages = new SharedStages(chosen, covered);
        unstreamed = new ArrayDeque<>(chosen.stream().filter(Job::listed).toList());
    }

    /** Runs the chosen analyses. No thread of the run is left when it returns or throws. */
    void runAll(@Nullable ResultStream stream) {
        Queue<Job> waiting = new ConcurrentLinkedQueue<>(unstreamed);
        Runnable work = () -> {
            for (Job job = waiting.poll(); job != null; job = waiting.poll()) {
                if (!streamed.containsKey(job.id())) {
                    futures.get(job.id()).run();
                }
                pass(stream);
            }
        };
        List<CompletableFuture<Void>> workers = new ArrayList<>();
        for (int i = 1; i < Math.min(shares.size(), Runtime.getRuntime().availableProcessors()); i++) {
            workers.add(CompletableFuture.runAsync(work, task -> new Thread(task, "Tautline analysis").start()));
        }
        work.run();
        workers.forEach(CompletableFuture::join);
        pass(stream);
        chosen.stream()
                .filter(job -> !job.listed())
                .forEach(job -> futures.get(job.id()).run());
        IOException unwritten = unwritable;
        if (unwritten != null) {
            throw new UncheckedIOException(unwritten);
        }
        if (abort instanceof Error error) {
            throw error;
        }
        checkpoint();
    }

    /** Streams the results that are next in order. A thread that has to wait here cannot run ahead and fill the memory. */
    private void pass(@Nullable ResultStream stream) {
        synchronized (unstreamed) {
            try {
                while (stream != null
                        && abort == null
                        && !unstreamed.isEmpty()
                        && futures.get(unstreamed.element().id()).isDone()) {
                    Job job = unstreamed.remove();
                    AnalysisResult result = finished(job.id()).result();
                    stream.accept(result);
                    letGo(job, result);
                }
            } catch (IOException unwritten) {
                unwritable = unwritten;
                abortWith(new CancellationException());
            } catch (RuntimeException | Error fatal) {
                abortWith(fatal);
            }
        }
    }

    /** Drops a static result that no analysis is known to need. Should one ask for it after all, it is solved again. */
    private void letGo(Job job, AnalysisResult result) {
        if (job.task() instanceof StagedTask
                && !covered.contains(job.id())
                && startsIn(job.id()).isEmpty()) {
            Stop stop = result.stop();
            streamed.put(
                    job.id(),
                    new AnalysisResult(
                            result.id(),
                            result.type(),
                            List.of(),
                            result.warnings(),
                            stop == null
                                    ? null
                                    : new Stop(stop.cause(), stop.remark(), stop.stage(), stop.fraction(), null),
                            History.NONE,
                            null,
                            null,
                            List.of(),
                            result.startPoint()));
            futures.put(job.id(), new FutureTask<>(() -> attempt(job)));
        }
    }

    private synchronized void abortWith(Throwable cause) {
        if (abort == null) {
            abort = cause instanceof CancellationException || cause instanceof Error ? cause : new Error(cause);
        }
    }

    @Override
    public SharedStages sharedStages() {
        return sharedStages;
    }

    /** The results of the chosen analyses. An envelope is among them only if it failed, so that the cause is told. */
    List<AnalysisResult> analyses() {
        return chosen.stream()
                .filter(job -> job.listed() || !finished(job.id()).result().converged())
                .map(job -> streamed.containsKey(job.id())
                        ? streamed.get(job.id())
                        : finished(job.id()).result())
                .toList();
    }

    List<Envelope> envelopes() {
        return chosen.stream()
                .filter(job -> !streamed.containsKey(job.id()))
                .flatMap(job -> finished(job.id()).envelopes().stream())
                .toList();
    }

    /** Those that ran only because a chosen one builds on them. */
    Stream<AnalysisResult> unchosen() {
        return jobs.values().stream()
                .filter(job -> job.listed()
                        && !shares.containsKey(job.id())
                        && futures.get(job.id()).isDone())
                .map(job -> finished(job.id()).result());
    }

    @Override
    public Set<Start> startsIn(String analysis) {
        return starts.getOrDefault(analysis, Set.of());
    }

    @Override
    public Finished await(String waiting, String needed) {
        if (!jobs.containsKey(needed)) {
            throw new IllegalArgumentException("The model has no analysis " + Names.quote(needed));
        }
        synchronized (waitsFor) {
            List<String> path = new ArrayList<>(List.of(waiting));
            for (String next = needed; next != null; next = waitsFor.get(next)) {
                path.add(next);
                if (next.equals(waiting)) {
                    throw new PrerequisiteException(
                            Remark.of("These analyses need each other in a cycle: " + String.join(" → ", path) + "."));
                }
            }
            waitsFor.put(waiting, needed);
        }
        try {
            return finished(needed);
        } finally {
            synchronized (waitsFor) {
                waitsFor.remove(waiting);
            }
        }
    }

    /** Whoever needs a result first works it out, so nobody ever waits for an analysis that has not begun. */
    private Finished finished(String id) {
        FutureTask<Finished> future = futures.get(id);
        future.run();
        try {
            return future.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException aborted) {
            throw new CancellationException();
        }
    }

    private Finished attempt(Job job) {
        try {
            checkpoint();
            if (job.listed()) {
                monitor.started(job.id());
            }
            TaskContext context = new TaskContext(this, snapshot, job, covered.contains(job.id()));
            Finished finished = context.finish(solve(job, context));
            if (job.listed()) {
                advance(job.id(), 1);
                monitor.finished(finished.result());
            }
            return finished;
        } catch (RuntimeException | Error fatal) {
            abortWith(fatal);
            throw fatal;
        }
    }

    private AnalysisResult solve(Job job, TaskContext context) {
        Remark fault = snapshot.fault();
        if (fault != null && job.listed()) {
            return context.stopped(Stop.Cause.MEMBER, fault);
        }
        try {
            AnalysisResult result = job.task().run(context);
            if (!result.id().equals(job.id())) {
                throw new IllegalArgumentException("It returned the result of the analysis " + result.id());
            }
            PartCheck.require(result.parts(), snapshot.drawing());
            return result;
        } catch (CancellationException cancelled) {
            throw cancelled;
        } catch (PrerequisiteException unmet) {
            return context.stopped(Stop.Cause.PREREQUISITE, unmet.remark());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError defect) {
            return context.stopped(Stop.Cause.INTERNAL, Remark.of(job.describeDefect(defect)));
        }
    }

    @Override
    public void checkpoint() {
        if (abort != null || monitor.isCancelled()) {
            throw new CancellationException();
        }
    }

    @Override
    public Monitor monitor() {
        return monitor;
    }

    @Override
    public synchronized void advance(String id, double share) {
        Double before = shares.get(id);
        if (before != null && share > before) {
            shares.put(id, Math.min(share, 1));
            sumOfShares += Math.min(share, 1) - before;
            finishedCount += before < 1 && share >= 1 ? 1 : 0;
            monitor.advanced(finishedCount == shares.size() ? 1 : Math.min(1, sumOfShares / shares.size()));
        }
    }
}
