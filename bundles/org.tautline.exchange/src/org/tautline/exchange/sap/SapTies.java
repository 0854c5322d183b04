package org.tautline.exchange.sap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.exchange.common.Stiffnesses;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Bearing;
import org.tautline.model.Freedom;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.TautlineFactory;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Names;

/** Makes rigid links and bearings of constraints and linear links. */
final class SapTies {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;
    private static final List<String> KINDS =
            List.of("Body", "Equal", "Diaphragm", "Plate", "Rod", "Beam", "Local", "Weld", "Line");

    private final SapModel model;
    private final SapJoints joints;

    SapTies(SapModel model, SapJoints joints) {
        this.model = model;
        this.joints = joints;
    }

    void read() throws UnreadableFileException {
        SapTables tables = model.tables();
        Map<String, List<Node>> constrained = new LinkedHashMap<>();
        for (SapRow row : tables.rows("Joint Constraint Assignments")) {
            constrained
                    .computeIfAbsent(row.required("Constraint"), name -> new ArrayList<>())
                    .add(model.joint(row, "Joint"));
        }
        for (String kind : KINDS) {
            for (SapRow row : tables.rows("Constraint Definitions - " + kind)) {
                List<Node> nodes = constrained.remove(row.required("Name"));
                if (nodes != null && nodes.stream().distinct().count() > 1) {
                    constraint(kind, row, nodes.stream().distinct().toList());
                }
            }
        }
        constrained
                .keySet()
                .forEach(name -> model.notes()
                        .omit(
                                tables.file(),
                                "No table defines the constraint " + Names.quote(name) + ", so it is left out."));
        Map<String, SapRow> assigned = tables.byName("Link Property Assignments", "Link");
        Map<String, SapRow> turned = tables.byName("Link Local Axes Assignments 1 - Typical", "Link");
        Map<String, SapRow> general = tables.byName("Link Property Definitions 01 - General", "Link");
        Map<String, List<SapRow>> linear = tables.rows("Link Property Definitions 02 - Linear").stream()
                .collect(Collectors.groupingBy(row -> row.text("Link")));
        for (SapRow row : tables.rows("Connectivity - Link")) {
            SapRow none = SapRow.blank(row.place());
            String property = assigned.getOrDefault(row.required("Link"), none).text("LinkProp");
            SapRow definition = general.getOrDefault(property, none);
            if (!linear.containsKey(property) || !definition.is("LinkType", "Linear", "")) {
                model.notes()
                        .omit(
                                row.place(),
                                "A link of the property " + Names.quote(property)
                                        + " is left out: only linear, uncoupled links are read.");
                continue;
            }
            if (definition.number("Weight", 0) != 0
                    || definition.number("Mass", 0) != 0
                    || assigned.getOrDefault(row.text("Link"), none).number("PropMod", 1) != 1) {
                model.notes().omit(definition.place(), "A link's weight, mass and property modifier are left out.");
            }
            link(
                    row,
                    linear.getOrDefault(property, List.of()),
                    turned.getOrDefault(row.text("Link"), none).number("Angle", 0));
        }
    }

    private void constraint(String kind, SapRow row, List<Node> nodes) throws UnreadableFileException {
        double[] held = new double[Freedom.VALUES.size()];
        int normal = List.of("X", "Y", "Z").indexOf(row.text("Axis").toUpperCase(Locale.ROOT));
        for (int i = 0; i < held.length; i++) {
            boolean translation = i < 3;
            boolean along = i % 3 == normal;
            boolean ties = switch (kind) {
                case "Body", "Equal" -> row.yes(Freedom.get(i).getLiteral());
                case "Diaphragm" -> translation != along;
                case "Plate" -> translation == along;
                default -> translation && along;
            };
            held[i] = ties ? Double.POSITIVE_INFINITY : 0;
        }
        // Joints that are apart cannot move equally and keep moments in balance, as a bearing does.
        boolean known = "Body".equals(kind)
                || "Equal".equals(kind) && nodes.stream().allMatch(node -> isAt(nodes.get(0), node))
                || kind.matches("Diaphragm|Plate|Rod") && normal >= 0 && !row.yes("MultiLevel");
        if (!known) {
            model.notes()
                    .omit(
                            row.place(),
                            "The " + kind + " constraint " + Names.quote(row.text("Name"))
                                    + " is left out. Body constraints are read, Equal ones of joints at one place, and Diaphragm, Plate and Rod ones about X, Y or Z.");
        } else if (Arrays.stream(held).allMatch(Double::isInfinite)) {
            add(FACTORY.createRigidLink(), "constraint", row.text("Name"), nodes);
        } else {
            for (Node node : nodes.subList(1, nodes.size())) {
                Bearing bearing = FACTORY.createBearing();
                joints.hold(bearing, held, model.axes(row, SapModel.GLOBAL), row, "A constraint");
                addIfItHolds(bearing, "constraint", row.text("Name") + "-" + node.getId(), List.of(nodes.get(0), node));
            }
        }
    }

    private void link(SapRow row, List<SapRow> freedoms, double angle) throws UnreadableFileException {
        Node first = model.joint(row, "JointI");
        Node second = row.has("JointJ") ? model.joint(row, "JointJ") : first;
        double[] stiffnesses = new double[Freedom.VALUES.size()];
        for (SapRow freedom : freedoms) {
            int index = IntStream.range(0, stiffnesses.length)
                    .filter(i -> freedom.is("DOF", SapJoints.field(i)))
                    .findFirst()
                    .orElseThrow(() -> freedom.place()
                            .error("The DOF " + Names.quote(freedom.text("DOF")) + " is not one of U1 to R3."));
            stiffnesses[index] = freedom.yes("Fixed")
                    ? Double.POSITIVE_INFINITY
                    : model.number(freedom, index < 3 ? "TransKE" : "RotKE", 1, index < 3 ? -1 : 1);
            if (freedom.number("DJ", 0) != 0) {
                model.notes()
                        .omit(
                                freedom.place(),
                                "A link's shear springs are put at its joint J. Their distance from it is left out.");
            }
        }
        List<Vector3> axes = SapAxes.ofLine(
                isAt(first, second)
                        ? Vector3.ZERO
                        : JointsOnLines.position(second).minus(JointsOnLines.position(first)),
                angle);
        if (first == second) {
            joints.hold(joints.support(first), stiffnesses, axes, row, "A link");
        } else if (Arrays.stream(stiffnesses).allMatch(Double::isInfinite)) {
            add(FACTORY.createRigidLink(), "L", row.text("Link"), List.of(first, second));
        } else {
            Bearing bearing = FACTORY.createBearing();
            joints.hold(bearing, stiffnesses, axes, row, "A link");
            addIfItHolds(bearing, "L", row.text("Link"), List.of(first, second));
        }
    }

    private boolean isAt(Node first, Node second) {
        return Geometry.distance(first, second) <= model.tolerance();
    }

    private void addIfItHolds(Bearing bearing, String prefix, String name, List<Node> nodes) {
        if (!bearing.getFixed().isEmpty()
                || Arrays.stream(Stiffnesses.springs(bearing)).anyMatch(spring -> spring != 0)) {
            add(bearing, prefix, name, nodes);
        }
    }

    private void add(Member joint, String prefix, String name, List<Node> nodes) {
        joint.getNodes().addAll(nodes);
        model.structure().getMembers().add(model.named(joint, prefix, name));
    }
}
