package org.tautline.mechanics.equilibrium;

import java.util.List;

/**
 * Something that the engineer must know, with the parts of the structure to point at.
 *
 * @param message whole sentences, with the stage, the place and the cause
 */
public record Finding(String message, List<Integer> nodes, List<Integer> members) {
    public Finding {
        nodes = List.copyOf(nodes);
        members = List.copyOf(members);
    }
}
