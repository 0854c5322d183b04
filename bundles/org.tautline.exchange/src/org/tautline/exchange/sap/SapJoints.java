package org.tautline.exchange.sap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tautline.exchange.common.Stiffnesses;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Beam;
import org.tautline.model.Freedom;
import org.tautline.model.Load;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Reads joints, with their axes, restraints, springs and masses. */
final class SapJoints {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;
    private static final List<Freedom> OUT_OF_PLANE = List.of(Freedom.UY, Freedom.RX, Freedom.RZ);

    private final SapModel model;
    private final Map<Node, Support> supports = new LinkedHashMap<>();

    SapJoints(SapModel model) {
        this.model = model;
    }

    void read() throws UnreadableFileException {
        SapTables tables = model.tables();
        for (SapRow row : tables.rows("Joint Coordinates")) {
            joint(row);
        }
        if (model.joints().isEmpty()) {
            throw tables.file()
                    .error(
                            "The table Joint Coordinates is missing or empty. Export all tables of the model's definition.");
        }
        for (SapRow row : tables.rows("Joint Local Axes Assignments 1 - Typical")) {
            model.turn(
                    model.joint(row, "Joint"),
                    SapAxes.turned(row.number("AngleA", 0), row.number("AngleB", 0), row.number("AngleC", 0)));
        }
        for (SapRow row : tables.rows("Joint Restraint Assignments")) {
            Node joint = model.joint(row, "Joint");
            double[] held = new double[Freedom.VALUES.size()];
            for (int i = 0; i < held.length; i++) {
                held[i] = row.yes(field(i)) ? Double.POSITIVE_INFINITY : 0;
            }
            hold(support(joint), held, model.axesOf(joint), row, "A restraint");
        }
        for (SapRow row : tables.rows("Joint Spring Assignments 1 - Uncoupled")) {
            Node joint = model.joint(row, "Joint");
            double[] springs = new double[Freedom.VALUES.size()];
            for (int i = 0; i < springs.length; i++) {
                springs[i] = model.number(row, field(i), 1, i < 3 ? -1 : 1);
            }
            hold(support(joint), springs, model.axes(row, model.axesOf(joint)), row, "A spring");
        }
        for (SapRow row : tables.rows("Joint Added Mass Assignments")) {
            mass(row);
        }
    }

    /** The name of a joint's freedom, from U1 to R3. */
    static String field(int freedom) {
        return (freedom < 3 ? "U" : "R") + (freedom % 3 + 1);
    }

    Support support(Node joint) {
        return supports.computeIfAbsent(joint, node -> {
            Support support = FACTORY.createSupport();
            support.setNode(node);
            return support;
        });
    }

    /**
     * Gives a support or a bearing six stiffnesses along local axes.
     *
     * @param what names it in a note, as "A spring" does
     */
    void hold(EObject holder, double[] stiffnesses, List<Vector3> axes, SapRow row, String what) {
        for (int first = 0; first < stiffnesses.length; first += 3) {
            Optional<double[]> global = SapAxes.alongGlobal(Arrays.copyOfRange(stiffnesses, first, first + 3), axes);
            if (global.isEmpty()) {
                model.notes()
                        .omit(
                                row.place(),
                                what + " along skew axes is left out, since a model's act along the global ones.");
            }
            for (int axis = 0; axis < 3 && global.isPresent(); axis++) {
                Stiffnesses.add(holder, Freedom.get(first + axis), global.get()[axis]);
            }
        }
    }

    /** Holds the freedoms that the analysis leaves out, and adds the supports to the model. */
    void finish() throws UnreadableFileException {
        Structure structure = model.structure();
        for (SapRow row : model.tables().rows("Active Degrees of Freedom")) {
            List<Freedom> inactive = new ArrayList<>();
            for (Freedom freedom : Freedom.VALUES) {
                if (row.has(freedom.getLiteral()) && !row.yes(freedom.getLiteral())) {
                    inactive.add(freedom);
                }
            }
            if (inactive.containsAll(OUT_OF_PLANE) && liesInPlane(structure)) {
                structure.setPlane(true);
                inactive.removeAll(OUT_OF_PLANE);
            }
            if (!inactive.isEmpty()) {
                model.notes()
                        .add(
                                row.place(),
                                "The freedoms that are not active, " + inactive + ", are fixed at every node.");
                structure
                        .getNodes()
                        .forEach(node -> inactive.forEach(
                                freedom -> Stiffnesses.add(support(node), freedom, Double.POSITIVE_INFINITY)));
            }
        }
        supports.values().stream()
                .filter(support -> Literals.SUPPORT.getEAttributes().stream().anyMatch(support::eIsSet))
                .forEach(structure.getSupports()::add);
    }

    private static boolean liesInPlane(Structure structure) {
        Stream<Load> loads = structure.getLoadCases().stream().flatMap(loadCase -> loadCase.getLoads().stream());
        return structure.getNodes().stream().allMatch(node -> node.getY() == 0)
                && structure.getMembers().stream()
                        .noneMatch(member -> member instanceof Beam beam && beam.getRoll() != 0)
                && loads.noneMatch(load -> load.eClass().getEAllAttributes().stream()
                        .anyMatch(feature -> feature.getName().matches("[fqu]y|[mr][xz]") && load.eIsSet(feature)));
    }

    private void joint(SapRow row) throws UnreadableFileException {
        String name = row.required("Joint");
        Node node = model.named(FACTORY.createNode(), "", name);
        boolean plain = row.is("CoordSys", "GLOBAL", "") && row.is("CoordType", "Cartesian", "") && row.has("Z");
        // SAP2000 itself reads the coordinates that were typed, so a user who has edited the table has edited those.
        Vector3 place = !plain && row.has("GlobalZ")
                ? lengths(row, "GlobalX", "GlobalY", "GlobalZ")
                : model.origin(row).plus(typed(row));
        node.setX(place.x() + 0.0);
        node.setY(place.y() + 0.0);
        node.setZ(place.z() + 0.0);
        if (model.joints().put(name, node) != null) {
            throw row.place().error("There is already a joint " + Names.quote(name) + ".");
        }
        model.structure().getNodes().add(node);
    }

    /** A joint's place from the origin of its coordinate system. */
    private Vector3 typed(SapRow row) throws UnreadableFileException {
        Vector3 local;
        if (row.is("CoordType", "Cylindrical")) {
            row.required("T");
            Vector3 radial = lengths(row, "XorR", "XorR", "Z");
            double angle = Math.toRadians(row.number("T", 0));
            local = new Vector3(radial.x() * Math.cos(angle), radial.x() * Math.sin(angle), radial.z());
        } else {
            local = lengths(row, row.has("X") ? "X" : "XorR", "Y", "Z");
        }
        List<Vector3> axes = model.systemAxes(row);
        return axes.get(0)
                .times(local.x())
                .plus(axes.get(1).times(local.y()))
                .plus(axes.get(2).times(local.z()));
    }

    private Vector3 lengths(SapRow row, String... fields) throws UnreadableFileException {
        double[] values = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            row.required(fields[axis]);
            values[axis] = model.number(row, fields[axis], 0, 1);
        }
        return Vector3.of(values, 0);
    }

    private void mass(SapRow row) throws UnreadableFileException {
        Node joint = model.joint(row, "Joint");
        double[] masses = {model.mass(row, "Mass1", 0), model.mass(row, "Mass2", 0), model.mass(row, "Mass3", 0)};
        joint.setMass(Numbers.tidy(joint.getMass() + Arrays.stream(masses).max().orElse(0)));
        if (Arrays.stream(masses).distinct().count() > 1
                || !model.vector(row, "MMI", 0, 0, SapModel.GLOBAL).isZero()) {
            model.notes()
                    .add(
                            row.place(),
                            "A node's mass acts in all directions and has no rotary inertia, so the greatest of its three masses is taken.");
        }
    }
}
