package org.tautline.mechanics.series;

/** The series method has found no answer. The message is whole sentences for the engineer. */
public final class SeriesFailure extends Exception {
    private static final long serialVersionUID = 1L;

    SeriesFailure(String message) {
        super(message, null, false, false);
    }
}
