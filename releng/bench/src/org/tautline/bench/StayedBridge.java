package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A plane bridge of 300 + 606 + 300 m with two towers and 200 catenary stays, drawn at their chords. It has a static
 * analysis, and a shape finding under the same load that levels the deck and keeps the towers upright.
 */
final class StayedBridge {
    static final String STATIC = "static";
    static final String SHAPE = "shape";

    /** On each side of each tower. */
    private static final int STAYS = 50;

    private static final int BAYS = 4 * STAYS + 1;
    private static final double BAY = 6;
    private static final int[] TOWERS = {STAYS, BAYS - STAYS};

    private final Text text;
    private final List<String> deck = new ArrayList<>();
    private final List<String> stays = new ArrayList<>();

    private StayedBridge(Text text) {
        this.text = text;
    }

    static Path model(Lab lab) throws IOException {
        Path file = lab.folder().resolve("bridge.taut");
        try (Text text = new Text(file)) {
            new StayedBridge(text).write();
        }
        return file;
    }

    private void write() throws IOException {
        text.openModel("name='Bridge with 200 stays' plane='true'");
        text.line("<material id='steel' elasticModulus='2.1e8' unitWeight='78.5'/>");
        text.line("<material id='concrete' elasticModulus='3.6e7' unitWeight='25'/>");
        text.line("<material id='strand' elasticModulus='1.95e8' unitWeight='88'/>");
        text.line("<section id='girder' material='steel' area='1.4' inertiaY='3' weight='150'/>");
        text.line("<section id='tower' material='concrete' area='30' inertiaY='250'/>");
        text.line("<section id='stay' material='strand' area='0.005'/>");
        for (int node = 0; node <= BAYS; node++) {
            text.line("<node id='d" + node + "' x='" + BAY * node + "'/>");
            if (isSupported(node)) {
                text.line("<support node='d" + node + "' fixed='" + (node == STAYS ? "ux uz" : "uz") + "'/>");
            }
            if (node > 0) {
                deck.add(member("Beam", "d" + (node - 1), "d" + node, "girder"));
            }
        }
        for (int tower : TOWERS) {
            tower(tower);
        }
        text.line("<loadCase id='surfacing'>");
        text.line("<load xsi:type='taut:LineLoad' members='" + String.join(" ", deck) + "' qz='-40'/>");
        text.line("</loadCase>");
        text.line("<analysis xsi:type='taut:StaticAnalysis' id='" + STATIC + "'>");
        text.line("<stage name='dead'><apply loadCase='surfacing'/></stage></analysis>");
        shapeFinding();
        text.line("</taut:Structure>");
    }

    private void tower(int at) throws IOException {
        for (int level = 0; level <= STAYS; level++) {
            String node = towerNode(at, level);
            text.line("<node id='" + node + "' x='" + BAY * at + "' z='" + (level == 0 ? -30 : 80 + level) + "'/>");
            if (level == 0) {
                text.line("<support node='" + node + "' fixed='ux uz ry'/>");
            } else {
                member("Beam", towerNode(at, level - 1), node, "tower");
                stays.add(member("CatenaryCable", "d" + (at - level), node, "stay"));
                stays.add(member("CatenaryCable", "d" + (at + level), node, "stay"));
            }
        }
    }

    private void shapeFinding() throws IOException {
        text.line(
                "<analysis xsi:type='taut:ShapeFinding' id='" + SHAPE + "' adjust='" + String.join(" ", stays) + "'>");
        text.line("<apply loadCase='surfacing'/>");
        for (int tower : TOWERS) {
            text.line("<target value='" + BAY * tower + "'><term quantity='x' node='" + towerNode(tower, STAYS)
                    + "'/></target>");
        }
        for (int node = 0; node <= BAYS; node++) {
            if (!isSupported(node)) {
                text.line("<target value='0'><term quantity='z' node='d" + node + "'/></target>");
            }
        }
        text.line("</analysis>");
    }

    private String member(String type, String from, String to, String section) throws IOException {
        String id = from + "-" + to;
        text.line("<member xsi:type='taut:" + type + "' id='" + id + "' nodes='" + from + " " + to + "' section='"
                + section + "'/>");
        return id;
    }

    private static String towerNode(int at, int level) {
        return "t" + at + "_" + level;
    }

    private static boolean isSupported(int node) {
        return node == 0 || node == BAYS || node == TOWERS[0] || node == TOWERS[1];
    }
}
