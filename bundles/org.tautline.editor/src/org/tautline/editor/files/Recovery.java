package org.tautline.editor.files;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.io.WholeFiles;

/**
 * A copy of one editor's unsaved model, kept in the workspace until the model is saved or the editor is closed. A copy
 * that no editor owns was left by a crash. Its first line is {@code tautline-recovery 1 URI}, naming the model's file,
 * and the rest is the model.
 */
public final class Recovery {

    private static final String HEADER = "tautline-recovery 1 ";
    private static final String SUFFIX = ".recovery";
    private static final Set<Path> OWNED = ConcurrentHashMap.newKeySet();

    private final Path copy = folder().resolve(UUID.randomUUID() + SUFFIX);

    /** Rises whenever the copy is dropped, so that a write which was still on its way is dropped too. */
    private volatile int epoch;

    /** What a crash left of a model. */
    public record Orphan(Path copy, Path file, Instant time) {

        /** The model's bytes. */
        public byte[] content() throws IOException {
            byte[] bytes = Files.readAllBytes(copy);
            int start = 0;
            while (start < bytes.length && bytes[start] != '\n') {
                start++;
            }
            return Arrays.copyOfRange(bytes, Math.min(start + 1, bytes.length), bytes.length);
        }

        /** Deletes it for good. */
        public void discard() {
            delete(copy);
        }
    }

    /** Starts with no copy. */
    public Recovery() {
        OWNED.add(copy);
    }

    /** The files that a crash left unsaved work for. */
    public static List<Path> unclaimed() {
        return orphans().stream().map(Orphan::file).distinct().toList();
    }

    /** The latest work that a crash left for a file. */
    public static Optional<Orphan> orphanOf(Path file) {
        return orphans().stream().filter(orphan -> orphan.file().equals(file)).max(Comparator.comparing(Orphan::time));
    }

    /** A task for any thread that writes a model as the copy, unless the copy is dropped first. */
    public Runnable writer(Path file, Structure snapshot) {
        int wanted = epoch;
        return () -> write(file, TautFile.toBytes(snapshot), wanted);
    }

    private synchronized void write(Path file, byte[] model, int wanted) {
        if (wanted != epoch) {
            return;
        }
        try {
            Files.createDirectories(folder());
            WholeFiles.replace(copy, stream -> {
                stream.write((HEADER + file.toUri().toASCIIString() + "\n").getBytes(StandardCharsets.US_ASCII));
                stream.write(model);
            });
        } catch (IOException e) {
            ILog.get().warn("Cannot keep a copy of the unsaved " + file, e);
        }
    }

    /** Takes an orphan over as this editor's copy. */
    public synchronized void adopt(Orphan orphan) throws IOException {
        epoch++;
        Files.move(orphan.copy(), copy, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Deletes the copy, since nothing is unsaved any more. */
    public synchronized void drop() {
        epoch++;
        delete(copy);
    }

    private static List<Orphan> orphans() {
        List<Orphan> orphans = new ArrayList<>();
        if (!Files.isDirectory(folder())) {
            return orphans;
        }
        try (DirectoryStream<Path> copies = Files.newDirectoryStream(folder(), "*" + SUFFIX)) {
            for (Path copy : copies) {
                if (!OWNED.contains(copy)) {
                    orphan(copy).ifPresent(orphans::add);
                }
            }
        } catch (IOException e) {
            ILog.get().warn("Cannot look for unsaved work in " + folder(), e);
        }
        return orphans;
    }

    private static Optional<Orphan> orphan(Path copy) {
        try (BufferedReader reader = Files.newBufferedReader(copy, StandardCharsets.ISO_8859_1)) {
            String header = reader.readLine();
            if (header == null || !header.startsWith(HEADER)) {
                return Optional.empty();
            }
            Path file = Path.of(URI.create(header.substring(HEADER.length())));
            return Optional.of(
                    new Orphan(copy, file, Files.getLastModifiedTime(copy).toInstant()));
        } catch (IOException | IllegalArgumentException e) {
            ILog.get().warn("Cannot read the unsaved work in " + copy, e);
            return Optional.empty();
        }
    }

    private static void delete(Path copy) {
        try {
            Files.deleteIfExists(copy);
        } catch (IOException e) {
            ILog.get().warn("Cannot delete " + copy, e);
        }
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("recovery");
    }
}
