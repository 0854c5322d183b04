package org.tautline.mechanics.structure;

import java.util.List;

/** A step of an analysis. Its actions come on together, and stay on in later stages. */
public record Stage(String name, List<Action> actions) {
    public Stage {
        actions = List.copyOf(actions);
    }

    public static Stage of(String name, Action... actions) {
        return new Stage(name, List.of(actions));
    }
}
