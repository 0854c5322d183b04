package org.tautline.exchange.sap;

import java.util.List;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Member;

/**
 * A frame or a cable, and the members that it has become: a frame is divided at the joints that lie on it.
 *
 * @param axes its local 1, 2 and 3
 */
record SapLine(List<Piece> pieces, List<Vector3> axes, double length) {
    /** A member, from one fraction of the line to another. */
    record Piece(Member member, double from, double to) {}
}
