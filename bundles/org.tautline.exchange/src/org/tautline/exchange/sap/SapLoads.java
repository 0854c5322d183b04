package org.tautline.exchange.sap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tautline.exchange.common.LoadValues;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.mechanics.Vector3;
import org.tautline.model.AxialMember;
import org.tautline.model.Given;
import org.tautline.model.LengthChange;
import org.tautline.model.LineLoad;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.NodeLoad;
import org.tautline.model.Settlement;
import org.tautline.model.TautlineFactory;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Makes a load case of each load pattern that has loads. Loads along local axes are turned into global ones. */
final class SapLoads {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private static final Pattern DIRECTION = Pattern.compile("([123xyz]|grav(?:ity)?)(proj(?:ected)?)?");

    /** A share of a frame that is only the rounding of a joint's place on it. */
    private static final double SLIVER = 1e-9;

    /** How far a distance, rounded as tables show it, may seem to reach beyond its frame. */
    private static final double ROUNDING = 1e-3;

    private final SapModel model;
    private final SapLines lines;
    private final Map<String, LoadCase> patterns = new LinkedHashMap<>();

    SapLoads(SapModel model, SapLines lines) {
        this.model = model;
        this.lines = lines;
    }

    Map<String, LoadCase> patterns() {
        return patterns;
    }

    void read() throws UnreadableFileException {
        SapTables tables = model.tables();
        for (SapRow row : tables.rows("Joint Loads - Force")) {
            NodeLoad load = FACTORY.createNodeLoad();
            load.setNode(model.joint(row, "Joint"));
            List<Vector3> axes = model.axes(row, model.axesOf(load.getNode()));
            LoadValues.set(load, "f", model.vector(row, "F", 1, 0, axes));
            LoadValues.set(load, "m", model.vector(row, "M", 1, 1, axes));
            add(row, load);
        }
        for (SapRow row : tables.rows("Joint Loads - Ground Displacement")) {
            Settlement load = FACTORY.createSettlement();
            load.setNode(model.joint(row, "Joint"));
            List<Vector3> axes = model.axes(row, model.axesOf(load.getNode()));
            LoadValues.set(load, "u", model.vector(row, "U", 0, 1, axes));
            LoadValues.set(
                    load,
                    "r",
                    model.vector(row, "R", 0, 0, axes).times(row.unit("R1").startsWith("Deg") ? Math.toRadians(1) : 1));
            add(row, load);
        }
        for (SapRow row : tables.rows("Frame Loads - Point")) {
            point(row, row.of(lines.frames(), "frame", "Frame"));
        }
        for (String kind : List.of("Frame", "Cable")) {
            for (String table : List.of("Distributed", "Gravity", "Temperature", "Strain", "Deformation")) {
                for (SapRow row : tables.rows(kind + " Loads - " + table)) {
                    onLine(
                            table,
                            row,
                            row.of(
                                    "Frame".equals(kind) ? lines.frames() : lines.cables(),
                                    kind.toLowerCase(Locale.ROOT),
                                    "Frame",
                                    "Cable"));
                }
            }
        }
    }

    private void onLine(String table, SapRow row, SapLine line) throws UnreadableFileException {
        boolean plain = row.is("JtPattern", "None", "")
                && row.is("Type", "Force", "Temperature", "")
                && row.is("Component", "Strain11", "");
        for (String other : "Deformation".equals(table) ? List.of("U2", "U3", "R1", "R2", "R3") : List.<String>of()) {
            plain &= row.number(other, 0) == 0;
        }
        if (!plain) {
            model.notes()
                    .omit(
                            row.place(),
                            "A distributed moment, a gradient, a strain across a member, or a load that follows a joint pattern is left out.");
            return;
        }
        for (SapLine.Piece piece : line.pieces()) {
            Member member = piece.member();
            double share = piece.to() - piece.from();
            switch (table) {
                case "Distributed" -> distributed(row, line, piece);
                case "Gravity" -> {
                    List<Vector3> axes = model.axes(row, line.axes());
                    Vector3 multiplier = Vector3.ZERO;
                    for (int axis = 0; axis < 3; axis++) {
                        multiplier =
                                multiplier.plus(axes.get(axis).times(row.number("Multiplier" + "XYZ".charAt(axis), 0)));
                    }
                    add(row, LoadValues.lineLoad(member, multiplier.times(Defaults.weight(member.getSection()))));
                }
                case "Temperature" -> add(row, LoadValues.temperature(member, model.thermal(row, "Temp", 1)));
                case "Strain" ->
                    add(
                            row,
                            lengthChange(
                                    member,
                                    row.number("Strain", 0)
                                            * (member instanceof AxialMember cable
                                                            && cable.getGiven() == Given.UNSTRESSED_LENGTH
                                                    ? cable.getValue()
                                                    : share * line.length())));
                default -> add(row, lengthChange(member, share * model.number(row, "U1", 0, 1)));
            }
        }
    }

    private void distributed(SapRow row, SapLine line, SapLine.Piece piece) throws UnreadableFileException {
        double start = fraction(row, "A", line, 0);
        double end = fraction(row, "B", line, 1);
        double atStart = model.number(row, row.has("FOverL") ? "FOverL" : "FOverLA", 1, -1);
        double atEnd = row.has("FOverLB") ? model.number(row, "FOverLB", 1, -1) : atStart;
        row.required("FOverLA", "FOverL");
        double from = Math.max(start, piece.from());
        double to = Math.min(end, piece.to());
        if (end < start) {
            throw row.place().error("The load ends before it starts.");
        }
        if (to - from < SLIVER) {
            return;
        }
        double first = atStart + (atEnd - atStart) * (from - start) / (end - start);
        double last = atStart + (atEnd - atStart) * (to - start) / (end - start);
        Vector3 direction = direction(row, line);
        // A line load states its end as a multiple of its start, so one that rises from 0 is a uniform one less one
        // that falls.
        for (double[] part : first == 0
                ? List.of(new double[] {last, 1}, new double[] {-last, 0})
                : List.of(new double[] {first, last / first})) {
            LineLoad load = LoadValues.lineLoad(piece.member(), direction.times(part[0]));
            load.setFrom(within(piece, from));
            load.setTo(within(piece, to));
            load.setEndFactor(Numbers.tidy(part[1]));
            if (part[0] != 0) {
                add(row, load);
            }
        }
    }

    private void point(SapRow row, SapLine line) throws UnreadableFileException {
        if (!row.is("Type", "Force", "")) {
            model.notes()
                    .omit(
                            row.place(),
                            "A moment within a frame is left out. Put a joint there, and the moment on that.");
            return;
        }
        row.required("RelDist", "AbsDist");
        double at = fraction(row, "", line, 0);
        Vector3 force = direction(row, line).times(model.number(row, "Force", 1, 0));
        for (SapLine.Piece piece : line.pieces()) {
            if (at <= piece.to()) {
                add(row, LoadValues.pointLoad(piece.member(), within(piece, at), force));
                return;
            }
        }
    }

    /** The fraction of a line's length that the fields RelDist or AbsDist with a suffix give. */
    private double fraction(SapRow row, String suffix, SapLine line, double absent) throws UnreadableFileException {
        boolean absolute =
                row.has("AbsDist" + suffix) && (row.is("DistType", "AbsDist") || !row.has("RelDist" + suffix));
        double fraction = absolute
                ? model.number(row, "AbsDist" + suffix, 0, 1) / line.length()
                : row.number("RelDist" + suffix, absent);
        if (!(fraction > -ROUNDING && fraction < 1 + ROUNDING)) {
            throw row.place().error("The load lies beyond the end of its frame.");
        }
        return Math.max(0, Math.min(1, fraction));
    }

    private static double within(SapLine.Piece piece, double fraction) {
        return Math.rint(1e12 * (fraction - piece.from()) / (piece.to() - piece.from())) / 1e12;
    }

    /** The force per length, or the force, that a load of 1 comes to. A projected one acts on the length across it. */
    private Vector3 direction(SapRow row, SapLine line) throws UnreadableFileException {
        String name = TextDecoder.key(row.required("Dir"));
        Matcher parts = DIRECTION.matcher(name);
        if (!parts.matches()) {
            throw row.place().error("The direction " + Names.quote(row.text("Dir")) + " is not known.");
        }
        char axis = parts.group(1).charAt(0);
        Vector3 direction = axis == 'g'
                ? Vector3.Z.times(-1)
                : Character.isDigit(axis)
                        ? line.axes().get(axis - '1')
                        : model.axes(row, line.axes()).get(axis - 'x');
        return parts.group(2) == null
                ? direction
                : direction.times(direction.cross(line.axes().get(0)).length());
    }

    private static LengthChange lengthChange(Member member, double change) {
        LengthChange load = FACTORY.createLengthChange();
        load.getMembers().add(member);
        load.setChange(Numbers.tidy(change));
        return load;
    }

    private void add(SapRow row, Load load) throws UnreadableFileException {
        patterns.computeIfAbsent(row.required("LoadPat", "LoadCase"), name -> {
                    LoadCase loadCase = model.named(FACTORY.createLoadCase(), "pattern", name);
                    model.structure().getLoadCases().add(loadCase);
                    return loadCase;
                })
                .getLoads()
                .add(load);
    }
}
