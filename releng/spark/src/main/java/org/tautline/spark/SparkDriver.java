package org.tautline.spark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;

/**
 * Spreads the scenarios over the executors, and prints their rows as the tasks end. Spark repeats the task of a lost
 * executor, and counts an action's accumulator only from the attempt that succeeds, so each row comes once.
 */
public final class SparkDriver {
    /** Small tasks keep all executors busy to the end, and lose little when one is killed. */
    private static final int LEAST_TASKS = 128;

    private static final int MOST_PER_TASK = 50;
    private static final int POLL_MILLIS = 200;

    /** An executor reads the plan once, for all its tasks. */
    private static IntFunction<?> study;

    private SparkDriver() {}

    /** The one argument is the job: the study's sources, and the indices of the scenarios to solve. */
    public static void main(String[] arguments) throws Exception {
        Object[] job = SubmittedJob.read(arguments[0]);
        List<Integer> scenarios = IntStream.of((int[]) job[1]).boxed().toList();
        endWithTheSweep();
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setAppName("Tautline sweep"))) {
            Broadcast<byte[]> sources = spark.broadcast((byte[]) job[0]);
            CollectionAccumulator<String> rows = spark.sc().collectionAccumulator();
            int tasks =
                    Math.max(Math.max(LEAST_TASKS, 4 * spark.defaultParallelism()), scenarios.size() / MOST_PER_TASK);
            JavaFutureAction<Void> solving = spark.parallelize(scenarios, Math.min(tasks, scenarios.size()))
                    .foreachAsync(
                            scenario -> rows.add((String) study(sources.value()).apply(scenario)));
            int printed = 0;
            while (!solving.isDone()) {
                Thread.sleep(POLL_MILLIS);
                printed = print(rows.value(), printed);
            }
            print(rows.value(), printed);
            solving.get();
        }
    }

    private static synchronized IntFunction<?> study(byte[] sources) throws ReflectiveOperationException {
        if (study == null) {
            study = (IntFunction<?>) Class.forName(
                            "org.tautline.sweep.run.RemoteStudy",
                            true,
                            Thread.currentThread().getContextClassLoader())
                    .getConstructor(byte[].class)
                    .newInstance((Object) sources);
        }
        return study;
    }

    private static int print(List<String> rows, int from) {
        for (String row : rows.subList(from, rows.size())) {
            System.out.writeBytes(("row " + row + "\n").getBytes(StandardCharsets.UTF_8));
        }
        System.out.flush();
        return rows.size();
    }

    /** Standard input closes when the sweep's process ends, however it does. A cluster must not work on for nobody. */
    private static void endWithTheSweep() {
        Thread watcher = new Thread(() -> {
            try {
                System.in.readAllBytes();
            } catch (IOException closed) {
                System.err.println("The sweep is gone: " + closed);
            }
            System.exit(1);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}
