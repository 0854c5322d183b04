package org.tautline.launcher;

import java.util.Optional;

/** The environment variables, of which an empty one counts as absent. */
final class Environment {
    private Environment() {}

    static Optional<String> value(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }
}
