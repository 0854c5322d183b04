package org.tautline.mechanics;

/**
 * An element has no answer for the state or the given value that it was asked about. The solver tries a smaller step
 * before it gives up. The message is shown to the engineer after the member's name, so it goes on from there:
 * "cannot have a tension of 40: its own weight needs at least 52.3 over this span".
 */
public final class ElementFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ElementFailure(String message) {
        super(message, null, false, false);
    }
}
