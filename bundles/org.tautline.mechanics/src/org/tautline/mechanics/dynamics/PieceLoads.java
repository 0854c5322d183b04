package org.tautline.mechanics.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Mesh;

/** Shares the loads on an element among the pieces that it is cut into. */
final class PieceLoads {
    private PieceLoads() {}

    /**
     * The loads on one piece. A piece of a cable keeps those that are uniform; the rest are added to its nodes' loads by
     * the lever rule.
     */
    static MemberLoads of(
            MemberLoads whole,
            RefinedModel.Origin origin,
            Mesh.FiniteElement piece,
            double length,
            double[] nodeLoads) {
        if (whole.partials().isEmpty()
                && whole.points().isEmpty()
                && whole.spans().isEmpty()) {
            return whole;
        }
        MemberLoads own = between(whole, origin.from(), origin.to());
        if (piece.law().hasRotations()) {
            return own;
        }
        int first = 6 * piece.nodes()[0];
        int last = 6 * piece.nodes()[piece.nodes().length - 1];
        List<MemberLoads.Point> points = new ArrayList<>(own.points());
        for (MemberLoads.Partial load : own.partials()) {
            // A trapezium is two triangles, each with its centre a third of the way from its tall end.
            double width = load.to() - load.from();
            points.add(
                    new MemberLoads.Point(load.from() + width / 3, load.start().times(width * length / 2)));
            points.add(new MemberLoads.Point(load.to() - width / 3, load.end().times(width * length / 2)));
        }
        for (MemberLoads.Point load : points) {
            load.force().times(1 - load.at()).addTo(nodeLoads, first);
            load.force().times(load.at()).addTo(nodeLoads, last);
        }
        Vector3 uniform = whole.uniform();
        List<MemberLoads.OnSpan> spans = new ArrayList<>();
        for (MemberLoads.OnSpan load : whole.spans()) {
            int span = load.span() - origin.span();
            if (piece.nodes().length == 2 && span == 0) {
                uniform = uniform.plus(load.intensity());
            } else if (span >= 0 && span < piece.nodes().length - 1) {
                spans.add(new MemberLoads.OnSpan(span, load.intensity()));
            }
        }
        return new MemberLoads(whole.selfWeight(), uniform, whole.temperature(), List.of(), List.of(), spans);
    }

    /** The loads between two places. A point load on a border goes to the stretch that starts there. */
    static MemberLoads between(MemberLoads whole, double from, double to) {
        List<MemberLoads.Partial> partials = new ArrayList<>();
        for (MemberLoads.Partial load : whole.partials()) {
            double first = Math.max(load.from(), from);
            double last = Math.min(load.to(), to);
            double ownFirst = (first - from) / (to - from);
            double ownLast = (last - from) / (to - from);
            if (ownFirst < ownLast) {
                partials.add(new MemberLoads.Partial(ownFirst, ownLast, load.at(first), load.at(last)));
            }
        }
        List<MemberLoads.Point> points = new ArrayList<>();
        for (MemberLoads.Point load : whole.points()) {
            if (load.at() >= from && (load.at() < to || to == 1)) {
                points.add(new MemberLoads.Point((load.at() - from) / (to - from), load.force()));
            }
        }
        return new MemberLoads(
                whole.selfWeight(), whole.uniform(), whole.temperature(), partials, points, whole.spans());
    }
}
