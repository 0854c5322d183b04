package org.tautline.exchange.dxf;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.model.LengthUnit;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Names;
import org.tautline.presentation.picture.DeformedShape;

/**
 * Writes a structure's shape as a DXF file of release 12, which every CAD program reads, with a layer for each type.
 */
public final class DxfExport {
    private record Shape(String layer, List<Vector3> points) {}

    private final Writer out;

    private DxfExport(Writer out) {
        this.out = out;
    }

    /** Writes the straight lines between the nodes as drawn. */
    public static WholeFiles.Content drawn(Structure model, Path target, Notes notes) {
        List<Shape> shapes = new ArrayList<>();
        for (Member member : model.getMembers()) {
            List<Node> nodes = member.getNodes();
            if (nodes.size() < 2
                    || nodes.stream()
                            .anyMatch(node ->
                                    node.eIsProxy() || !Double.isFinite(node.getX() + node.getY() + node.getZ()))) {
                notes.add(
                        new FileLocation(target.toString(), 0),
                        Names.describe(member) + " has no proper nodes, and is left out.");
            } else {
                shapes.add(new Shape(
                        member.eClass().getName(),
                        nodes.stream()
                                .map(node -> new Vector3(node.getX(), node.getY(), node.getZ()))
                                .toList()));
            }
        }
        return content(model, shapes, target, notes);
    }

    /** Writes the members of a solved stage as they bend and hang. */
    public static WholeFiles.Content deformed(SolvedStage solved, double scale, Path target, Notes notes) {
        DeformedShape deformed = new DeformedShape(solved.results().drawing(), solved.state(), scale);
        return content(
                solved.model(),
                solved.state().members().stream()
                        .map(member -> new Shape(
                                deformed.drawing()
                                        .members()
                                        .get(member.member())
                                        .type(),
                                deformed.curve(member).stream()
                                        .map(Station::position)
                                        .toList()))
                        .toList(),
                target,
                notes);
    }

    private static WholeFiles.Content content(Structure model, List<Shape> shapes, Path target, Notes notes) {
        notes.add(
                new FileLocation(target.toString(), 0),
                "A drawing holds the shape alone: no ids, properties, supports or loads.");
        return stream -> {
            DxfExport file =
                    new DxfExport(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII)));
            file.head(
                    model.getLengthUnit(),
                    shapes.stream().map(Shape::layer).distinct().toList());
            for (Shape shape : shapes) {
                file.shape(shape);
            }
            file.groups(0, "ENDSEC", 0, "EOF");
            file.out.flush();
        };
    }

    private void head(LengthUnit unit, List<String> layers) throws IOException {
        int code = DxfImport.UNITS.entrySet().stream()
                .filter(entry -> entry.getValue() == unit)
                .findFirst()
                .orElseThrow()
                .getKey();
        groups(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1009", 9, "$INSUNITS", 70, code, 0, "ENDSEC");
        groups(0, "SECTION", 2, "TABLES", 0, "TABLE", 2, "LTYPE", 70, 1);
        groups(0, "LTYPE", 2, "CONTINUOUS", 70, 0, 3, "Solid line", 72, 65, 73, 0, 40, 0.0, 0, "ENDTAB");
        groups(0, "TABLE", 2, "LAYER", 70, layers.size());
        for (int i = 0; i < layers.size(); i++) {
            groups(0, "LAYER", 2, layers.get(i), 70, 0, 62, i % 6 + 1, 6, "CONTINUOUS");
        }
        groups(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
    }

    private void shape(Shape shape) throws IOException {
        if (shape.points().size() == 2) {
            groups(0, "LINE", 8, shape.layer());
            point(10, shape.points().get(0));
            point(11, shape.points().get(1));
            return;
        }
        // The flags 8 and 32 mark a polyline in space, and its vertices.
        groups(0, "POLYLINE", 8, shape.layer(), 66, 1, 10, 0.0, 20, 0.0, 30, 0.0, 70, 8);
        for (Vector3 point : shape.points()) {
            groups(0, "VERTEX", 8, shape.layer());
            point(10, point);
            groups(70, 32);
        }
        groups(0, "SEQEND", 8, shape.layer());
    }

    private void point(int code, Vector3 point) throws IOException {
        groups(code, point.x(), code + 10, point.y(), code + 20, point.z());
    }

    /** Writes group codes and their values, which come in turn. */
    private void groups(Object... codesAndValues) throws IOException {
        for (Object item : codesAndValues) {
            out.write(item + "\r\n");
        }
    }
}
