package org.tautline.analyses;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** Shares independent jobs between the cores. Each core takes the next job as it comes free. */
final class SideBySide {
    private SideBySide() {}

    /**
     * Runs the jobs 0 to {@code count} − 1. If one throws, no more are begun, and that is thrown once the others have ended.
     *
     * @param worker makes what runs the jobs of one core
     */
    static void run(int count, Supplier<IntConsumer> worker) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();
        IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(core -> {
                    try {
                        IntConsumer job = worker.get();
                        for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                            job.accept(index);
                        }
                    } catch (RuntimeException | Error failure) {
                        thrown.compareAndSet(null, failure);
                        next.set(count);
                    }
                });
        Throwable failure = thrown.get();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw (RuntimeException) failure;
        }
    }
}
