package org.tautline.exchange.sap;

import java.util.Map;
import java.util.stream.Stream;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/**
 * One record of a SAP2000 table. Fields are named in any letter case.
 *
 * @param values by {@link TextDecoder#key}; an empty value is absent
 * @param units likewise, where the table names them
 */
public record SapRow(FileLocation place, Map<String, String> values, Map<String, String> units) {
    /** A row with no fields, for one that a table lacks. */
    static SapRow blank(FileLocation place) {
        return new SapRow(place, Map.of(), Map.of());
    }

    boolean has(String field) {
        return values.containsKey(TextDecoder.key(field));
    }

    /** The text of the first of these fields that is there, or else an empty one. */
    String text(String... fields) {
        return Stream.of(fields)
                .filter(this::has)
                .map(field -> values.get(TextDecoder.key(field)))
                .findFirst()
                .orElse("");
    }

    /** Whether a field has one of these values, in any case and spacing. */
    boolean is(String field, String... choices) {
        String key = TextDecoder.key(text(field));
        return Stream.of(choices).map(TextDecoder::key).anyMatch(key::equals);
    }

    String unit(String field) {
        return units.getOrDefault(TextDecoder.key(field), "");
    }

    String required(String... fields) throws UnreadableFileException {
        String text = text(fields);
        if (text.isEmpty()) {
            throw place.error("The field " + fields[0] + " is missing or empty.");
        }
        return text;
    }

    boolean yes(String field) throws UnreadableFileException {
        if (!is(field, "Yes", "True", "No", "False", "")) {
            throw place.error("The field " + field + " has " + Names.quote(text(field)) + " where it needs Yes or No.");
        }
        return is(field, "Yes", "True");
    }

    /** A number as it is written, with a decimal point or comma. */
    double number(String field, double absent) throws UnreadableFileException {
        if (!has(field)) {
            return absent;
        }
        double number = Numbers.parse(text(field).replace(',', '.')).orElse(Double.NaN);
        if (!(Math.abs(number) < 1e100)) {
            throw place.error("The field " + field + " has " + Names.quote(text(field)) + " where it needs a number.");
        }
        return number;
    }

    /** What the first of these fields names. */
    <T> T of(Map<String, T> known, String kind, String... fields) throws UnreadableFileException {
        String name = required(fields);
        T found = known.get(name);
        if (found == null) {
            throw place.error("No table has the " + kind + " " + Names.quote(name)
                    + ". Export all tables of the model's definition.");
        }
        return found;
    }
}
