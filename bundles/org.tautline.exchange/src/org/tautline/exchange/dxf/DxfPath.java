package org.tautline.exchange.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.dxf.DxfEntities.Entity;
import org.tautline.exchange.dxf.DxfEntities.Group;
import org.tautline.mechanics.Vector3;
import org.tautline.model.io.UnreadableFileException;

/**
 * A line or polyline, as its corners in world coordinates. A closed one ends where it starts.
 *
 * @param hidden whether its layer is frozen or switched off
 */
record DxfPath(String layer, boolean hidden, FileLocation place, List<Vector3> points) {
    private static final int CLOSED = 1;
    private static final int SPATIAL = 8;
    private static final int MESHES = 16 | 64;
    private static final int CONTROL_POINT = 16;
    private static final int BULGE = 42;

    /** The corners of the first entity, which its vertices follow; none if it is no line or polyline. */
    static List<Vector3> corners(List<Entity> withVertices, Notes notes) throws UnreadableFileException {
        Entity entity = withVertices.get(0);
        return switch (entity.type()) {
            case "LINE" -> List.of(entity.point(10), entity.point(11));
            case "LWPOLYLINE" -> light(entity, notes);
            case "POLYLINE" -> heavy(entity, withVertices.subList(1, withVertices.size()), notes);
            default -> List.of();
        };
    }

    private static List<Vector3> light(Entity entity, Notes notes) throws UnreadableFileException {
        List<Group> xs =
                entity.groups().stream().filter(group -> group.code() == 10).toList();
        List<Group> ys =
                entity.groups().stream().filter(group -> group.code() == 20).toList();
        if (xs.size() != ys.size() || xs.size() != entity.number(90, xs.size())) {
            throw entity.place().error("This LWPOLYLINE does not have the vertices that it announces.");
        }
        double elevation = entity.number(38, 0);
        UnaryOperator<Vector3> toWorld = toWorld(entity);
        List<Vector3> points = new ArrayList<>();
        for (int i = 0; i < xs.size(); i++) {
            points.add(toWorld.apply(new Vector3(xs.get(i).number(), ys.get(i).number(), elevation)));
        }
        noteArcs(entity, notes);
        return closed(entity, points);
    }

    private static List<Vector3> heavy(Entity entity, List<Entity> vertices, Notes notes)
            throws UnreadableFileException {
        int flags = (int) entity.number(70, 0);
        UnaryOperator<Vector3> toWorld = toWorld(entity);
        List<Vector3> points = new ArrayList<>();
        for (Entity vertex : vertices) {
            if ("VERTEX".equals(vertex.type())
                    && (flags & MESHES) == 0
                    && ((int) vertex.number(70, 0) & CONTROL_POINT) == 0) {
                Vector3 point = vertex.point(10);
                points.add(
                        (flags & SPATIAL) != 0
                                ? point
                                : toWorld.apply(new Vector3(point.x(), point.y(), entity.number(30, 0))));
                noteArcs(vertex, notes);
            }
        }
        return closed(entity, points);
    }

    private static List<Vector3> closed(Entity entity, List<Vector3> points) throws UnreadableFileException {
        if (((int) entity.number(70, 0) & CLOSED) != 0 && points.size() > 2) {
            points.add(points.get(0));
        }
        return points;
    }

    private static void noteArcs(Entity entity, Notes notes) throws UnreadableFileException {
        for (Group group : entity.groups()) {
            if (group.code() == BULGE && group.number() != 0) {
                notes.add(group.place(), "An arc in a polyline is read as its chord.");
            }
        }
    }

    /** A flat entity has axes of its own, which follow from its normal by DXF's arbitrary axis algorithm. */
    static UnaryOperator<Vector3> toWorld(Entity entity) throws UnreadableFileException {
        Vector3 normal = new Vector3(entity.number(210, 0), entity.number(220, 0), entity.number(230, 1));
        if (normal.length() == 0) {
            throw entity.place().error("This " + entity.type() + " has no direction of extrusion.");
        }
        Vector3 z = normal.times(1 / normal.length());
        Vector3 across = (Math.abs(z.x()) < 1 / 64.0 && Math.abs(z.y()) < 1 / 64.0 ? Vector3.Y : Vector3.Z).cross(z);
        Vector3 x = across.times(1 / across.length());
        return point -> x.times(point.x()).plus(z.cross(x).times(point.y())).plus(z.times(point.z()));
    }
}
