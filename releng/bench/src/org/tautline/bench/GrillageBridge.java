package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;

/**
 * A cable-stayed bridge in space with eight fans of stays. Its deck is a grillage of two edge girders, three stringers and
 * cross beams. Each case puts traffic on another stretch of it, after the dead load.
 */
final class GrillageBridge {
    static final double TRAFFIC = -25;

    private static final double BAY = 2.5;
    private static final int LANES = 5;

    final Map<String, Vector3> nodes = new LinkedHashMap<>();
    final Map<String, String> supports = new LinkedHashMap<>();
    final Map<String, Part> beams = new LinkedHashMap<>();
    final Map<String, Part> stays = new LinkedHashMap<>();

    /** For each case, the beams that its traffic is on. */
    final List<List<String>> cases = new ArrayList<>();

    /** The weight is for a unit of length. */
    record Shape(
            String name,
            double modulus,
            double area,
            double inertiaY,
            double inertiaZ,
            double torsion,
            double weight) {}

    /** A beam, or a stay from its foot to its head. */
    record Part(String from, String to, Shape shape) {}

    /** With this many stays in each fan. */
    GrillageBridge(int fan, int caseCount) {
        int last = 16 * fan + 4;
        deck(last);
        tower(0, 4 * fan, fan);
        tower(1, last - 4 * fan, fan);
        for (int index = 0; index < caseCount; index++) {
            int start = index == 0 ? last / 2 - 2 * fan : (index - 1) * (last - 4 * fan) / Math.max(caseCount - 2, 1);
            cases.add(IntStream.range(start, start + 4 * fan)
                    .boxed()
                    .flatMap(bay -> Stream.of("l" + bay + "_1", "l" + bay + "_2"))
                    .toList());
        }
    }

    /** Goes through its cases so many times, which keeps the work for each the same. */
    GrillageBridge repeated(int times) {
        List<List<String>> once = List.copyOf(cases);
        IntStream.range(1, times).forEach(again -> cases.addAll(once));
        return this;
    }

    private static String onDeck(int station, int lane) {
        return "d" + station + "_" + lane;
    }

    private void deck(int last) {
        Shape girder = new Shape("girder", 2.1e8, 0.6, 1.2, 0.8, 1, 50);
        Shape stringer = new Shape("stringer", 2.1e8, 0.1, 0.02, 0.3, 0.01, 20);
        Shape cross = new Shape("cross", 2.1e8, 0.08, 0.06, 0.04, 0.01, 4);
        for (int station = 0; station <= last; station++) {
            for (int lane = 0; lane < LANES; lane++) {
                boolean edge = lane == 0 || lane == LANES - 1;
                nodes.put(onDeck(station, lane), new Vector3(BAY * station, 6 * lane - 12, 0));
                if (station < last) {
                    beams.put(
                            "l" + station + "_" + lane,
                            new Part(onDeck(station, lane), onDeck(station + 1, lane), edge ? girder : stringer));
                }
                if (edge && station % last == 0) {
                    supports.put(onDeck(station, lane), "uy uz");
                }
            }
        }
        for (int station = 0; station <= last; station++) {
            for (int lane = 0; lane < LANES - 1; lane++) {
                beams.put(
                        "c" + station + "_" + lane, new Part(onDeck(station, lane), onDeck(station, lane + 1), cross));
            }
        }
    }

    private void tower(int tower, int station, int fan) {
        Shape pylon =
                new Shape("pylon", 3.6e7, 0.6 * fan, 0.15 * fan * fan, 0.08 * fan * fan, 0.15 * fan * fan, 15 * fan);
        Shape strand = new Shape("stay", 1.95e8, 0.005, 0, 0, 0, 0.41);
        double height = 4.5 * fan;
        for (int lane = 0; lane < LANES; lane += LANES - 1) {
            String leg = tower + "_" + lane + "_";
            String below = "";
            for (int level = 0; level <= 6 + fan; level++) {
                double z = level == 0
                        ? -30
                        : level <= 6 ? height * (level - 1) / 8 : height * (0.7 + 0.3 * (level - 6) / fan);
                String node = z == 0 ? onDeck(station, lane) : "t" + leg + level;
                nodes.put(node, new Vector3(BAY * station, 6 * lane - 12, z));
                if (level == 0) {
                    supports.put(node, "ux uy uz rx ry rz");
                } else {
                    beams.put("p" + leg + (level - 1), new Part(below, node, pylon));
                }
                if (level > 6) {
                    stays.put(
                            "s" + leg + "w" + (level - 6),
                            new Part(onDeck(station - 4 * (level - 6), lane), node, strand));
                    stays.put(
                            "s" + leg + "e" + (level - 6),
                            new Part(onDeck(station + 4 * (level - 6), lane), node, strand));
                }
                below = node;
            }
        }
        for (int level : new int[] {4, 6, 6 + fan}) {
            beams.put(
                    "portal" + tower + "_" + level,
                    new Part("t" + tower + "_0_" + level, "t" + tower + "_4_" + level, pylon));
        }
    }

    Vector3 chord(Part part) {
        return nodes.get(part.to()).minus(nodes.get(part.from()));
    }

    /** At its foot. It lifts its share of the deck. */
    double tension(Part stay) {
        return 1030 * chord(stay).length() / chord(stay).z();
    }

    /** Writes the model: an analysis for each case, or else one in which the traffic moves on from stage to stage. */
    Path model(Lab lab, boolean staged) throws IOException {
        Path file = lab.folder()
                .resolve("grillage-" + stays.size() + "-" + cases.size() + (staged ? "-stages" : "") + ".taut");
        try (Text text = new Text(file)) {
            text.openModel("name='Stayed bridge'");
            structure(text);
            for (int index = 0; index < cases.size(); index++) {
                text.line("<loadCase id='traffic" + index + "'><load xsi:type='taut:LineLoad' members='"
                        + String.join(" ", cases.get(index)) + "' qz='" + TRAFFIC + "'/></loadCase>");
            }
            for (int index = 0; index < cases.size(); index++) {
                if (index == 0 || !staged) {
                    text.line("<analysis xsi:type='taut:StaticAnalysis' id='case" + index + "'><stage name='dead'/>");
                }
                text.line("<stage name='traffic" + index + "'><apply loadCase='traffic" + index + "'/>"
                        + (staged && index > 0 ? "<apply loadCase='traffic" + (index - 1) + "' factor='-1'/>" : "")
                        + "</stage>");
                if (index == cases.size() - 1 || !staged) {
                    text.line("</analysis>");
                }
            }
            text.line("</taut:Structure>");
        }
        return file;
    }

    void structure(Text text) throws IOException {
        List<String> lines = new ArrayList<>();
        Stream.concat(beams.values().stream(), stays.values().stream())
                .map(Part::shape)
                .distinct()
                .forEach(shape -> {
                    lines.add("<material id='" + shape.name() + "Material' elasticModulus='" + shape.modulus() + "'/>");
                    lines.add("<section id='" + shape.name() + "' material='" + shape.name() + "Material' area='"
                            + shape.area() + "' weight='" + shape.weight()
                            + (shape.torsion() == 0
                                    ? ""
                                    : "' inertiaY='" + shape.inertiaY() + "' inertiaZ='" + shape.inertiaZ()
                                            + "' torsionConstant='" + shape.torsion())
                            + "'/>");
                });
        nodes.forEach((id, at) -> lines.add("<node id='" + id + "' x='" + Text.number(at.x()) + "' y='"
                + Text.number(at.y()) + "' z='" + Text.number(at.z()) + "'/>"));
        supports.forEach((node, fixed) -> lines.add("<support node='" + node + "' fixed='" + fixed + "'/>"));
        beams.forEach((id, beam) -> lines.add(member("Beam", id, beam) + "/>"));
        stays.forEach((id, stay) -> lines.add(
                member("CatenaryCable", id, stay) + " given='tension' value='" + Text.number(tension(stay)) + "'/>"));
        text.line(String.join("\n", lines));
    }

    private static String member(String type, String id, Part part) {
        return "<member xsi:type='taut:" + type + "' id='" + id + "' nodes='" + part.from() + " " + part.to()
                + "' section='" + part.shape().name() + "'";
    }
}
