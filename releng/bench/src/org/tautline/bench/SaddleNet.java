package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.Vector3;

/**
 * A 100 m saddle net under drifted snow. Area, tension and load scale with the mesh, so every size is the same roof.
 *
 * @param size the free nodes along each side
 */
record SaddleNet(int size) {
    static final SaddleNet SMALL = new SaddleNet(58);
    static final SaddleNet LARGE = new SaddleNet(183);
    static final SaddleNet HUGE = new SaddleNet(578);
    static final String STRAIGHT = "StraightCable";
    static final String CATENARY = "CatenaryCable";
    static final double MODULUS = 1.6e8;
    static final double UNIT_WEIGHT = 80;

    /** A node, by its place in the grid. */
    record Knot(int i, int j) {
        String id() {
            return "n" + i + "_" + j;
        }
    }

    /** The cable in one bay, counted from the edge where its line starts. */
    record Cable(String id, int bay, Knot from, Knot to) {}

    int unknowns() {
        return 3 * size * size;
    }

    double area() {
        return 6e-4 * mesh();
    }

    double tension() {
        return 150 * mesh();
    }

    double snow(Knot knot) {
        return (0.3 + 0.7 * knot.i / size) * mesh() * mesh();
    }

    Vector3 position(Knot knot) {
        double x = knot.i * mesh() - 50;
        double y = knot.j * mesh() - 50;
        return new Vector3(x, y, (x * x - y * y) / 400);
    }

    boolean isFree(Knot knot) {
        return isInner(knot.i) && isInner(knot.j);
    }

    List<Knot> knots() {
        List<Knot> knots = new ArrayList<>();
        for (int i = 0; i <= size + 1; i++) {
            for (int j = 0; j <= size + 1; j++) {
                if (isInner(i) || isInner(j)) {
                    knots.add(new Knot(i, j));
                }
            }
        }
        return knots;
    }

    List<Cable> cables() {
        List<Cable> cables = new ArrayList<>();
        for (int bay = 0; bay <= size; bay++) {
            for (int line = 1; line <= size; line++) {
                cables.add(new Cable("x" + bay + "_" + line, bay, new Knot(bay, line), new Knot(bay + 1, line)));
                cables.add(new Cable("y" + line + "_" + bay, bay, new Knot(line, bay), new Knot(line, bay + 1)));
            }
        }
        return cables;
    }

    private boolean isInner(int index) {
        return index >= 1 && index <= size;
    }

    private double mesh() {
        return 100.0 / (size + 1);
    }

    /** The model with one type of cable, which is written when it is first asked for. */
    Path model(Lab lab, String type) throws IOException {
        Path file = lab.folder().resolve("net-" + size + "-" + type + ".taut");
        if (!Files.exists(file)) {
            try (Text text = new Text(file)) {
                write(text, type);
            }
        }
        return file;
    }

    private void write(Text text, String type) throws IOException {
        text.openModel("name='Saddle net " + size + " x " + size + "'");
        text.line("  <material id='strand' elasticModulus='" + MODULUS + "' unitWeight='" + UNIT_WEIGHT + "'/>");
        text.line("  <section id='rope' material='strand' area='" + Text.number(area()) + "'/>");
        List<Knot> knots = knots();
        for (Knot knot : knots) {
            Vector3 at = position(knot);
            text.line("  <node id='" + knot.id() + "' x='" + Text.number(at.x()) + "' y='" + Text.number(at.y())
                    + "' z='" + Text.number(at.z()) + "'/>");
        }
        for (Knot knot : knots) {
            if (!isFree(knot)) {
                text.line("  <support node='" + knot.id() + "' fixed='ux uy uz'/>");
            }
        }
        String tension = Text.number(tension());
        for (Cable cable : cables()) {
            text.line("  <member xsi:type='taut:" + type + "' id='" + cable.id + "' nodes='" + cable.from.id() + " "
                    + cable.to.id() + "' section='rope' given='tension' value='" + tension + "'/>");
        }
        text.line("  <loadCase id='drift'>");
        for (Knot knot : knots) {
            if (isFree(knot)) {
                text.line("    <load xsi:type='taut:NodeLoad' node='" + knot.id() + "' fz='" + Text.number(-snow(knot))
                        + "'/>");
            }
        }
        text.line("  </loadCase>");
        text.line("  <analysis xsi:type='taut:StaticAnalysis' id='snow'>");
        text.line("    <stage name='drift'><apply loadCase='drift'/></stage>");
        text.line("  </analysis>");
        text.line("</taut:Structure>");
    }
}
