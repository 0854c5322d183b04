package org.tautline.mechanics.equilibrium;

import java.util.List;
import org.tautline.mechanics.Vector3;

/**
 * Something that the engineer must know, with the parts of the structure to point at.
 *
 * @param message whole sentences, with the stage, the place and the cause
 * @param motion how each node moves, to an arbitrary scale, if the finding is about a free motion; otherwise empty
 */
public record Finding(String message, List<Integer> nodes, List<Integer> members, List<Vector3> motion) {
    /** A finding with no motion. */
    public Finding(String message, List<Integer> nodes, List<Integer> members) {
        this(message, nodes, members, List.of());
    }

    public Finding {
        nodes = List.copyOf(nodes);
        members = List.copyOf(members);
        motion = List.copyOf(motion);
    }
}
