package org.tautline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps on a cluster of two executor processes on the loopback address. Its first run fetches Spark into .build. */
@Tag("long")
@EnabledOnOs(OS.LINUX)
class SparkSweepTest {
    @Test
    void clusterGivesTheRowsOfThreadsThoughAnExecutorIsKilled(@TempDir Path scratch) throws Exception {
        Installation product = Installation.unpackedIn(scratch);
        Path plan = Built.ROOT.resolve("examples/sweep/cutting-errors.tautsweep");
        Path threads = scratch.resolve("threads");
        Path spark = scratch.resolve("spark");
        product.run("sweep", plan, "--out", threads).succeeded();

        ProcessBuilder builder =
                product.tautline("sweep", plan, "--out", spark, "--master", "local-cluster[2,1,1024]", "--parquet");
        builder.environment()
                .put("XDG_CACHE_HOME", Built.ROOT.resolve(".build/cache").toString());
        Command sweep = Command.start(builder);
        Path journal = spark.resolve("journal.jsonl");
        while (sweep.process().isAlive()
                && (Files.notExists(journal) || Files.readAllLines(journal).size() < 30)) {
            Thread.sleep(100);
        }
        List<ProcessHandle> executors =
                sweep.process().descendants().filter(SparkSweepTest::isExecutor).toList();
        executors.stream().findFirst().ifPresent(ProcessHandle::destroyForcibly);
        sweep.end().succeeded();

        assertEquals(2, executors.size());
        assertTrue(Files.readString(spark.resolve("spark.log")).contains("Lost executor"));
        assertEquals(
                Files.readString(threads.resolve("scenarios.csv")), Files.readString(spark.resolve("scenarios.csv")));
        assertEquals(1 + 400, Files.readAllLines(journal).size());
        String parquet = Files.readString(spark.resolve("scenarios.parquet"), StandardCharsets.ISO_8859_1);
        assertTrue(parquet.startsWith("PAR1") && parquet.contains("unit.tension"));
    }

    /** Java cuts a long command line short, so it is read from the system. */
    private static boolean isExecutor(ProcessHandle process) {
        try {
            return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"))
                    .contains("ExecutorBackend");
        } catch (IOException ended) {
            return false;
        }
    }
}
