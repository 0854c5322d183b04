package org.tautline.model.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Reads and replaces whole files, with errors in words. */
public final class WholeFiles {
    /** The largest file that is read: room for about five million members. */
    public static final int MAX_BYTES = 1 << 30;

    private static final String TOO_LARGE = "The file is larger than the limit of 1 GiB.";

    /** Writes what a file is to hold. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    private WholeFiles() {}

    public static byte[] read(Path file) throws UnreadableFileException {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new UnreadableFileException(name, 0, "This is a folder, not a file.");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            if (Files.size(file) > MAX_BYTES) {
                throw new UnreadableFileException(name, 0, TOO_LARGE);
            }
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : read(stream, name);
        } catch (UnreadableFileException explained) {
            throw explained;
        } catch (IOException failure) {
            throw new UnreadableFileException(name, 0, "Cannot read the file: " + reason(failure) + ".");
        }
    }

    static byte[] read(InputStream stream, String name) throws IOException {
        byte[] bytes = stream.readNBytes(MAX_BYTES);
        if (stream.read() >= 0) {
            throw new UnreadableFileException(name, 0, TOO_LARGE);
        }
        return bytes;
    }

    /**
     * Writes a file so that it holds either all of the new content or all of the old. Links and permissions stay.
     *
     * @throws IOException with a message that names the file and the cause
     */
    public static void replace(Path file, Content content) throws IOException {
        replaceAll(Map.of(file, content));
    }

    /**
     * Writes files that belong together. None is replaced until all have been written in full, so a disk that fills
     * up leaves no mixture of old and new.
     *
     * @throws IOException with a message that names the file and the cause
     */
    public static void replaceAll(Map<Path, Content> files) throws IOException {
        Map<Path, Draft> drafts = new LinkedHashMap<>();
        Path current = null;
        try {
            try {
                for (Map.Entry<Path, Content> file : files.entrySet()) {
                    current = file.getKey();
                    Draft draft = Draft.of(current);
                    drafts.put(current, draft);
                    draft.write(file.getValue());
                }
                for (Map.Entry<Path, Draft> draft : drafts.entrySet()) {
                    current = draft.getKey();
                    draft.getValue().commit();
                }
            } finally {
                for (Draft draft : drafts.values()) {
                    Files.deleteIfExists(draft.path());
                }
            }
        } catch (IOException failure) {
            throw new IOException("Cannot write " + current + ": " + reason(failure) + ".", failure);
        } catch (UncheckedIOException failure) {
            throw new IOException("Cannot write " + current + ": " + reason(failure.getCause()) + ".", failure);
        }
    }

    /** A new file beside the one that it is to replace. */
    private record Draft(Path path, Path target) {
        static Draft of(Path file) throws IOException {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new IOException("it is not an ordinary file");
            }
            if (exists && !Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            return new Draft(target.resolveSibling(".tautline-" + UUID.randomUUID() + ".tmp"), target);
        }

        void write(Content content) throws IOException {
            try (FileChannel channel =
                    FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream stream = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(stream);
                stream.close();
                channel.force(true);
            }
        }

        void commit() throws IOException {
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(target));
            }
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? "the system gives no reason" : reason;
    }
}
