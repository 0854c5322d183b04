package org.tautline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test has started. */
record Command(Process process, Path output, Path errors) {
    private static final int PATIENCE_MINUTES = 15;

    /** What a process left when it ended. */
    record Ending(int status, String output, String errors) {
        Ending succeeded() {
            assertEquals(0, status, errors + output);
            return this;
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(succeeded().output());
        }
    }

    static ProcessBuilder of(Object... words) {
        return new ProcessBuilder(Stream.of(words).map(Object::toString).toList());
    }

    static Command start(ProcessBuilder builder) throws IOException {
        Path output = Files.createTempFile("output", ".txt");
        Path errors = Files.createTempFile("errors", ".txt");
        builder.redirectOutput(output.toFile()).redirectError(errors.toFile());
        return new Command(builder.start(), output, errors);
    }

    static Ending run(ProcessBuilder builder) throws IOException, InterruptedException {
        return start(builder).end();
    }

    Ending end() throws IOException, InterruptedException {
        try {
            assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), "The process did not end");
            return new Ending(process.exitValue(), Files.readString(output), Files.readString(errors));
        } finally {
            process.destroyForcibly();
            Files.delete(output);
            Files.delete(errors);
        }
    }
}
