package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.Stiffnesses;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Analysis;
import org.tautline.model.Bearing;
import org.tautline.model.Freedom;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.NodeLoad;
import org.tautline.model.PathAnalysis;
import org.tautline.model.Settlement;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Units;

/**
 * Reads what joins nodes without being a member in the script: {@code equalDOF}, {@code rigidLink} and
 * {@code zeroLength}. What each becomes depends on the supports, so that is settled at the end.
 */
final class ScriptTies {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    /** Nodes within this distance, in metres, are at one place. */
    private static final double SAME_PLACE = 1e-6;

    /**
     * @param id that of the member that it may become
     * @param pushed for a spring that acts one way, the node that it pushes in the positive direction
     */
    private record Tie(
            String id,
            Node first,
            Node second,
            Set<Freedom> fixed,
            Map<Freedom, UniaxialLaw> springs,
            Map<Freedom, Node> pushed,
            FileLocation place) {}

    /** An axis whose cosine with a global one is this near to 1 lies along it. */
    private static final double ALIGNED = 1e-12;

    private final Structure structure;
    private final SkewSprings skewSprings;
    private final ScriptNodes nodes;
    private final ScriptMaterials materials;
    private final Notes notes;
    private final Map<List<Node>, Tie> equal = new LinkedHashMap<>();
    private final List<Tie> springs = new ArrayList<>();
    private final Map<Node, Node> merged = new HashMap<>();
    private final Map<Node, Set<List<Object>>> settlements = new HashMap<>();

    private int joints;

    ScriptTies(Structure structure, ScriptNodes nodes, ScriptMaterials materials, Notes notes) {
        this.structure = structure;
        this.nodes = nodes;
        this.materials = materials;
        this.notes = notes;
        skewSprings = new SkewSprings(structure);
    }

    void equalFreedoms(Arguments arguments) throws UnreadableFileException {
        Tie tie = tie(nodes.next(arguments), nodes.next(arguments), arguments.place());
        if (arguments.isEmpty()) {
            tie.fixed().addAll(nodes.freedoms(tie.second()));
        }
        while (!arguments.isEmpty()) {
            tie.fixed().add(nodes.nextFreedom(tie.second(), arguments));
        }
    }

    void rigidLink(Arguments arguments) throws UnreadableFileException {
        boolean turns = !arguments.word().matches("-?bar");
        List<Node> ends = List.of(nodes.next(arguments), nodes.next(arguments));
        if (turns) {
            add(FACTORY.createRigidLink(), "link" + ++joints, ends);
        } else {
            // OpenSees's bar makes the translations equal, and so does not turn.
            Set<Freedom> fixed =
                    tie(ends.get(0), ends.get(1), arguments.place()).fixed();
            nodes.freedoms(ends.get(1)).stream()
                    .filter(ScriptTies::isTranslation)
                    .forEach(fixed::add);
        }
    }

    void diaphragm(Arguments arguments) throws UnreadableFileException {
        int normal = arguments.tag() - 1;
        if (structure.isPlane() || normal < 0 || normal > 2) {
            throw new UnsupportedCommandException("it needs three dimensions, and a direction from 1 to 3");
        }
        Node retained = nodes.next(arguments);
        while (!arguments.isEmpty()) {
            add(FACTORY.createBearing(), "diaphragm" + ++joints, List.of(retained, nodes.next(arguments)))
                    .getFixed()
                    .addAll(List.of(
                            Freedom.get((normal + 1) % 3), Freedom.get((normal + 2) % 3), Freedom.get(3 + normal)));
        }
    }

    /** Reads a zeroLength element, after its type. */
    void zeroLength(Arguments arguments) throws UnreadableFileException {
        double[] tags = arguments.list("-mat");
        double[] directions = arguments.list("-dir");
        double[] orientation = arguments.list("-orient");
        arguments.list("-doRayleigh");
        Tie tie = new Tie(
                "e" + arguments.tag(),
                nodes.next(arguments),
                nodes.next(arguments),
                Set.of(),
                new EnumMap<>(Freedom.class),
                new EnumMap<>(Freedom.class),
                arguments.place());
        if (tags.length != directions.length || orientation.length % 3 != 0) {
            throw arguments
                    .place()
                    .error("This zeroLength needs as many materials as directions, and whole vectors after -orient.");
        }
        Vector3 x = orientation.length > 0 ? Vector3.of(orientation, 0) : Vector3.X;
        Vector3 z = x.cross(
                orientation.length > 3
                        ? Vector3.of(orientation, 3)
                        : structure.isPlane() ? Vector3.Z.cross(x) : Vector3.Y);
        List<Vector3> axes = List.of(x.unit(), z.cross(x).unit(), z.unit());
        double[] skew = new double[Freedom.VALUES.size()];
        for (int i = 0; i < tags.length; i++) {
            int direction = structure.isPlane() && directions[i] == 3 ? 5 : (int) directions[i] - 1;
            UniaxialLaw law = materials.of((int) tags[i]);
            if (law.initialStrain() != 0 || direction < 0 || direction > 5) {
                throw new UnsupportedCommandException("its springs are prestressed, or have a gap");
            }
            if (!addAligned(tie, direction >= 3, axes.get(direction % 3), law)) {
                skew[direction] += law.modulus();
            }
            (law.yieldStress() > 0 ? law.simplifiedFrom("of a spring that yields") : law)
                    .noteLoss(arguments.place(), notes);
        }
        springs.add(tie);
        addSkew(tie, axes, skew);
    }

    /** Adds a spring to a tie, unless its axis is skew. */
    private boolean addAligned(Tie tie, boolean turning, Vector3 along, UniaxialLaw law) {
        int axis = IntStream.range(0, 3)
                .filter(each -> Math.abs(along.get(each)) > 1 - ALIGNED)
                .findFirst()
                .orElse(-1);
        if (axis < 0) {
            if (law.acts() != UniaxialLaw.Acts.BOTH_WAYS || !(along.length() > 0)) {
                throw new UnsupportedCommandException("a spring of it acts one way along a skew axis, or has no axis");
            }
            return false;
        }
        Freedom freedom = Freedom.get((turning ? 3 : 0) + (structure.isPlane() && axis > 0 ? 3 - axis : axis));
        if (tie.springs().put(freedom, law) != null) {
            throw new UnsupportedCommandException("it has two materials in one direction");
        }
        if (law.acts() != UniaxialLaw.Acts.BOTH_WAYS) {
            boolean second = law.acts() == UniaxialLaw.Acts.IN_COMPRESSION == along.get(axis) * nodes.sign(freedom) > 0;
            tie.pushed().put(freedom, second ? tie.second() : tie.first());
        }
        return true;
    }

    private void addSkew(Tie tie, List<Vector3> axes, double[] stiffnesses) {
        for (int axis = 0; axis < 3; axis++) {
            Vector3 along = axes.get(axis);
            if (stiffnesses[axis] != 0 || stiffnesses[3 + axis] != 0) {
                skewSprings.add(
                        tie.id() + "-" + (axis + 1),
                        tie.first(),
                        tie.second(),
                        structure.isPlane() ? new Vector3(along.x(), 0, along.y()) : along,
                        stiffnesses[axis],
                        stiffnesses[3 + axis]);
                if (!nodes.freedoms(tie.first()).contains(Freedom.RY)) {
                    nodes.support(tie.first()).getFixed().addAll(List.of(Freedom.RX, Freedom.RY, Freedom.RZ));
                }
                notes.omit(
                        tie.place(),
                        "A model has no springs on a skew axis, so a long hinged strut stands in for them. It stretches a little as its end slides across it, which can give a very stiff one a false force. Check the forces in those struts.");
            }
        }
    }

    void finish(FileLocation script) {
        structure.getLoadCases().stream()
                .flatMap(loadCase -> loadCase.getLoads().stream())
                .filter(Settlement.class::isInstance)
                .map(Settlement.class::cast)
                .filter(load -> load.getUx() != 0 || load.getUy() != 0 || load.getUz() != 0)
                .forEach(load -> settlements
                        .computeIfAbsent(load.getNode(), node -> new HashSet<>())
                        .add(List.of(load.eContainer(), load.getUx(), load.getUy(), load.getUz())));
        findHeldTwins(script);
        List<Tie> left = new ArrayList<>();
        for (Tie tie : equal.values()) {
            if (!merge(tie, tie.first(), tie.second())
                    && !merge(tie, tie.second(), tie.first())
                    && !tie.fixed().isEmpty()) {
                left.add(tie);
            }
        }
        Set<Node> grounds = new HashSet<>();
        for (Tie tie : springs) {
            if (!ground(tie, tie.first(), tie.second(), grounds) && !ground(tie, tie.second(), tie.first(), grounds)) {
                left.add(tie);
            }
        }
        left.forEach(this::join);
        replaceNodes(grounds);
    }

    private void join(Tie tie) {
        boolean reversed = tie.pushed().containsValue(tie.first());
        if (reversed && tie.pushed().containsValue(tie.second())) {
            notes.omit(tie.place(), "A zeroLength is left out, since its one-way springs push in opposite senses.");
            return;
        }
        Node first = survivor(reversed ? tie.second() : tie.first());
        Node second = survivor(reversed ? tie.first() : tie.second());
        Map<Freedom, Double> stiffnesses = new EnumMap<>(Freedom.class);
        tie.springs().forEach((freedom, law) -> stiffnesses.put(freedom, law.modulus()));
        tie.fixed().stream()
                .filter(freedom -> !nodes.fixed(first).contains(freedom)
                        || !nodes.fixed(second).contains(freedom))
                .forEach(freedom -> stiffnesses.put(freedom, Double.POSITIVE_INFINITY));
        boolean apart = !isAtOnePlace(tie);
        Map<Boolean, Bearing> bearings = new HashMap<>();
        for (Map.Entry<Freedom, Double> each :
                first == second ? Set.<Map.Entry<Freedom, Double>>of() : stiffnesses.entrySet()) {
            Bearing bearing = bearings.computeIfAbsent(
                    apart && isTranslation(each.getKey()),
                    armed -> add(
                            FACTORY.createBearing(),
                            tie.id() + (apart && !armed ? "-turning" : ""),
                            List.of(armed ? unturned(first, tie) : first, second)));
            Stiffnesses.add(bearing, each.getKey(), each.getValue());
            if (tie.pushed().containsKey(each.getKey())) {
                bearing.getOneWay().add(each.getKey());
            }
        }
    }

    /**
     * A node that moves with another but does not turn. A bearing acts on a rigid arm, while OpenSees ties the
     * translations of distant nodes as if there were none, so the arm must not turn.
     */
    private Node unturned(Node node, Tie tie) {
        Node copy = EcoreUtil.copy(node);
        copy.setId(tie.id() + "-arm");
        copy.setMass(0);
        structure.getNodes().add(copy);
        Bearing pin = add(FACTORY.createBearing(), tie.id() + "-pin", List.of(copy, node));
        for (Freedom freedom : structure.isPlane() ? List.of(Freedom.UX, Freedom.UZ, Freedom.RY) : Freedom.VALUES) {
            (isTranslation(freedom) ? pin.getFixed() : nodes.support(copy).getFixed()).add(freedom);
        }
        notes.add(
                tie.place(),
                "Where a script ties the translations of nodes that are apart, the moment of that tie goes into the ground. The model does the same, at a node whose id ends in -arm.");
        return copy;
    }

    private <T extends Member> T add(T joint, String id, List<Node> ends) {
        joint.setId(id);
        joint.getNodes().addAll(ends);
        structure.getMembers().add(joint);
        return joint;
    }

    private static boolean isTranslation(Freedom freedom) {
        return Freedom.VALUES.indexOf(freedom) < 3;
    }

    private Tie tie(Node first, Node second, FileLocation place) {
        return equal.computeIfAbsent(
                List.of(first, second),
                key -> new Tie(
                        "tie" + (equal.size() + 1),
                        first,
                        second,
                        EnumSet.noneOf(Freedom.class),
                        Map.of(),
                        Map.of(),
                        place));
    }

    /** A twin of three freedoms that is held in all of them needs no equalDOF. */
    private void findHeldTwins(FileLocation script) {
        Map<List<Double>, Node> turning = new HashMap<>();
        Predicate<Node> turns = node -> nodes.freedoms(node).contains(Freedom.RY);
        structure.getNodes().stream().filter(turns).forEach(node -> turning.putIfAbsent(nodes.coordinates(node), node));
        for (Node node : structure.getNodes()) {
            Node other = turning.get(nodes.coordinates(node));
            if (other != null && !turns.test(node) && nodes.fixed(node).containsAll(nodes.freedoms(node))) {
                tie(other, node, script);
            }
        }
    }

    /** Makes one node of two at one place, if one moves with the other in all that it can. */
    private boolean merge(Tie tie, Node kept, Node twin) {
        boolean follows = isAtOnePlace(tie)
                && nodes.freedoms(kept).containsAll(nodes.freedoms(twin))
                && !merged.containsKey(twin)
                && survivor(kept) != twin
                && settlements.getOrDefault(twin, Set.of()).equals(settlements.getOrDefault(kept, Set.of()))
                && nodes.freedoms(twin).stream()
                        .allMatch(freedom -> nodes.fixed(twin).contains(freedom)
                                ? nodes.fixed(kept).contains(freedom)
                                : tie.fixed().contains(freedom));
        if (follows) {
            merged.put(twin, kept);
            notes.add(tie.place(), "Two nodes at one place that move as one become one node.");
        }
        return follows;
    }

    /** Makes a support of springs whose other end is held. */
    private boolean ground(Tie tie, Node ground, Node node, Set<Node> grounds) {
        if (!nodes.fixed(ground).containsAll(nodes.freedoms(ground))
                || settlements.containsKey(ground)
                || tie.pushed().containsValue(ground)) {
            return false;
        }
        Support support = nodes.support(survivor(node));
        tie.springs().forEach((freedom, law) -> Stiffnesses.add(support, freedom, law.modulus()));
        support.getOneWay().addAll(tie.pushed().keySet());
        grounds.add(ground);
        return true;
    }

    private boolean isAtOnePlace(Tie tie) {
        return Geometry.distance(tie.first(), tie.second())
                        * Units.of(structure).metres()
                <= SAME_PLACE;
    }

    private Node survivor(Node node) {
        Node last = node;
        for (Node next = merged.get(last); next != null; next = merged.get(last)) {
            last = next;
        }
        return last;
    }

    /** Points all that names a twin at its node, and takes out the twins and the grounds that nothing else uses. */
    private void replaceNodes(Set<Node> grounds) {
        Set<Node> gone = new HashSet<>(grounds);
        for (Member member : structure.getMembers()) {
            List<Node> ends = member.getNodes().stream().map(this::survivor).toList();
            ECollections.setEList(member.getNodes(), ends);
            ends.forEach(gone::remove);
        }
        for (LoadCase loadCase : structure.getLoadCases()) {
            loadCase.getLoads()
                    .removeIf(
                            load -> load instanceof Settlement settlement && merged.containsKey(settlement.getNode()));
            for (Load load : loadCase.getLoads()) {
                if (load instanceof NodeLoad onNode) {
                    onNode.setNode(survivor(onNode.getNode()));
                }
                load.eCrossReferences().forEach(gone::remove);
            }
        }
        for (Analysis analysis : structure.getAnalyses()) {
            if (analysis instanceof PathAnalysis path) {
                path.setNode(survivor(path.getNode()));
            }
        }
        merged.keySet().forEach(twin -> survivor(twin).setMass(survivor(twin).getMass() + twin.getMass()));
        gone.addAll(merged.keySet());
        // A support with an id is one that a stage adds.
        structure.getSupports().stream()
                .filter(support -> support.getId() != null)
                .forEach(support -> support.setNode(survivor(support.getNode())));
        structure
                .getSupports()
                .removeAll(structure.getSupports().stream()
                        .filter(support -> gone.contains(support.getNode()) && support.getId() == null)
                        .collect(Collectors.toSet()));
        structure.getSupports().forEach(support -> gone.remove(support.getNode()));
        structure.getNodes().removeAll(gone);
    }
}
