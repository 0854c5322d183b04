package org.tautline.exchange.opensees;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Numbers;
import org.tautline.solver.Monitor;

/**
 * Runs a script in the user's own tclsh or Python. A recorder there stands in for OpenSees: it writes each command as a
 * line of fields, and for a command that gives a value it waits for a line in answer.
 */
final class ScriptRunner {
    /** ASCII's unit separator. It starts each of the recorder's lines, and stands between the fields. */
    private static final char SEPARATOR = 0x1F;

    private static final int MOST_COMMANDS = 5_000_000;
    private static final int LONGEST_COMMAND = 1 << 24;
    private static final long WATCH_MILLIS = 100;

    /** @param variable the environment variable that may name the program */
    private record Language(String recorder, String variable, List<String> programs) {}

    private static final Language TCL =
            new Language("recorder.tcl", "TAUTLINE_TCLSH", List.of("tclsh", "tclsh8.6", "tclsh9.0", "tclsh86"));
    private static final Language PYTHON =
            new Language("recorder.py", "TAUTLINE_PYTHON", List.of("python3", "python", "py"));

    private final Path script;
    private final FileLocation place;
    private final ScriptCommands commands;
    private final Notes notes;
    private final Set<String> answered = Set.copyOf(ScriptCommands.answered());
    private final Map<String, String> shownNames = new HashMap<>();

    private ScriptRunner(Path script, ScriptCommands commands, Notes notes) {
        this.script = script;
        this.commands = commands;
        this.notes = notes;
        place = new FileLocation(script.toString(), 0);
    }

    /** @throws CancellationException if the monitor says so */
    static void run(Path script, boolean python, Duration limit, ScriptCommands commands, Notes notes, Monitor monitor)
            throws UnreadableFileException {
        ScriptRunner runner = new ScriptRunner(script, commands, notes);
        try {
            Path scratch = Files.createTempDirectory("tautline-script");
            try {
                runner.follow(runner.start(python ? PYTHON : TCL, scratch), limit, monitor);
            } finally {
                try (Stream<Path> files = Files.walk(scratch)) {
                    files.sorted(Comparator.reverseOrder())
                            .forEach(file -> file.toFile().delete());
                }
            }
        } catch (UnreadableFileException explained) {
            throw explained;
        } catch (IOException failure) {
            throw runner.place.error("The script cannot be run: " + failure.getMessage() + ".");
        }
    }

    private Process start(Language language, Path scratch) throws IOException {
        Path recorder = scratch.resolve(language.recorder());
        try (InputStream source = Objects.requireNonNull(ScriptRunner.class.getResourceAsStream(language.recorder()))) {
            Files.copy(source, recorder);
        }
        Path full = script.toAbsolutePath();
        String chosen = System.getenv(language.variable());
        List<String> programs = chosen == null || chosen.isBlank() ? language.programs() : List.of(chosen);
        for (String program : programs) {
            ProcessBuilder builder = new ProcessBuilder(
                    program,
                    recorder.toString(),
                    full.toString(),
                    scratch.toString(),
                    String.join(",", ScriptCommands.answered()),
                    String.join(",", ScriptCommands.unanswered()));
            Optional<Process> started = started(
                    builder.directory(Objects.requireNonNull(full.getParent()).toFile())
                            .redirectError(Redirect.DISCARD));
            if (started.isPresent()) {
                return started.get();
            }
        }
        throw place.error("Running this script needs " + programs.get(0)
                + ", which was not found. Install it, or name it in the environment variable " + language.variable()
                + ".");
    }

    private static Optional<Process> started(ProcessBuilder builder) {
        try {
            return Optional.of(builder.start());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private void follow(Process process, Duration limit, Monitor monitor) throws IOException {
        // The reading has a thread of its own, since a program that the script starts may keep the pipe open for ever.
        FutureTask<Boolean> reading = new FutureTask<>(() -> converse(process));
        Thread thread = new Thread(reading, "Tautline script");
        thread.setDaemon(true);
        thread.start();
        long start = System.nanoTime();
        try {
            while (thread.isAlive()) {
                if (monitor.isCancelled()) {
                    throw new CancellationException();
                }
                if (System.nanoTime() - start > limit.toNanos()) {
                    throw place.error(
                            "The script was stopped after " + Numbers.format(limit.toMillis() / 1000.0)
                                    + " s. It may wait for input, or for a result, which is always 0 here. If it only needs longer, raise --time-limit.");
                }
                thread.join(WATCH_MILLIS);
            }
            if (!reading.get()) {
                throw place.error("The program that runs the script ended before the script did.");
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw new IllegalStateException(failed.getCause());
        } finally {
            List<ProcessHandle> children = process.descendants().toList();
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    /** Takes the recorder's commands, and tells whether it said that the script has ended. */
    private boolean converse(Process process) throws IOException {
        try (Reader in = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
                Writer out = new OutputStreamWriter(process.getOutputStream(), StandardCharsets.UTF_8)) {
            for (int count = 0; count < MOST_COMMANDS; count++) {
                List<String> fields = nextCommand(in);
                if (fields.size() < 3 || "!end".equals(fields.get(2))) {
                    return fields.size() >= 3;
                }
                FileLocation where = new FileLocation(shownNames.computeIfAbsent(fields.get(0), this::shown), (int)
                        Numbers.parse(fields.get(1)).orElse(0));
                String name = fields.get(2);
                List<String> words = fields.subList(3, fields.size());
                if ("!error".equals(name)) {
                    failed(where, String.join(" ", words));
                    return true;
                }
                Object answer = commands.accept(name, words, where);
                if (answered.contains(name)) {
                    out.write(
                            answer instanceof List<?> list
                                    ? list.stream()
                                            .map(each -> " " + each)
                                            .collect(Collectors.joining("", "list", "\n"))
                                    : "one " + answer + "\n");
                    out.flush();
                }
            }
        }
        throw place.error("The script gives more than the limit of " + MOST_COMMANDS + " commands.");
    }

    /** A script that fails after its analysis has often only tripped over the zeros that it got as results. */
    private void failed(FileLocation where, String cause) throws UnreadableFileException {
        String message = "The script stops with an error: "
                + cause.substring(0, Math.min(cause.length(), 300)).replaceFirst("\\.$", "") + ".";
        if (!commands.hasAnalysed()) {
            throw where.error(message);
        }
        notes.omit(where, message + " Whatever it does after that is left out.");
    }

    /** The fields of the next line that is the recorder's and not the script's own output; none at the end. */
    private List<String> nextCommand(Reader in) throws IOException {
        int next = in.read();
        while (next >= 0 && next != SEPARATOR) {
            next = in.read();
        }
        StringBuilder line = new StringBuilder();
        for (next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            if (line.append((char) next).length() > LONGEST_COMMAND) {
                throw place.error(
                        "A command of the script is longer than the limit of " + LONGEST_COMMAND + " characters.");
            }
        }
        return next < 0 ? List.of() : List.of(line.toString().split(String.valueOf(SEPARATOR), -1));
    }

    /** A file of the script, named from where the user named the script. */
    private String shown(String file) {
        try {
            Path folder = Objects.requireNonNull(script.toRealPath().getParent());
            Path real = folder.resolve(file).toRealPath();
            return real.equals(script.toRealPath()) || file.isEmpty()
                    ? script.toString()
                    : real.startsWith(folder)
                            ? script.resolveSibling(folder.relativize(real)).toString()
                            : file;
        } catch (IOException | InvalidPathException unknown) {
            return script.toString();
        }
    }
}
