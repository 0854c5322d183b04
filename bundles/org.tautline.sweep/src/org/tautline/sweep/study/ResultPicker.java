package org.tautline.sweep.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Spelling;
import org.tautline.solver.io.ResultsJson;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.UnitNames;
import org.tautline.sweep.plan.SweepPlan;
import org.tautline.sweep.plan.SweepPlan.Reading;

/** Reads results by their paths in the JSON of {@code solve}, so a sweep can read whatever any analysis gives. */
final class ResultPicker {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String STAGES = "stages";

    private final UnitNames units;
    private final List<JsonNode> roots = new ArrayList<>();

    /** With no readings it keeps every node and member, and can then offer the nearest to a misspelt one. */
    ResultPicker(Results results, List<Reading> readings) {
        units = results.units();
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ResultsJson.write(results, bytes, wanted(readings, "nodes"), wanted(readings, "members"));
            JsonNode all = JSON.readTree(bytes.toByteArray());
            all.path("analyses").forEach(roots::add);
            all.path("envelopes").forEach(roots::add);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Leaving out the nodes and members that no path names spares most of the writing. */
    private static Predicate<String> wanted(List<Reading> readings, String list) {
        List<Predicate<String>> ids = new ArrayList<>();
        for (Reading reading : readings) {
            for (int step = 2; step + 1 < reading.steps().size(); step++) {
                if (Wildcard.of(reading.steps().get(step)).test(list)) {
                    ids.add(Wildcard.of(reading.steps().get(step + 1)));
                }
            }
        }
        return id -> readings.isEmpty() || ids.stream().anyMatch(named -> named.test(id));
    }

    /** Throws {@link IllegalArgumentException}, with a sentence for the user, if the path does not lead to a number. */
    double value(Reading reading) {
        List<JsonNode> found = roots(reading);
        List<String> steps = reading.steps();
        for (int step = 1; step < steps.size(); step++) {
            found = follow(found, steps.get(step), String.join("/", steps.subList(0, step)));
        }
        String path = String.join("/", steps);
        for (JsonNode node : found) {
            if (!node.isNumber() && !node.isBoolean()) {
                throw new IllegalArgumentException(path + " is not a number."
                        + (node.isContainerNode()
                                ? " Go on to one of: "
                                        + String.join(
                                                ", ",
                                                children(node).keySet().stream()
                                                        .limit(20)
                                                        .toList()) + "."
                                : ""));
            }
        }
        if (found.size() > 1 && reading.reduction() == SweepPlan.Reduction.NONE) {
            throw new IllegalArgumentException(
                    path + " names " + found.size() + " values. Put greatest, least, largest, sum or mean before it.");
        }
        DoubleStream values = found.stream().mapToDouble(JsonNode::asDouble);
        double value = switch (reading.reduction()) {
            case NONE, GREATEST -> values.max().orElse(Double.NaN);
            case LEAST -> values.min().orElse(Double.NaN);
            case LARGEST -> values.map(Math::abs).max().orElse(Double.NaN);
            case SUM -> values.sum();
            case MEAN -> values.average().orElse(Double.NaN);
        };
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(path + " is not a finite number.");
        }
        return value;
    }

    private List<JsonNode> roots(Reading reading) {
        Predicate<String> named = Wildcard.of(reading.steps().get(0));
        return roots.stream()
                .filter(root -> named.test(root.path("id").asText()))
                .toList();
    }

    private static List<JsonNode> follow(List<JsonNode> from, String step, String reached) {
        List<JsonNode> found = new ArrayList<>();
        Set<String> known = new LinkedHashSet<>();
        List<String> missing = new ArrayList<>(List.of(step.split("\\|", -1)));
        Predicate<String> named = Wildcard.of(step);
        for (JsonNode node : from) {
            Map<String, JsonNode> children = children(node);
            known.addAll(children.keySet());
            List<JsonNode> stages = items(node.path(STAGES), step);
            if (!stages.isEmpty()) {
                found.addAll(stages);
            } else if (node.isArray()) {
                found.addAll(items(node, step));
            } else {
                children.entrySet().stream()
                        .filter(child -> named.test(child.getKey()))
                        .forEach(child -> found.add(child.getValue()));
            }
            missing.removeIf(one -> children.keySet().stream().anyMatch(Wildcard.of(one))
                    || !items(node.isArray() ? node : node.path(STAGES), one).isEmpty());
        }
        if (!missing.isEmpty()) {
            throw new IllegalArgumentException(
                    reached + " has no " + Names.quote(missing.get(0)) + "." + Spelling.hint(missing.get(0), known));
        }
        return found;
    }

    /** The items of a list that have a name, or else the one with a number, counted from 1. */
    private static List<JsonNode> items(JsonNode list, String step) {
        List<JsonNode> found = new ArrayList<>();
        Predicate<String> named = Wildcard.of(step);
        for (int index = 0; list.isArray() && index < list.size(); index++) {
            if (named.test(nameOf(list, index))) {
                found.add(list.get(index));
            }
        }
        int number = step.matches("\\d{1,9}") ? Integer.parseInt(step) : 0;
        return found.isEmpty() && list.isArray() && list.has(number - 1) ? List.of(list.get(number - 1)) : found;
    }

    private static String nameOf(JsonNode list, int index) {
        return Stream.of("name", "member", "node")
                .map(list.get(index)::path)
                .filter(JsonNode::isTextual)
                .map(JsonNode::asText)
                .findFirst()
                .orElse(String.valueOf(index + 1));
    }

    /** By the names that a path can give them. The stages of an analysis stand directly under it. */
    private static Map<String, JsonNode> children(JsonNode node) {
        Map<String, JsonNode> children = new LinkedHashMap<>();
        JsonNode list = node.isArray() ? node : node.path(STAGES);
        for (int index = 0; list.isArray() && index < list.size(); index++) {
            children.put(nameOf(list, index), list.get(index));
        }
        node.properties().forEach(field -> children.putIfAbsent(field.getKey(), field.getValue()));
        return children;
    }

    /** Empty for a pure number, and where it is not known. */
    String unit(Reading reading) {
        List<String> steps = reading.steps();
        String last = steps.get(steps.size() - 1);
        for (JsonNode root : roots(reading)) {
            JsonNode stated = root.path("units").path(steps.size() > 2 ? steps.get(1) + "." + last : last);
            if (stated.isTextual()) {
                return stated.asText();
            }
        }
        boolean ofEnvelope = steps.size() > 2 && last.matches("least|greatest");
        String quantity = (ofEnvelope ? steps.get(steps.size() - 2) : last).split("\\|")[0];
        if (quantity.matches("[ufrm][xyz]|v[yz]|[nt]|tension.*|.*(Tension|Force)|force")) {
            return units.of(quantity);
        }
        return quantity.matches("sag|change|.*Length|lengthChange|deflection|sway")
                ? units.length()
                : quantity.matches("stress|peakStress")
                        ? units.stress()
                        : "moment".equals(quantity) ? units.moment() : "";
    }
}
