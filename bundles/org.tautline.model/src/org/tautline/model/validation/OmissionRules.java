package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Analysis;
import org.tautline.model.AxialMember;
import org.tautline.model.Bar;
import org.tautline.model.Cable;
import org.tautline.model.Freedom;
import org.tautline.model.Joint;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.NodeLoad;
import org.tautline.model.PointLoad;
import org.tautline.model.Structure;
import org.tautline.model.crossing.Crossing;
import org.tautline.model.crossing.Crossings;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.StandIn;

/**
 * Warns of a forgotten anchor, a forgotten joint and a forgotten load case. A model with one of these still solves, but
 * not as the structure that was meant.
 */
final class OmissionRules {
    /** A message names this many items, and counts the rest. */
    private static final int MOST_NAMED = 3;

    private final ModelIndex index;
    private final Crossings crossings;
    private final Set<EObject> loaded = new HashSet<>();
    private final Set<EObject> applied = new HashSet<>();

    OmissionRules(ModelIndex index) {
        this.index = index;
        Structure structure = index.structure();
        crossings = new Crossings(structure, index::membersAt);
        structure.getLoadCases().forEach(loadCase -> loadCase.getLoads().forEach(this::noteLoadedNodes));
        structure.getAnalyses().forEach(this::noteLoadCases);
    }

    private void noteLoadedNodes(Load load) {
        if (load instanceof NodeLoad force) {
            if (force.getFx() != 0 || force.getFy() != 0 || force.getFz() != 0) {
                loaded.add(force.getNode());
            }
        } else if (load instanceof PointLoad point) {
            Member member = point.getMember();
            if (member != null && member.getNodes().size() == 2 && (point.getAt() == 0 || point.getAt() == 1)) {
                loaded.add(member.getNodes().get((int) point.getAt()));
            }
        } else {
            // A plug-in's load may act on nodes too.
            load.eCrossReferences().stream().filter(Node.class::isInstance).forEach(loaded::add);
        }
    }

    /** Any reference from within an analysis counts, so that a plug-in's analysis needs no rule of its own. */
    private void noteLoadCases(EObject partOfAnalysis) {
        partOfAnalysis.eCrossReferences().stream()
                .filter(LoadCase.class::isInstance)
                .forEach(applied::add);
        partOfAnalysis.eContents().forEach(this::noteLoadCases);
    }

    void anchored(Node node, Report report) {
        List<Member> members = index.membersAt(node);
        if (!pullsOneWay(node, members) || loaded.contains(node) || isHeld(node) || hangsFreely(node, members)) {
            return;
        }
        report.warning(
                node,
                null,
                Names.describe(node) + " has no support and no load, so "
                        + mention(members.stream().distinct().toList())
                        + (members.size() == 1 ? " hangs" : " hang")
                        + " loose there. Add a support, or join the node to what should hold it.");
    }

    private boolean isHeld(Node node) {
        boolean plane = index.structure().isPlane();
        return index.isHeld(node, Freedom.UX)
                || index.isHeld(node, Freedom.UZ)
                || !plane && index.isHeld(node, Freedom.UY);
    }

    /**
     * Whether the members cannot balance each other at a node: a lone bar or cable, or cables that all leave it towards
     * one side, as do several guys from one anchor. Cables that rise on both sides of the node hang in balance.
     */
    private static boolean pullsOneWay(Node node, List<Member> members) {
        List<double[]> pulls = new ArrayList<>();
        for (Member member : members) {
            List<Node> nodes = member.getNodes();
            if (!(member instanceof Cable || member instanceof Bar && members.size() == 1)) {
                return false;
            }
            for (int i = 1; i < nodes.size(); i++) {
                Node other = nodes.get(i) == node ? nodes.get(i - 1) : nodes.get(i - 1) == node ? nodes.get(i) : node;
                if (other != node && !addIfOnOneSide(pulls, node, other)) {
                    return false;
                }
            }
        }
        return !pulls.isEmpty();
    }

    /** Takes the direction of a further span, if it is within a right angle of the others, also when seen in plan. */
    private static boolean addIfOnOneSide(List<double[]> pulls, Node node, Node other) {
        double[] pull = Geometry.between(node, other);
        for (double[] earlier : pulls) {
            if (!(Geometry.dot(pull, earlier) > 0 && pull[0] * earlier[0] + pull[1] * earlier[1] > 0)) {
                return false;
            }
        }
        return !other.eIsProxy() && pulls.add(pull);
    }

    /** A rope that is drawn straight down, with no force given, is meant to hang under its own weight. */
    private static boolean hangsFreely(Node node, List<Member> members) {
        if (members.size() != 1
                || !(members.get(0) instanceof AxialMember rope)
                || rope.getNodes().size() != 2) {
            return false;
        }
        Node top = rope.getNodes().get(rope.getNodes().get(0) == node ? 1 : 0);
        boolean unstressed = switch (rope.getGiven()) {
            case CHORD -> true;
            case UNSTRESSED_LENGTH -> rope.getValue() >= Geometry.drawnLength(rope);
            case TENSION, HORIZONTAL_TENSION, SAG, PRESTRAIN -> false;
        };
        return unstressed && top.getZ() > node.getZ() && Geometry.isPlumb(top, node);
    }

    void joined(Member member, Report report) {
        if (member instanceof Joint) {
            return;
        }
        List<Node> nodes =
                crossings.along(member).stream().map(Crossing::node).distinct().toList();
        if (!nodes.isEmpty()) {
            report.warning(
                    member,
                    null,
                    Names.describe(member) + " passes through " + mention(nodes) + " without being joined there, so no"
                            + " force passes between them. If they should be joined, split the member there.");
        }
    }

    /** A model with no analysis is solved under all of its load cases. */
    void applied(LoadCase loadCase, Report report) {
        List<Analysis> analyses = index.structure().getAnalyses();
        // What an analysis of a missing plug-in applies is not known.
        boolean known = !analyses.isEmpty() && analyses.stream().noneMatch(StandIn::is);
        if (known && !loadCase.getLoads().isEmpty() && !applied.contains(loadCase)) {
            report.warning(
                    loadCase,
                    null,
                    Names.describe(loadCase) + " is applied by no analysis, so its loads are in none of the results."
                            + " Apply it in a stage, or delete it.");
        }
    }

    /** Such as "node A", "node A and node B", or "node A, node B, node C and 4 more". */
    static String mention(List<? extends EObject> items) {
        Stream<String> rest =
                items.size() > MOST_NAMED ? Stream.of(items.size() - MOST_NAMED + " more") : Stream.empty();
        List<String> words = Stream.concat(items.stream().limit(MOST_NAMED).map(Names::mention), rest)
                .toList();
        String last = words.get(words.size() - 1);
        return words.size() == 1
                ? last
                : words.stream().limit(words.size() - 1L).collect(Collectors.joining(", ")) + " and " + last;
    }
}
