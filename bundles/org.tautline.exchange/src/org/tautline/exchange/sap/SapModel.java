package org.tautline.exchange.sap;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.UnitText;
import org.tautline.mechanics.Vector3;
import org.tautline.model.ForceUnit;
import org.tautline.model.Identified;
import org.tautline.model.LengthUnit;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Units;

/** The model in the making, and what all readers of its tables share: units, ids and the joints with their axes. */
final class SapModel {
    static final List<Vector3> GLOBAL = List.of(Vector3.X, Vector3.Y, Vector3.Z);

    private static final double KELVIN_PER_FAHRENHEIT = 5 / 9.0;

    /** SAP2000's default distance within which two points are at one place. */
    private static final double MERGE_METRES = 0.001;

    private final SapTables tables;
    private final Notes notes;
    private final Structure structure;
    private final Units written;
    private final boolean fahrenheit;
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Optional<UnitText>> units = new HashMap<>();
    private final Map<String, Node> joints = new LinkedHashMap<>();
    private final Map<Node, List<Vector3>> jointAxes = new HashMap<>();
    private final Map<String, SapRow> systems;

    SapModel(SapTables tables, ImportOptions options, Notes notes) throws UnreadableFileException {
        this.tables = tables;
        this.notes = notes;
        List<SapRow> control = tables.rows("Program Control");
        List<String> current = control.isEmpty()
                ? List.of()
                : List.of(control.get(0).text("CurrUnits").split("[,;] *"));
        List<UnitText> shown = Stream.of(
                        current.stream().limit(2),
                        tables.rows("Joint Coordinates").stream().limit(1).map(row -> row.unit("Z")),
                        tables.allRows()
                                .map(SapRow::units)
                                .distinct()
                                .flatMap(each -> each.values().stream().sorted()))
                .flatMap(Function.identity())
                .flatMap(text -> parse(text).stream())
                .toList();
        if (current.size() > 1
                && current.stream().limit(2).anyMatch(text -> parse(text).isEmpty())) {
            throw control.get(0)
                    .place()
                    .error("The units " + Names.quote(control.get(0).text("CurrUnits")) + " are not known. "
                            + UnitText.KNOWN_UNITS);
        }
        LengthUnit length = null;
        ForceUnit force = null;
        for (UnitText unit : shown) {
            length = length == null ? unit.lengthUnit() : length;
            force = force == null ? unit.forceUnit() : force;
        }
        structure = options.newModel(length, force, tables.file(), notes);
        written = new Units(
                length != null ? length : structure.getLengthUnit(), force != null ? force : structure.getForceUnit());
        fahrenheit = current.contains("F");
        systems = tables.byName("Coordinate Systems", "Name");
    }

    SapTables tables() {
        return tables;
    }

    Notes notes() {
        return notes;
    }

    Structure structure() {
        return structure;
    }

    /** The distance within which two points are at one place. */
    double tolerance() {
        return MERGE_METRES / Units.of(structure).metres();
    }

    Map<String, Node> joints() {
        return joints;
    }

    Node joint(SapRow row, String field) throws UnreadableFileException {
        return row.of(joints, "joint", field);
    }

    /** Gives an item a free id. A name that starts with a digit gets a prefix, since frame 1 stands beside joint 1. */
    <T extends Identified> T named(T item, String prefix, String name) {
        String id = Names.toId(Character.isDigit(name.charAt(0)) ? prefix + name : name);
        while (!ids.add(id)) {
            id += "_";
        }
        item.setId(id);
        return item;
    }

    /** A number of these powers of force and length, in the model's units; 0 if it is absent. */
    double number(SapRow row, String field, int force, int length) throws UnreadableFileException {
        double value = row.number(field, 0);
        Dimension dimension = new Dimension(force, length, "", 0);
        String text = row.unit(field);
        if (text.isEmpty() || value == 0) {
            return written.convert(value, dimension, Units.of(structure));
        }
        UnitText unit = parse(text)
                .filter(each -> each.force() == force && each.length() == length)
                .orElseThrow(() -> row.place()
                        .error("The unit " + Names.quote(text) + " of the field " + field
                                + " is not known, or does not fit."));
        return Numbers.tidy(value * unit.size() / Units.of(structure).factor(dimension, Units.SI));
    }

    /** A mass in kilograms, over this power of the model's length. */
    double mass(SapRow row, String field, int length) throws UnreadableFileException {
        return number(row, field, 1, -1 - length) / Units.of(structure).massFactor();
    }

    /** A number of this power of temperature, in kelvin. */
    double thermal(SapRow row, String field, int power) throws UnreadableFileException {
        boolean converts =
                row.unit(field).isEmpty() ? fahrenheit : row.unit(field).endsWith("F");
        return Numbers.tidy(row.number(field, 0) * (converts ? Math.pow(KELVIN_PER_FAHRENHEIT, power) : 1));
    }

    /** The fields of a prefix and 1, 2 and 3, as a vector along these axes. */
    Vector3 vector(SapRow row, String prefix, int force, int length, List<Vector3> axes)
            throws UnreadableFileException {
        Vector3 sum = Vector3.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            String field = prefix + (axis + 1);
            sum = sum.plus(axes.get(axis)
                    .times(force == 0 && length == 0 ? row.number(field, 0) : number(row, field, force, length)));
        }
        return sum;
    }

    void turn(Node joint, List<Vector3> axes) {
        jointAxes.put(joint, axes);
    }

    List<Vector3> axesOf(Node joint) {
        return jointAxes.getOrDefault(joint, GLOBAL);
    }

    /** The axes that a row's CoordSys names. */
    List<Vector3> axes(SapRow row, List<Vector3> local) throws UnreadableFileException {
        if (row.is("CoordSys", "Local", "Joint Local")) {
            return local;
        }
        if (!system(row).is("Type", "Cartesian", "General", "")) {
            throw row.place()
                    .error("Directions in a cylindrical coordinate system cannot be read. Assign them in GLOBAL.");
        }
        return systemAxes(row);
    }

    /** The origin of the coordinate system that a row names. */
    Vector3 origin(SapRow row) throws UnreadableFileException {
        SapRow system = system(row);
        return new Vector3(number(system, "X", 0, 1), number(system, "Y", 0, 1), number(system, "Z", 0, 1));
    }

    /** The X, Y and Z of the coordinate system that a row names. */
    List<Vector3> systemAxes(SapRow row) throws UnreadableFileException {
        SapRow system = system(row);
        return SapAxes.turned(system.number("AboutZ", 0), system.number("AboutY", 0), system.number("AboutX", 0));
    }

    private SapRow system(SapRow row) throws UnreadableFileException {
        return row.is("CoordSys", "GLOBAL", "")
                ? SapRow.blank(row.place())
                : row.of(systems, "coordinate system", "CoordSys");
    }

    private Optional<UnitText> parse(String text) {
        // SAP2000's ton is the metric one.
        return units.computeIfAbsent(
                text,
                each -> each.length() < 2 && !"m".equals(each) && !"N".equals(each)
                        ? Optional.empty()
                        : UnitText.parse(each.replaceAll("(?i)\\bton\\b", "tf")));
    }
}
