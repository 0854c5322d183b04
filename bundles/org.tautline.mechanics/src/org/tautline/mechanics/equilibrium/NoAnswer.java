package org.tautline.mechanics.equilibrium;

/** Carries the failure of a stage to the analysis that reports it. */
public final class NoAnswer extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Failure failure;

    public NoAnswer(Failure failure) {
        super(failure.finding().message(), null, false, false);
        this.failure = failure;
    }

    public Failure failure() {
        return failure;
    }
}
