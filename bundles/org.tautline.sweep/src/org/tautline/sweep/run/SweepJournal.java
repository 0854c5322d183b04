package org.tautline.sweep.run;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.io.WholeFiles;
import org.tautline.solver.Monitor;
import org.tautline.sweep.study.ScenarioRow;
import org.tautline.sweep.study.Study;

/**
 * The rows of a sweep, in a file to which each is added as it comes. The first line says which sweep it is. A line that a
 * kill has torn is not read, so its scenario is solved again.
 */
public final class SweepJournal implements Closeable {
    public static final String FILE = "journal.jsonl";

    /** In nanoseconds. A killed process loses nothing, and a power cut the rows of about this time. */
    private static final long BETWEEN_FORCING = 1_000_000_000;

    private static final ObjectMapper JSON = new ObjectMapper();

    /** Closing any channel of a file drops this process's lock on it, so a journal that is open here is not read again. */
    private static final Map<Path, SweepJournal> OPEN = new HashMap<>();

    private final Path file;
    private final FileChannel channel;
    private final SortedMap<Integer, ScenarioRow> rows = new TreeMap<>();
    private Study.@Nullable Baseline baseline;
    private String fingerprint = "";
    private long forced = System.nanoTime();

    /**
     * What a journal holds.
     *
     * @param rows in the order of their scenarios
     */
    public record Contents(Study.Baseline baseline, List<ScenarioRow> rows) {}

    /** The journal holds rows of another plan, model or table. */
    public static final class OutdatedException extends IOException {
        private static final long serialVersionUID = 1L;

        OutdatedException(Path folder) {
            super(folder + " holds rows of an earlier sweep, and the plan, its model or its table has changed since.");
        }
    }

    private SweepJournal(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    /** Where the results of a plan go unless another folder is named. */
    public static Path folderOf(Path plan) {
        return plan.resolveSibling(String.valueOf(plan.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "") + "-results");
    }

    /**
     * Opens the journal in a folder for this process alone, and begins one if there is none.
     *
     * @param restart whether to discard the rows that it has
     */
    public static SweepJournal open(Path folder, Study study, boolean restart, Monitor monitor) throws IOException {
        Study.Baseline baseline = study.baseline(monitor);
        SweepJournal journal = lock(folder);
        try {
            journal.takeUp(study, baseline, restart);
            return journal;
        } catch (IOException | RuntimeException | Error failure) {
            journal.close();
            throw failure;
        }
    }

    private static SweepJournal lock(Path folder) throws IOException {
        synchronized (OPEN) {
            Path file;
            try {
                file = Files.createDirectories(folder).toRealPath().resolve(FILE);
                if (!OPEN.containsKey(file)) {
                    SweepJournal journal = new SweepJournal(
                            file,
                            FileChannel.open(
                                    file,
                                    StandardOpenOption.CREATE,
                                    StandardOpenOption.READ,
                                    StandardOpenOption.WRITE));
                    // A byte far beyond the end is locked, since Windows would keep readers from the rest.
                    if (journal.channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null) {
                        OPEN.put(file, journal);
                        return journal;
                    }
                    journal.channel.close();
                }
            } catch (IOException failure) {
                throw new IOException(
                        "Cannot write to " + folder + ": "
                                + (Files.isRegularFile(folder) ? "it is a file, not a folder" : failure) + ".",
                        failure);
            }
            throw new IOException("Another sweep is writing to " + folder + ".");
        }
    }

    private synchronized void takeUp(Study study, Study.Baseline solved, boolean restart) throws IOException {
        fingerprint = study.sources().fingerprint();
        baseline = solved;
        byte[] bytes = restart ? new byte[0] : Channels.newInputStream(channel).readAllBytes();
        Optional<Contents> known = parse(bytes, study, file);
        if (known.isPresent()) {
            known.get().rows().forEach(row -> rows.put(row.scenario(), row));
            if (bytes[bytes.length - 1] != '\n') {
                write("");
            }
        } else {
            channel.truncate(0);
            ObjectNode head = JSON.createObjectNode()
                    .put("fingerprint", fingerprint)
                    .put("baseline", solved.row().line());
            solved.units().forEach(head.putArray("units")::add);
            write(head.toString());
        }
    }

    /** What the journal in a folder holds so far, even while a sweep is writing to it; empty if it has no rows. */
    public static Optional<Contents> read(Path folder, Study study) throws IOException {
        if (!Files.exists(folder.resolve(FILE))) {
            return Optional.empty();
        }
        Path file = folder.toRealPath().resolve(FILE);
        synchronized (OPEN) {
            if (!OPEN.containsKey(file)) {
                return parse(WholeFiles.read(file), study, file);
            }
            return OPEN.get(file).contentsFor(study);
        }
    }

    private synchronized Optional<Contents> contentsFor(Study study) throws OutdatedException {
        if (!rows.isEmpty() && !fingerprint.equals(study.sources().fingerprint())) {
            throw new OutdatedException(file.resolveSibling(""));
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(contents());
    }

    private static Optional<Contents> parse(byte[] bytes, Study study, Path file) throws IOException {
        List<String> lines = new String(bytes, StandardCharsets.UTF_8).lines().toList();
        SortedMap<Integer, ScenarioRow> found = new TreeMap<>();
        lines.forEach(line -> ScenarioRow.parse(line).ifPresent(row -> found.putIfAbsent(row.scenario(), row)));
        if (found.isEmpty()) {
            return Optional.empty();
        }
        if (!lines.get(0).contains(study.sources().fingerprint())) {
            throw new OutdatedException(file.resolveSibling(""));
        }
        found.values()
                .removeIf(row -> row.scenario() < 0
                        || row.scenario() >= study.scenarios().count()
                        || row.solved()
                                && row.values().size()
                                        != study.plan().readings().size());
        JsonNode head = JSON.readTree(lines.get(0));
        ScenarioRow unchanged = ScenarioRow.parse(head.path("baseline").asText())
                .orElseThrow(() -> new IOException(file + " is damaged in its first line."));
        List<String> units = IntStream.range(0, study.plan().readings().size())
                .mapToObj(result -> head.path("units").path(result).asText())
                .toList();
        return Optional.of(new Contents(new Study.Baseline(unchanged, units), List.copyOf(found.values())));
    }

    /** The scenarios that have no row yet. */
    public synchronized List<Integer> missing(Study study) {
        return IntStream.range(0, study.scenarios().count())
                .boxed()
                .filter(scenario -> !rows.containsKey(scenario))
                .toList();
    }

    /** Keeps a row unless its scenario has one, and gives the number of rows. */
    public synchronized int add(ScenarioRow row) throws IOException {
        if (!rows.containsKey(row.scenario())) {
            write(row.line());
            rows.put(row.scenario(), row);
        }
        return rows.size();
    }

    private void write(String line) throws IOException {
        try {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            if (System.nanoTime() - forced > BETWEEN_FORCING) {
                channel.force(false);
                forced = System.nanoTime();
            }
        } catch (IOException failure) {
            throw new IOException("Cannot write " + file + ": " + failure.getMessage() + ".", failure);
        }
    }

    public synchronized Contents contents() {
        return new Contents(Objects.requireNonNull(baseline), List.copyOf(rows.values()));
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            OPEN.remove(file);
            channel.close();
        }
    }
}
