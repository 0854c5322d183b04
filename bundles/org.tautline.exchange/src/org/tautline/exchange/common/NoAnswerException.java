package org.tautline.exchange.common;

import java.io.IOException;

/** An export needs a solved state, and the analysis did not reach it. */
public final class NoAnswerException extends IOException {
    private static final long serialVersionUID = 1L;

    public NoAnswerException(String message) {
        super(message);
    }
}
