package org.tautline.sweep.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one scenario gave.
 *
 * @param scenario counted from 0
 * @param values one for each result of the plan; none if it failed
 * @param cause why it failed; empty if it did not
 * @param warnings those of its validation and its analyses
 */
public record ScenarioRow(int scenario, List<Double> values, String cause, List<String> warnings) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static ScenarioRow failed(int scenario, String cause) {
        return new ScenarioRow(scenario, List.of(), cause, List.of());
    }

    public boolean solved() {
        return cause.isEmpty();
    }

    /** NaN if the scenario failed. */
    public double value(int result) {
        return solved() ? values.get(result) : Double.NaN;
    }

    /** One line of JSON, from which {@link #parse} gets every bit back. */
    public String line() {
        ObjectNode line = JSON.createObjectNode().put("scenario", scenario);
        values.forEach(line.putArray("values")::add);
        warnings.forEach(line.put("cause", cause).putArray("warnings")::add);
        return line.toString();
    }

    /** Empty unless the line is a whole row. */
    public static Optional<ScenarioRow> parse(String line) {
        try {
            JsonNode row = JSON.readTree(line);
            if (!row.path("scenario").isInt() || !row.path("warnings").isArray()) {
                return Optional.empty();
            }
            return Optional.of(new ScenarioRow(
                    row.path("scenario").intValue(),
                    items(row, "values").map(JsonNode::asDouble).toList(),
                    row.path("cause").asText(),
                    items(row, "warnings").map(JsonNode::asText).toList()));
        } catch (IOException torn) {
            return Optional.empty();
        }
    }

    /** Spark brings a Jackson of its own, which may be too old to have streams. */
    private static Stream<JsonNode> items(JsonNode row, String list) {
        return IntStream.range(0, row.path(list).size()).mapToObj(row.path(list)::get);
    }
}
