package org.tautline.sweep.run;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.presentation.table.Table;
import org.tautline.sweep.study.ScenarioRow;
import org.tautline.sweep.study.Study;

/**
 * Has Spark solve scenarios. Its driver is a process of its own, which prints each row as an executor returns it, so the
 * journal is kept here just as it is for threads. The driver ends when this process does.
 *
 * @param settings of Spark, each {@code KEY=VALUE}
 * @param folder where Spark's log goes
 * @param say is told what the user should know while waiting
 */
public record SweepOnSpark(List<String> settings, Path folder, Consumer<String> say) {
    /** What the executors need: the core with its libraries, and this bundle. Spark has a Jackson of its own. */
    private static final String SHIPPED = "org\\.tautline\\.(mechanics|model|solver|elements|analyses|sweep)"
            + "|org\\.eclipse\\.emf\\.(common|ecore|ecore\\.xmi)|wrapped\\.org\\.ejml\\..*";

    private static final String ROW = "row ";
    private static final String LOG = "spark.log";

    /** Hears of each line that the driver prints. */
    private interface Listener {
        void printed(String line) throws IOException;
    }

    /**
     * Adds the missing rows to the journal.
     *
     * @param progress is told how many rows there are, after each
     */
    public void solve(String master, Study study, SweepJournal journal, IntConsumer progress) throws IOException {
        List<Integer> missing = journal.missing(study);
        if (missing.isEmpty()) {
            return;
        }
        Object[] job = {
            serialised(study.sources()),
            missing.stream().mapToInt(Integer::intValue).toArray()
        };
        submit(master, "org.tautline.spark.SparkDriver", job, List.of(), line -> {
            Optional<ScenarioRow> row =
                    line.startsWith(ROW) ? ScenarioRow.parse(line.substring(ROW.length())) : Optional.empty();
            if (row.isPresent()) {
                progress.accept(journal.add(row.get()));
            }
        });
        if (!journal.missing(study).isEmpty()) {
            throw failure();
        }
    }

    /** Writes a table as one Parquet file in the folder, with the library that Spark brings. */
    public void writeParquet(Table table) throws IOException {
        List<Table.Column> columns = table.columns();
        Object[] job = {
            columns.stream().map(Table.Column::name).toArray(String[]::new),
            columns.stream().map(Table.Column::unit).toArray(String[]::new),
            columns.stream().map(column -> cells(column, table.rowCount())).toArray()
        };
        Path file = folder.resolve(table.key() + ".parquet").toAbsolutePath();
        submit("local", "org.tautline.spark.ParquetTable", job, List.of(file.toString()), say::accept);
    }

    /** The scenario's number is text only so that it is shown without decimals. */
    private static Object cells(Table.Column column, int rows) {
        Stream<Object> cells = IntStream.range(0, rows).mapToObj(column.cells());
        if (column.isNumeric()) {
            return cells.mapToDouble(cell -> (Double) cell).toArray();
        }
        return "scenario".equals(column.name())
                ? cells.mapToInt(cell -> Integer.parseInt((String) cell)).toArray()
                : cells.toArray(String[]::new);
    }

    private void submit(String master, String main, Object[] job, List<String> arguments, Listener listener)
            throws IOException {
        Path program = SparkHome.product().resolve("lib/tautline-spark.jar");
        if (!Files.isRegularFile(program)) {
            throw new IOException("The installation lacks " + program + ".");
        }
        Path scratch = Files.createTempDirectory("tautline-spark");
        try {
            ProcessBuilder builder = SparkHome.submit(scratch, say);
            List<String> command = builder.command();
            command.addAll(List.of("--master", master, "--deploy-mode", "client", "--class", main));
            if (master.startsWith("local")) {
                // Nothing outside this machine has any business with a local run.
                builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
                builder.environment().put("SPARK_LOCAL_HOSTNAME", "127.0.0.1");
                command.addAll(List.of("--conf", "spark.ui.enabled=false"));
            }
            settings.forEach(setting -> command.addAll(List.of("--conf", setting)));
            List<String> jars = new ArrayList<>();
            for (Path jar : SparkHome.bundles(SHIPPED)) {
                jars.add(copied(jar, scratch));
            }
            command.addAll(List.of(
                    "--jars",
                    String.join(",", jars),
                    copied(program, scratch),
                    Files.write(scratch.resolve("job"), serialised(job)).toString()));
            command.addAll(arguments);
            follow(
                    builder.redirectError(ProcessBuilder.Redirect.appendTo(
                                    folder.resolve(LOG).toFile()))
                            .start(),
                    listener);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            SparkHome.delete(scratch);
        }
    }

    /** Spark splits its list of jars at any comma, which the product's folder may have in its name. */
    private static String copied(Path jar, Path scratch) throws IOException {
        return Files.copy(jar, scratch.resolve(jar.getFileName())).toUri().toASCIIString();
    }

    private void follow(Process driver, Listener listener) throws IOException, InterruptedException {
        try (BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                listener.printed(line);
            }
            if (driver.waitFor() != 0) {
                throw failure();
            }
        } finally {
            driver.destroy();
        }
    }

    private IOException failure() {
        return new IOException("Spark stopped before the end; " + folder.resolve(LOG)
                + " says why. The rows so far are kept, and the same command goes on from them.");
    }

    private static byte[] serialised(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }
}
