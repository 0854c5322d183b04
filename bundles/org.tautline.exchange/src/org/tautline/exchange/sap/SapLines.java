package org.tautline.exchange.sap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.BeamAxes;
import org.tautline.exchange.common.Notes;
import org.tautline.mechanics.Vector3;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.CatenaryCable;
import org.tautline.model.Given;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Release;
import org.tautline.model.Section;
import org.tautline.model.TautlineFactory;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Makes beams of frames, and catenaries of cables. */
final class SapLines {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private static final Map<String, Release> RELEASES = Map.of("T", Release.RX, "M3", Release.RY, "M2", Release.RZ);

    private final SapModel model;
    private final Notes notes;
    private final SapSections sections;
    private final Map<String, SapLine> frames = new HashMap<>();
    private final Map<String, SapLine> cables = new HashMap<>();

    SapLines(SapModel model) throws UnreadableFileException {
        this.model = model;
        notes = model.notes();
        sections = new SapSections(model);
    }

    Map<String, SapLine> frames() {
        return frames;
    }

    Map<String, SapLine> cables() {
        return cables;
    }

    void read() throws UnreadableFileException {
        SapTables tables = model.tables();
        Map<String, SapRow> turned = tables.byName("Frame Local Axes Assignments 1 - Typical", "Frame");
        Map<String, SapRow> meshed = tables.byName("Frame Auto Mesh Assignments", "Frame");
        Map<String, SapRow> limited = tables.byName("Frame Tension And Compression Limits", "Frame");
        JointsOnLines joints = new JointsOnLines(model.structure().getNodes(), model.tolerance());
        for (SapRow row : tables.rows("Connectivity - Frame")) {
            String name = newName(row, "Frame", frames);
            SapRow none = SapRow.blank(row.place());
            NavigableMap<Double, Node> nodes = nodes(row, meshed.getOrDefault(name, none), joints);
            frames.put(
                    name,
                    frame(
                            row,
                            nodes,
                            turned.getOrDefault(name, none).number("Angle", 0),
                            isTensionOnly(limited.getOrDefault(name, none))));
        }
        for (SapRow row : tables.rows("Frame Release Assignments 1 - General")) {
            release(row, row.of(frames, "frame", "Frame").pieces());
        }
        noteOffsets();
        Map<String, SapRow> shapes = tables.byName("Cable Shape Data", "Cable");
        for (SapRow row : tables.rows("Connectivity - Cable")) {
            String name = newName(row, "Cable", cables);
            cables.put(name, cable(row, shapes.get(name)));
        }
    }

    private static String newName(SapRow row, String field, Map<String, SapLine> known) throws UnreadableFileException {
        if (known.containsKey(row.required(field))) {
            throw row.place()
                    .error("There is already a " + field.toLowerCase(Locale.ROOT) + " " + Names.quote(row.text(field))
                            + ".");
        }
        return row.text(field);
    }

    /** A frame's nodes by their fraction of its length. Unless told otherwise, SAP2000 joins it to the joints on it. */
    private NavigableMap<Double, Node> nodes(SapRow row, SapRow mesh, JointsOnLines joints)
            throws UnreadableFileException {
        Node start = model.joint(row, "JointI");
        Node end = model.joint(row, "JointJ");
        boolean meshes = !mesh.has("AutoMesh") || mesh.yes("AutoMesh");
        NavigableMap<Double, Node> nodes =
                meshes && (!mesh.has("AtJoints") || mesh.yes("AtJoints")) && Geometry.distance(start, end) > 0
                        ? joints.between(start, end)
                        : new TreeMap<>();
        if (!nodes.isEmpty()) {
            notes.add(row.place(), "A frame is divided at the joints that lie on it, as SAP2000 meshes it.");
        }
        if (meshes && mesh.yes("AtFrames")) {
            notes.omit(
                    mesh.place(),
                    "A frame is meshed where others cross it. It is joined to them only where there is a joint.");
        }
        nodes.put(0.0, start);
        nodes.put(1.0, end);
        return nodes;
    }

    private boolean isTensionOnly(SapRow limits) throws UnreadableFileException {
        boolean slack = limits.yes("CompLimit") && limits.number("Compression", 0) == 0;
        if (slack) {
            notes.add(
                    limits.place(), "A frame that takes no compression becomes a straight cable, which does not bend.");
        }
        if (limits.yes("TensLimit") || limits.yes("CompLimit") && !slack) {
            notes.omit(limits.place(), "A frame's limit on its tension or compression is left out.");
        }
        return slack;
    }

    private SapLine frame(SapRow row, NavigableMap<Double, Node> nodes, double angle, boolean tensionOnly)
            throws UnreadableFileException {
        String name = row.text("Frame");
        Vector3 chord = JointsOnLines.position(nodes.lastEntry().getValue())
                .minus(JointsOnLines.position(nodes.firstEntry().getValue()));
        List<Vector3> axes = SapAxes.ofLine(chord, angle);
        List<SapLine.Piece> pieces = new ArrayList<>();
        if (sections.isNone(name)) {
            notes.omit(row.place(), "A frame with the section None is left out, with its loads.");
            return new SapLine(pieces, axes, chord.length());
        }
        if (row.yes("IsCurved")) {
            notes.omit(row.place(), "A curved frame is read as its chord.");
        }
        Section section = sections.of(name, false, row.place());
        for (Map.Entry<Double, Node> end : nodes.tailMap(0.0, false).entrySet()) {
            Map.Entry<Double, Node> start = nodes.lowerEntry(end.getKey());
            Member member = tensionOnly ? FACTORY.createStraightCable() : FACTORY.createBeam();
            add(
                    model.named(member, "F", nodes.size() > 2 ? name + "-" + (pieces.size() + 1) : name),
                    start.getValue(),
                    end.getValue(),
                    section);
            if (member instanceof Beam beam && !chord.isZero()) {
                // Half a turn changes nothing in a model's sections.
                double roll = BeamAxes.roll(beam, axes.get(1));
                beam.setRoll(Numbers.tidy(roll - 180 * Math.ceil(roll / 180 - 0.5)) + 0.0);
            }
            pieces.add(new SapLine.Piece(member, start.getKey(), end.getKey()));
        }
        return new SapLine(pieces, axes, chord.length());
    }

    private void release(SapRow row, List<SapLine.Piece> pieces) throws UnreadableFileException {
        for (String end : pieces.isEmpty() ? List.<String>of() : List.of("I", "J")) {
            if (pieces.get("I".equals(end) ? 0 : pieces.size() - 1).member() instanceof Beam beam) {
                for (String force : List.of("T", "M3", "M2")) {
                    if (row.yes(force + end)) {
                        ("I".equals(end) ? beam.getReleaseStart() : beam.getReleaseEnd()).add(RELEASES.get(force));
                    }
                }
            }
            if (row.yes("P" + end) || row.yes("V2" + end) || row.yes("V3" + end)) {
                notes.omit(row.place(), "A release of axial force or shear is left out: a beam has hinges alone.");
            }
        }
    }

    private void noteOffsets() throws UnreadableFileException {
        for (SapRow row : model.tables().rows("Frame Offset Along Length Assignments")) {
            if (row.number("LengthI", 0) + row.number("LengthJ", 0) > 0) {
                if (row.number("RigidFactor", 0) > 0) {
                    notes.omit(row.place(), "A frame's rigid end zones are left out.");
                } else {
                    notes.add(
                            row.place(),
                            "A frame's end offsets are not rigid, so it runs from joint to joint, and its hinges are at the joints.");
                }
            }
        }
        for (SapRow row : model.tables().rows("Frame Insertion Point Assignments")) {
            boolean offset = !row.text("CardinalPt").matches("(10\\b.*)?");
            for (String field : List.of("XI", "YI", "ZI", "XJ", "YJ", "ZJ")) {
                offset |= row.number("JtOffset" + field, 0) != 0;
            }
            if (offset) {
                notes.omit(
                        row.place(),
                        "A frame's centroid is put on its joints. Its insertion point and joint offsets are left out.");
            }
        }
    }

    private SapLine cable(SapRow row, @Nullable SapRow shape) throws UnreadableFileException {
        CatenaryCable cable = model.named(FACTORY.createCatenaryCable(), "C", row.text("Cable"));
        add(
                cable,
                model.joint(row, "JointI"),
                model.joint(row, "JointJ"),
                sections.of(row.text("Cable"), true, row.place()));
        Vector3 chord = JointsOnLines.position(cable.getNodes().get(1))
                .minus(JointsOnLines.position(cable.getNodes().get(0)));
        if (shape == null) {
            notes.add(row.place(), "A cable with no Cable Shape Data is as long as its chord.");
        } else {
            length(cable, shape, chord.length());
        }
        return new SapLine(List.of(new SapLine.Piece(cable, 0, 1)), SapAxes.ofLine(chord, 0), chord.length());
    }

    /** SAP2000 turns whatever defines a cable into its undeformed length, and analyses it by that alone. */
    private void length(CatenaryCable cable, SapRow shape, double chord) throws UnreadableFileException {
        double length = shape.number("UnDefLength", 0) > 0
                ? model.number(shape, "UnDefLength", 0, 1)
                : Numbers.tidy(shape.number("UnDefRelLen", 0) * chord);
        if (length > 0) {
            give(cable, Given.UNSTRESSED_LENGTH, length);
            return;
        }
        if (shape.is("CableType", "Tension At I-End")) {
            give(cable, Given.TENSION, model.number(shape, "TensionI", 1, 0));
        } else if (shape.is("CableType", "Tension At J-End")) {
            ECollections.reverse(cable.getNodes());
            give(cable, Given.TENSION, model.number(shape, "TensionJ", 1, 0));
        } else if (shape.is("CableType", "Horizontal Tension Component")) {
            give(cable, Given.HORIZONTAL_TENSION, model.number(shape, "TensionHorz", 1, 0));
        } else if (shape.is("CableType", "Maximum Vertical Sag")) {
            give(cable, Given.SAG, model.number(shape, "SagMax", 0, 1));
        }
        if (cable.getGiven() == Given.CHORD || shape.number("AddedWt", 0) != 0 || shape.number("ProjLoad", 0) != 0) {
            notes.omit(
                    shape.place(),
                    "A cable has no UnDefLength, and its CableType, AddedWt or ProjLoad cannot give one here. Check its length.");
        }
    }

    private static void give(AxialMember member, Given given, double value) {
        member.setGiven(given);
        member.setValue(value);
    }

    private void add(Member member, Node start, Node end, Section section) {
        member.getNodes().addAll(List.of(start, end));
        member.setSection(section);
        model.structure().getMembers().add(member);
    }
}
