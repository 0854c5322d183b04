package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What Spark costs a sweep, on the same cores as the threads. Two sizes of sweep separate the time of starting from that
 * of each scenario, and so give the size from which more cores repay it.
 */
final class SweepRow implements Row {
    private static final int FEW = 200;
    private static final int MANY = 2000;

    /** The cluster for which that size is worked out has this many times the cores. */
    private static final int LARGER = 8;

    @Override
    public String title() {
        return "sweep of a bridge's pretension, on threads and on a local Spark cluster with as many cores";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        Path model = new GrillageBridge(2, 1).model(lab, false);
        String master = "local-cluster[" + Runtime.getRuntime().availableProcessors() + ",1,1024]";
        // The first use may fetch Spark.
        sweep(lab, model, 2, "spark", "--master", master);
        double[] threads = {sweep(lab, model, FEW, "threads"), sweep(lab, model, MANY, "threads")};
        double[] spark = {
            sweep(lab, model, FEW, "spark", "--master", master), sweep(lab, model, MANY, "spark", "--master", master)
        };
        double onThreads = (threads[1] - threads[0]) / (MANY - FEW);
        double onSpark = (spark[1] - spark[0]) / (MANY - FEW);
        double longerStart = spark[0] - FEW * onSpark - (threads[0] - FEW * onThreads);
        sheet.note(
                "%d and %d scenarios: threads %.3g s and %.3g s, Spark %.3g s and %.3g s",
                FEW, MANY, threads[0], threads[1], spark[0], spark[1]);
        sheet.note(
                "Spark takes %.3g s longer to start, and %.3g times as long for each further scenario",
                longerStart, onSpark / onThreads);
        double scenarios = longerStart / (onThreads - onSpark / LARGER);
        sheet.note(
                "%d times the cores would pay from %.0f of these scenarios, or %.0f s on threads",
                LARGER, scenarios, scenarios * onThreads);
        sheet.check(
                "the same rows",
                Files.mismatch(
                                lab.folder().resolve("threads/scenarios.csv"),
                                lab.folder().resolve("spark/scenarios.csv"))
                        < 0);
    }

    private static double sweep(Lab lab, Path model, int samples, String out, String... options) throws IOException {
        Path plan = Files.write(
                lab.folder().resolve("pretension.tautsweep"),
                List.of(
                        "model " + model.getFileName(),
                        "samples " + samples,
                        "vary each s*.value times normal 1 0.05",
                        "result deflection = largest case0/2/nodes/d*/uz"));
        String[] command = Stream.concat(
                        Stream.of(lab.tautline(), "sweep", plan.toString(), "--restart", "--out", out),
                        Stream.of(options))
                .toArray(String[]::new);
        return Lab.time(() -> lab.run(Map.of(), command));
    }
}
