package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Freedom;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Units;

/**
 * Builds nodes, their masses and their supports from a script's commands. A two-dimensional model's x and y become X
 * and Z, so its rotation, which is about the axis towards the viewer, becomes one about -Y.
 */
final class ScriptNodes {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    /** OpenSees's own default for how near a node must be to the plane of fixX, fixY or fixZ. */
    private static final double ON_PLANE = 1e-10;

    private final Structure structure;
    private final Notes notes;
    private final Map<Integer, Node> nodes = new LinkedHashMap<>();
    private final Map<Node, List<Freedom>> freedomsOf = new HashMap<>();
    private final Map<Node, Support> supports = new HashMap<>();
    private List<Freedom> freedoms = List.of();

    ScriptNodes(Structure structure, Notes notes) {
        this.structure = structure;
        this.notes = notes;
    }

    Map<Integer, Node> byTag() {
        return nodes;
    }

    /** The node that the next tag names. */
    Node next(Arguments arguments) throws UnreadableFileException {
        return arguments.of(nodes, "node");
    }

    /** A node's freedoms, which the script numbers from 1. */
    List<Freedom> freedoms(Node node) {
        return freedomsOf.getOrDefault(node, freedoms);
    }

    /** The freedom of a node that the next number names. */
    Freedom nextFreedom(Node node, Arguments arguments) throws UnreadableFileException {
        int number = arguments.tag();
        if (number < 1 || number > freedoms(node).size()) {
            throw arguments.place().error("Node " + node.getId() + " has no degree of freedom " + number + ".");
        }
        return freedoms(node).get(number - 1);
    }

    /** What a displacement or a force of the script is multiplied by. */
    double sign(Freedom freedom) {
        return structure.isPlane() && freedom == Freedom.RY ? -1 : 1;
    }

    /** A node's coordinates as the script has them. */
    List<Double> coordinates(Node node) {
        return structure.isPlane() ? List.of(node.getX(), node.getZ()) : List.of(node.getX(), node.getY(), node.getZ());
    }

    void dimensions(Arguments arguments) throws UnreadableFileException {
        double ndm = arguments.option("-ndm", 0);
        double ndf = arguments.option("-ndf", ndm == 2 ? 3 : 6);
        arguments.word();
        // OpenSeesPy also takes the two numbers with no names.
        if (ndm == 0 && arguments.numbersAhead() > 0) {
            ndm = arguments.number();
            ndf = arguments.number(ndm == 2 ? 3 : 6);
        }
        if (!nodes.isEmpty() && structure.isPlane() != (ndm == 2)) {
            throw arguments.place().error("The script changes -ndm once it has nodes.");
        }
        structure.setPlane(ndm == 2);
        freedoms = freedoms(ndm, ndf, arguments);
    }

    void define(Arguments arguments) throws UnreadableFileException {
        if (freedoms.isEmpty()) {
            throw arguments.place().error("A node comes before any model command that could be read.");
        }
        int tag = arguments.newTag(nodes);
        Node node = FACTORY.createNode();
        node.setId(Integer.toString(tag));
        node.setX(arguments.number());
        node.setY(structure.isPlane() ? 0 : arguments.number());
        node.setZ(arguments.number());
        nodes.put(tag, node);
        freedomsOf.put(
                node, freedoms(structure.isPlane() ? 2 : 3, arguments.option("-ndf", freedoms.size()), arguments));
        structure.getNodes().add(node);
        // OpenSees passes over a third coordinate in two dimensions.
        arguments.numbers();
        mass(node, arguments.list("-mass"), arguments.place());
    }

    void mass(Arguments arguments) throws UnreadableFileException {
        mass(next(arguments), arguments.numbers(), arguments.place());
    }

    /** A mass in the script's unit, force × s² / length, in kilograms. */
    double kilograms(double mass) {
        return Numbers.tidy(mass / Units.of(structure).massFactor());
    }

    /** The freedoms that the flags of a fix command hold. */
    List<Freedom> flagged(Node node, Arguments arguments) throws UnreadableFileException {
        List<Freedom> held = new ArrayList<>();
        for (Freedom freedom : freedoms(node)) {
            if (arguments.tag() != 0) {
                held.add(freedom);
            }
        }
        // OpenSees passes over flags for freedoms that the node lacks.
        arguments.numbers();
        return held;
    }

    /** Reads fixX, fixY or fixZ, which hold the nodes that are on a plane by then. */
    void fixOnPlane(int axis, Arguments arguments) throws UnreadableFileException {
        double tolerance = arguments.option("-tol", ON_PLANE);
        double place = arguments.number();
        double[] flags = arguments.numbers();
        for (Node node : nodes.values()) {
            if (axis < coordinates(node).size() && Math.abs(coordinates(node).get(axis) - place) <= tolerance) {
                IntStream.range(0, Math.min(flags.length, freedoms(node).size()))
                        .filter(i -> flags[i] != 0)
                        .forEach(
                                i -> support(node).getFixed().add(freedoms(node).get(i)));
            }
        }
    }

    /** The support that holds a node from the start, made if it has none. */
    Support support(Node node) {
        return supports.computeIfAbsent(node, this::newSupport);
    }

    Support newSupport(Node node) {
        Support support = FACTORY.createSupport();
        support.setNode(node);
        structure.getSupports().add(support);
        return support;
    }

    List<Freedom> fixed(Node node) {
        Support support = supports.get(node);
        return support == null ? List.of() : support.getFixed();
    }

    private void mass(Node node, double[] masses, FileLocation place) {
        int translations = structure.isPlane() ? 2 : 3;
        double greatest = Arrays.stream(masses).limit(translations).max().orElse(0);
        if (masses.length > 0) {
            node.setMass(kilograms(greatest));
        }
        if (Arrays.stream(masses).limit(translations).anyMatch(mass -> mass != greatest)) {
            notes.add(place, "A node's mass acts in all directions, so the greatest of its masses is taken.");
        }
        if (Arrays.stream(masses).skip(translations).anyMatch(mass -> mass != 0)) {
            notes.add(place, "A node has no rotary inertia in a model, so its rotational masses are taken as 0.");
        }
    }

    private static List<Freedom> freedoms(double ndm, double ndf, Arguments arguments) throws UnreadableFileException {
        if (!(ndm == 2 && (ndf == 2 || ndf == 3) || ndm == 3 && (ndf == 3 || ndf == 6))) {
            throw arguments
                    .place()
                    .error("Only models with -ndm 2 and -ndf 2 or 3, or with -ndm 3 and -ndf 3 or 6, can be read.");
        }
        return (ndm == 2 ? List.of(Freedom.UX, Freedom.UZ, Freedom.RY) : Freedom.VALUES).subList(0, (int) ndf);
    }
}
