package org.tautline.mechanics.modes;

import java.util.List;
import java.util.SortedMap;
import org.tautline.mechanics.Vector3;

/**
 * The shape of a mode. Its greatest displacement is 1, or its greatest rotation if it is a pure twist.
 *
 * @param displacements one for each node of the structure, as for {@code rotations}
 * @param along for each member that does not stay straight, its displacements at equal steps from end to end
 */
public record Deflection(
        List<Vector3> displacements, List<Vector3> rotations, SortedMap<Integer, List<Vector3>> along) {}
