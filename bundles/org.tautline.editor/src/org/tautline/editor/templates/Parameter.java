package org.tautline.editor.templates;

import java.util.List;

/**
 * One input of a template, with the range in which the template's sizing rules hold.
 *
 * @param choices the names of the alternatives, for a {@link Kind#CHOICE}, whose value is an index into them
 */
public record Parameter(
        String label, Kind kind, String unit, double initial, double least, double most, List<String> choices) {

    /** How a value is entered. */
    public enum Kind {
        /** In metres. */
        LENGTH,
        NUMBER,
        COUNT,
        CHOICE
    }

    static Parameter length(String label, double initial, double least, double most) {
        return new Parameter(label, Kind.LENGTH, "m", initial, least, most, List.of());
    }

    static Parameter number(String label, String unit, double initial, double least, double most) {
        return new Parameter(label, Kind.NUMBER, unit, initial, least, most, List.of());
    }

    static Parameter count(String label, int initial, int least, int most) {
        return new Parameter(label, Kind.COUNT, "", initial, least, most, List.of());
    }

    static Parameter choice(String label, String... choices) {
        return new Parameter(label, Kind.CHOICE, "", 0, 0, choices.length - 1, List.of(choices));
    }
}
