package org.tautline.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What one command printed, and its exit status. */
record Invocation(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("tautline.root"));

    static Invocation of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Terminal(out, StandardCharsets.UTF_8, new PrintWriter(err, true), false),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(status, out.toString(StandardCharsets.UTF_8), err.toString());
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new AssertionError("Standard output is not JSON: " + out, e);
        }
    }

    /** The value at {@code ANALYSIS/STAGE/...} or {@code envelope:ID/...} in the JSON; a missing node if there is none. */
    static JsonNode at(JsonNode results, String path) {
        String[] steps = path.split("/", 2);
        for (JsonNode analysis : results.path("analyses")) {
            if (analysis.path("id").asText().equals(steps[0])) {
                return analysis.at((Character.isDigit(steps[1].charAt(0)) ? "/stages/" : "/") + steps[1]);
            }
        }
        for (JsonNode envelope : results.path("envelopes")) {
            if (steps[0].equals("envelope:" + envelope.path("id").asText())) {
                return envelope.at("/" + steps[1]);
            }
        }
        return results.path(path);
    }

    static double number(JsonNode results, String path) {
        JsonNode value = at(results, path);
        assertTrue(value.isNumber(), path + " is " + value);
        return value.doubleValue();
    }
}
