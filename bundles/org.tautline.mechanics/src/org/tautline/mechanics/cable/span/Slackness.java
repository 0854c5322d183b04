package org.tautline.mechanics.cable.span;

/** When a straight cable that carries nothing still shows its axial stiffness. */
public final class Slackness {
    /** A length typed to twelve digits or more is meant to be exact. */
    private static final double ROUND_OFF = 1e-12;

    /** The play that is taken up when the solver asks for the firm stiffness. */
    private static final double PLAY = 1e-3;

    private Slackness() {}

    /** Whether a cable with this elastic strain is slack by more than counts as just taut. */
    public static boolean isSlack(double strain, boolean firm) {
        return strain < -(firm ? PLAY : ROUND_OFF);
    }
}
