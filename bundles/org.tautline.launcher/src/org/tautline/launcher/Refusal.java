package org.tautline.launcher;

/** A reason not to start, in words for the user. */
final class Refusal extends Exception {
    Refusal(String message) {
        super(message);
    }
}
