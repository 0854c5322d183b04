package org.tautline.mechanics.form;

import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Hanging;

/** The force that a member is to have in the form, wherever its nodes come to lie. */
public record Prestress(Kind kind, double value) {
    /** The meaning of the value. */
    public enum Kind {
        /** The force along the chord over the length of the chord, which is also the horizontal tension over the span. */
        FORCE_DENSITY,
        /** At the first node. */
        TENSION,
        HORIZONTAL_TENSION
    }

    /** What it asks of a member with this chord. */
    Given across(Vector3 chord) {
        return switch (kind) {
            case TENSION -> new Given(Given.Kind.TENSION, value);
            case HORIZONTAL_TENSION -> new Given(Given.Kind.HORIZONTAL_TENSION, value);
            case FORCE_DENSITY ->
                Hanging.isPlumb(chord)
                        ? new Given(Given.Kind.TENSION, value * chord.length())
                        : new Given(Given.Kind.HORIZONTAL_TENSION, value * Hanging.horizontal(chord));
        };
    }

    /** Such as "a tension of 40 kN". */
    String words() {
        return switch (kind) {
            case TENSION -> "a tension of " + Figures.force(value);
            case HORIZONTAL_TENSION -> "a horizontal tension of " + Figures.force(value);
            case FORCE_DENSITY -> "a force density of " + Figures.force(value) + " per " + Figures.length(1);
        };
    }
}
