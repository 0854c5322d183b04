package org.tautline.workbench;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Passes file names from a second start of the product to the running one, as small files in the workspace. */
final class Handover implements Closeable {

    private static final String SUFFIX = ".open";

    private final Path folder;
    private final FileChannel lock;

    Handover(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    /**
     * Tries to become the workspace's one workbench, until this is closed. The platform's own lock will not do: the
     * launcher switches it off, so that commands can run side by side.
     */
    boolean claim() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** Leaves a request. It is renamed into place, so that it is never read half written. */
    void send(List<Path> files) throws IOException {
        Path draft = Files.createTempFile(folder, "request", ".draft");
        Files.write(draft, files.stream().map(file -> file.toUri().toString()).toList());
        Files.move(draft, draft.resolveSibling(draft.getFileName() + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Takes the waiting requests, each a list of files that may be empty. */
    List<List<Path>> receive() throws IOException {
        List<List<Path>> requests = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> waiting = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
                for (Path request : waiting) {
                    List<String> lines = Files.readAllLines(request);
                    Files.delete(request);
                    requests.add(lines.stream()
                            .map(java.net.URI::create)
                            .map(Path::of)
                            .toList());
                }
            }
        }
        return requests;
    }
}
