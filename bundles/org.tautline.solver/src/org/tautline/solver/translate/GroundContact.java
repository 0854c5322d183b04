package org.tautline.solver.translate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.structure.Ground;
import org.tautline.mechanics.structure.Support;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.ground.Anchors;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.ResultQuantity;

/** Puts a model's ground under its nodes and its cables. */
final class GroundContact {
    private static final List<ResultQuantity> EXTRAS =
            List.of(ResultQuantity.of(Ground.GROUNDED_LENGTH, "Grounded length", "length"));

    private final org.tautline.model.@Nullable Ground ground;
    private final Map<Node, Double> fromAnchor;

    GroundContact(Structure model) {
        org.tautline.model.Ground stated = model.getGround();
        ground = stated;
        fromAnchor = stated == null ? Map.of() : Anchors.distances(stated, model);
    }

    /** An element over the model's ground, if it has one, with no friction. */
    static Element smooth(Structure model, Element law) {
        org.tautline.model.Ground stated = model.getGround();
        return stated == null ? law : new Ground(stated.getZ(), 0, Ground.Anchor.NONE).under(law);
    }

    /** A member's elements, resting on the ground if they can. */
    List<Element> under(Member member, List<Element> pieces) {
        org.tautline.model.Ground stated = ground;
        if (stated == null || !Anchors.rests(member)) {
            return pieces;
        }
        double first = fromAnchor.getOrDefault(member.getNodes().get(0), Double.POSITIVE_INFINITY);
        double last = fromAnchor.getOrDefault(member.getNodes().get(1), Double.POSITIVE_INFINITY);
        boolean divided = DoubleStream.of(first, last).anyMatch(distance -> distance > 0 && Double.isFinite(distance));
        Ground.Anchor anchor = last < first
                ? Ground.Anchor.LAST_NODE
                : Double.isFinite(first) ? Ground.Anchor.FIRST_NODE : Ground.Anchor.NONE;
        return List.of(new Ground(stated.getZ(), stated.getFriction(), anchor, divided).under(pieces.get(0)));
    }

    /** A support of the ground for each node that has a member and is not drawn below it. */
    Stream<Support> underNodes(Structure model) {
        org.tautline.model.Ground stated = ground;
        if (stated == null) {
            return Stream.empty();
        }
        Set<Node> joined = model.getMembers().stream()
                .flatMap(member -> member.getNodes().stream())
                .collect(Collectors.toSet());
        List<Node> nodes = model.getNodes();
        return IntStream.range(0, nodes.size())
                .filter(node -> joined.contains(nodes.get(node)) && Anchors.height(nodes.get(node), stated) >= 0)
                .mapToObj(node -> Support.ground(node, Anchors.height(nodes.get(node), stated)));
    }

    /** The extra results of a member, given those of its type. */
    List<ResultQuantity> extras(Member member, List<ResultQuantity> ofType) {
        return ground != null && Anchors.rests(member) ? EXTRAS : ofType;
    }

    Drawing.@Nullable DrawnGround drawn() {
        org.tautline.model.Ground stated = ground;
        return stated == null ? null : new Drawing.DrawnGround(stated.getZ());
    }
}
