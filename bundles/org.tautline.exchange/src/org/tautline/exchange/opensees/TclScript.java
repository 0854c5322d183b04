package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.model.meta.Numbers;

/** A script in the making. It holds only numbers and fixed words; a user's text appears in comments alone. */
final class TclScript {
    /** The share of its stiffness that a slack cable or a hinge keeps, so that OpenSees's tangent is regular. */
    static final double RESIDUAL_STIFFNESS = 1e-9;

    private final List<Vector3> positions = new ArrayList<>();
    private final StringBuilder nodes = new StringBuilder();
    private final StringBuilder elements = new StringBuilder();
    private final StringBuilder pattern = new StringBuilder();
    private final Map<Integer, Vector3> forces = new TreeMap<>();
    private final Map<Integer, Vector3> moments = new HashMap<>();
    private final Map<Integer, List<Vector3>> resistedAxes = new HashMap<>();
    private final Map<Integer, Double> turningStiffness = new HashMap<>();
    private final List<Catenary> catenaries = new ArrayList<>();
    private String heading = "";
    private int tags;

    /** @param properties the words after its nodes */
    private record Catenary(String heading, int tag, int start, int end, String properties) {}

    /** Words as a command. A vector is three numbers. */
    static String line(Object... words) {
        return Stream.of(words).map(TclScript::word).collect(Collectors.joining(" ", "", "\n"));
    }

    /** A comment that no text can get out of, by a line break or a backslash. */
    static String comment(String text) {
        return "# " + text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}\\\\{}]", " ") + "\n";
    }

    int node(Vector3 position, String name) {
        positions.add(position);
        nodes.append(line("node", positions.size(), position).stripTrailing())
                .append(name.isEmpty() ? "\n" : " ;" + comment(name));
        return positions.size();
    }

    int nodeCount() {
        return positions.size();
    }

    Vector3 position(int node) {
        return positions.get(node - 1);
    }

    /** A new tag for an element, a material or a transformation. */
    int tag() {
        return ++tags;
    }

    void heading(String text) {
        heading = comment(text);
    }

    void catenary(int tag, int start, int end, Object... properties) {
        catenaries.add(new Catenary(heading, tag, start, end, line(properties).strip()));
        heading = "";
    }

    void define(Object... words) {
        elements.append(heading).append(line(words));
        heading = "";
    }

    void inPattern(Object... words) {
        pattern.append("    ").append(line(words));
    }

    void load(int node, Vector3 force, Vector3 moment) {
        forces.merge(node, force, Vector3::plus);
        moments.merge(node, moment, Vector3::plus);
    }

    /** Notes that something resists a node's rotation about an axis. */
    void resistsTurning(int node, Vector3 axis, double stiffness) {
        resistedAxes.computeIfAbsent(node, key -> new ArrayList<>()).add(axis);
        turningStiffness.merge(node, stiffness, Math::min);
    }

    List<Vector3> resistedAxes(int node) {
        return resistedAxes.getOrDefault(node, List.of());
    }

    /** The least stiffness of what resists a node's rotation. */
    double turningStiffness(int node) {
        return turningStiffness.getOrDefault(node, 0.0);
    }

    /** How many freedoms a node has. */
    int freedoms() {
        return resistedAxes.isEmpty() ? 3 : 6;
    }

    /** OpenSees's catenary needs nodes of three freedoms, so where nodes have six, it hangs from twins of them. */
    Map<Integer, Integer> twins() {
        Map<Integer, Integer> twins = new TreeMap<>();
        if (freedoms() > 3) {
            catenaries.forEach(cable -> List.of(cable.start(), cable.end())
                    .forEach(node -> twins.putIfAbsent(node, nodeCount() + twins.size() + 1)));
        }
        return twins;
    }

    /** The model's commands, with the fixities of its nodes and of their twins. */
    String text(CharSequence fixities, CharSequence twinFixities) {
        String model = line("model BasicBuilder -ndm 3 -ndf", freedoms());
        StringBuilder text = new StringBuilder("wipe\n" + model + "\n" + nodes + "\n" + elements);
        Map<Integer, Integer> twins = twins();
        if (!twins.isEmpty()) {
            text.append("\n# A catenary needs nodes of three freedoms, so it hangs from twins of its own nodes.\n")
                    .append(line("model BasicBuilder -ndm 3 -ndf 3"));
            twins.forEach((node, twin) -> text.append(line("node", twin, position(node))));
        }
        for (Catenary cable : catenaries) {
            text.append(cable.heading())
                    .append(line(
                            "element CatenaryCable",
                            cable.tag(),
                            twins.getOrDefault(cable.start(), cable.start()),
                            twins.getOrDefault(cable.end(), cable.end()),
                            cable.properties()));
        }
        text.append(twins.isEmpty() ? "" : "\n" + twinFixities + model)
                .append('\n')
                .append(fixities)
                .append("\ntimeSeries Linear 1\npattern Plain 1 1 {\n");
        forces.forEach((node, force) -> {
            Vector3 moment = moments.getOrDefault(node, Vector3.ZERO);
            if (force.length() + moment.length() > 0) {
                text.append("    ")
                        .append(freedoms() > 3 ? line("load", node, force, moment) : line("load", node, force));
            }
        });
        return text.append(pattern).append("}\n").toString();
    }

    private static String word(Object word) {
        if (word instanceof Vector3 vector) {
            return word(vector.x()) + " " + word(vector.y()) + " " + word(vector.z());
        }
        return word instanceof Double number ? Numbers.format(number) : word.toString();
    }
}
