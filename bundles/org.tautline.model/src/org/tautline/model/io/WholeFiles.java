package org.tautline.model.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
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
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new IOException("it is not an ordinary file");
            }
            if (exists && !Files.isWritable(target)) {
                throw new IOException("it is read-only");
            }
            Path draft = target.resolveSibling(".tautline-" + UUID.randomUUID() + ".tmp");
            try {
                write(draft, content);
                if (exists
                        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new IOException("Cannot write " + file + ": " + reason(failure) + ".", failure);
        }
    }

    private static void write(Path draft, Content content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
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
