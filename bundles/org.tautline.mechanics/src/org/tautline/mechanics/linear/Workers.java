package org.tautline.mechanics.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Shares independent jobs between the calling thread and its fork-join pool, by default the common one. */
final class Workers {
    /** Below this many operations, some tens of milliseconds, a factorisation or solution starts no threads. */
    private static final double WORTH_SHARING = 3e8;

    private final AtomicInteger next = new AtomicInteger();
    private final ConcurrentLinkedQueue<Throwable> failures = new ConcurrentLinkedQueue<>();
    private final int count;
    private final IntConsumer job;

    private Workers(int count, IntConsumer job) {
        this.count = count;
        this.job = job;
    }

    /** Returns the number of threads to use for so many floating-point operations. */
    static int threadsFor(double work) {
        if (work < WORTH_SHARING) {
            return 1;
        }
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null || pool == ForkJoinPool.commonPool()
                ? Math.min(Runtime.getRuntime().availableProcessors(), ForkJoinPool.getCommonPoolParallelism() + 1)
                : pool.getParallelism();
    }

    /** Starts jobs 0 to count − 1 in order. If one fails, no more are started, and its failure is thrown at the end. */
    static void run(int threads, int count, IntConsumer job) {
        if (threads == 1 || count == 1) {
            for (int index = 0; index < count; index++) {
                job.accept(index);
            }
        } else {
            new Workers(count, job).share(Math.min(threads, count));
        }
    }

    private void share(int threads) {
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            helpers.add(ForkJoinTask.adapt(this::work).fork());
        }
        work();
        for (int i = helpers.size() - 1; i >= 0; i--) {
            if (!helpers.get(i).tryUnfork()) {
                helpers.get(i).join();
            }
        }
        for (Throwable failure : failures) {
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
    }

    private void work() {
        try {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                job.accept(index);
            }
        } catch (RuntimeException | Error failure) {
            // Left to the pool, the failure would be replaced by a copy without its message and fields.
            failures.add(failure);
            next.set(count);
        }
    }
}
