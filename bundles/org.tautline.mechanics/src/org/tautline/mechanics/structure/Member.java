package org.tautline.mechanics.structure;

import java.util.List;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.Given;

/**
 * A beam, a bar or a cable.
 *
 * @param pieces one element through all the nodes, or several equal beams in a row between two nodes, which the solver
 *     joins with nodes of its own
 */
public record Member(String name, int[] nodes, List<Element> pieces, Given given) {
    public Member {
        pieces = List.copyOf(pieces);
    }

    public static Member of(String name, Element element, Given given, int... nodes) {
        return new Member(name, nodes, List.of(element), given);
    }

    public Member withLength(double unstressedLength) {
        return new Member(name, nodes, pieces, new Given(Given.Kind.UNSTRESSED_LENGTH, unstressedLength));
    }
}
