package org.tautline.mechanics.structure;

import java.util.List;

/**
 * The mass of a structure, in force × s² / length.
 *
 * @param nodes one for each node
 * @param members one for each member
 * @param cableModes whether cables vibrate between their nodes, as opposed to having their mass at their ends
 */
public record Masses(double[] nodes, List<MemberMass> members, boolean cableModes) {
    public Masses {
        members = List.copyOf(members);
    }

    public static Masses none(Structure structure) {
        return new Masses(
                new double[structure.nodes().size()],
                structure.members().stream().map(member -> MemberMass.NONE).toList(),
                false);
    }
}
