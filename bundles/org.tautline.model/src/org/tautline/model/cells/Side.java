package org.tautline.model.cells;

import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.meta.Geometry;

/**
 * One side of a cell: a stretch of the straight line between two nodes of a member.
 *
 * @param from where the side starts, as a fraction of the way from {@code first} to {@code second}
 * @param to where it ends; below {@code from} if it runs against the member
 */
public record Side(Member member, Node first, Node second, double from, double to) {
    /** The fraction of the way between the nodes that belongs to a fraction of the side. */
    public double at(double share) {
        return share == 1 ? to : from + share * (to - from);
    }

    /** The drawn position of a fraction of the side. */
    public double[] position(double share) {
        double[] origin = {first.getX(), first.getY(), first.getZ()};
        return Geometry.combine(1, origin, at(share), Geometry.between(first, second));
    }

    Side reversed() {
        return new Side(member, first, second, to, from);
    }
}
