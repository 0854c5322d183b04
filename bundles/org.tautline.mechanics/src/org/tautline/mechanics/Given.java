package org.tautline.mechanics;

/** What fixes a member's unstressed length, with its nodes held where it is installed, under self-weight alone. */
public record Given(Kind kind, double value) {
    /** The unstressed length is the distance between the nodes. */
    public static final Given CHORD = new Given(Kind.CHORD, 0);

    /** The meaning of the value. */
    public enum Kind {
        CHORD,
        UNSTRESSED_LENGTH,
        /** At the first node; where two lengths give it, the shorter. */
        TENSION,
        HORIZONTAL_TENSION,
        /** Measured vertically from the chord at mid-span. */
        SAG,
        /** ε, with unstressed length = distance between the nodes / (1 + ε). */
        PRESTRAIN
    }

    /**
     * The unstressed length of a member of any type, installed in {@code state}.
     *
     * @throws ElementFailure if no length gives this value
     */
    public double unstressedLength(Element element, ElementState state) {
        return switch (kind) {
            case CHORD -> state.pathLength();
            case UNSTRESSED_LENGTH -> value;
            case PRESTRAIN -> state.pathLength() / (1 + value);
            case TENSION, HORIZONTAL_TENSION, SAG -> element.lengthFor(this, state);
        };
    }
}
