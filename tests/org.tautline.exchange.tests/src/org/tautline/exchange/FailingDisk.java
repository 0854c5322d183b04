package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.tautline.model.io.WholeFiles;

/** A disk that fills up part-way through a file. */
public final class FailingDisk extends OutputStream {
    private static final String CAUSE = "No space left on device";

    private final OutputStream file;
    private int room;

    private FailingDisk(OutputStream file, int room) {
        this.file = file;
        this.room = room;
    }

    /** Asserts that a writer fails at once with the cause, wherever the disk fills, and leaves the old file alone. */
    public static void assertFailsWell(WholeFiles.Content content, Path file) throws IOException {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        content.writeTo(whole);
        Files.writeString(file, "old");
        for (double share : new double[] {0, 0.3, 0.7, 0.95}) {
            IOException failure = assertTimeoutPreemptively(
                    Duration.ofSeconds(60),
                    () -> assertThrows(
                            IOException.class,
                            () -> WholeFiles.replace(
                                    file,
                                    stream -> content.writeTo(new FailingDisk(stream, (int) (share * whole.size()))))));
            assertTrue(failure.getMessage().startsWith("Cannot write " + file + ": " + CAUSE), failure.getMessage());
            assertEquals("old", Files.readString(file));
            try (Stream<Path> files = Files.list(file.getParent())) {
                assertEquals(
                        List.of(),
                        files.filter(each -> each.toString().endsWith(".tmp")).toList());
            }
        }
    }

    @Override
    public void write(int value) throws IOException {
        if (room-- <= 0) {
            throw new IOException(CAUSE);
        }
        file.write(value);
    }
}
