package org.tautline.exchange.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.dxf.DxfEntities.Entity;
import org.tautline.mechanics.Vector3;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Values;

/** Finds the lines and polylines of a drawing's model space, with each block expanded where it is inserted. */
final class DxfPaths {
    /** The type of a layer that is not to be read. */
    static final String SKIP = "skip";

    private static final int MAX_DEPTH = 64;

    /** A few nested blocks can stand for any number of lines, so they are counted before any is expanded. */
    private static final int MAX_ENTITIES = 5_000_000;

    private static final int FROZEN = 1;
    private static final int EXTERNAL = 4;
    private static final Set<String> FOLLOWERS = Set.of("VERTEX", "SEQEND", "ATTRIB");
    private static final Set<String> ANNOTATIONS = Set.copyOf(
            Values.words(
                    "TEXT MTEXT ATTDEF DIMENSION ARC_DIMENSION LEADER MLEADER MULTILEADER TOLERANCE HATCH POINT VIEWPORT IMAGE WIPEOUT XLINE RAY ACAD_TABLE OLE2FRAME"));

    /** Each of its items is an entity and those that follow it, such as its vertices. */
    private record Block(Entity head, List<List<Entity>> items) {}

    /**
     * Where the entities of a block are put.
     *
     * @param layer the layer that those on layer 0 take
     */
    private record Placement(UnaryOperator<Vector3> toWorld, String layer) {}

    private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Double> sizes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> frozen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> hidden = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, String> chosen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<DxfPath> paths = new ArrayList<>();
    private final Notes notes;

    private DxfPaths(Notes notes) {
        this.notes = notes;
    }

    /** @param chosen the types that were chosen for layers */
    static List<DxfPath> of(DxfEntities drawing, Map<String, String> chosen, Notes notes)
            throws UnreadableFileException {
        DxfPaths finder = new DxfPaths(notes);
        finder.chosen.putAll(chosen);
        finder.define(drawing);
        List<List<Entity>> items = items(drawing.entities());
        finder.size(items, 0);
        finder.place(items, new Placement(UnaryOperator.identity(), "0"));
        return finder.paths;
    }

    private void define(DxfEntities drawing) throws UnreadableFileException {
        for (Entity entry : drawing.tableEntries()) {
            if ("LAYER".equals(entry.type())) {
                if (((int) entry.number(70, 0) & FROZEN) != 0) {
                    frozen.add(entry.name());
                }
                // A layer that is switched off has a negative colour.
                if (frozen.contains(entry.name()) || entry.number(62, 1) < 0) {
                    hidden.add(entry.name());
                }
            }
        }
        List<List<Entity>> open = new ArrayList<>();
        for (List<Entity> item : items(drawing.blockEntities())) {
            Entity entity = item.get(0);
            if ("BLOCK".equals(entity.type())) {
                open = new ArrayList<>();
                blocks.put(entity.name(), new Block(entity, open));
            } else if (!"ENDBLK".equals(entity.type())) {
                open.add(item);
            }
        }
    }

    private static List<List<Entity>> items(List<Entity> entities) {
        List<List<Entity>> items = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= entities.size(); end++) {
            if (end == entities.size() || !FOLLOWERS.contains(entities.get(end).type())) {
                items.add(entities.subList(start, end));
                start = end;
            }
        }
        return items;
    }

    /** How many entities these come to. */
    private double size(List<List<Entity>> items, int depth) throws UnreadableFileException {
        double size = 0;
        for (List<Entity> item : items) {
            Entity entity = item.get(0);
            Block block = "INSERT".equals(entity.type()) ? blocks.get(entity.name()) : null;
            if (block != null) {
                if (depth == MAX_DEPTH) {
                    throw entity.place()
                            .error("The block " + Names.quote(entity.name())
                                    + " holds itself, or blocks are nested more than " + MAX_DEPTH + " deep.");
                }
                Double known = sizes.get(entity.name());
                double inner = known != null ? known : size(block.items(), depth + 1);
                sizes.put(entity.name(), inner);
                size += (1 + inner) * Math.max(1, entity.number(70, 1)) * Math.max(1, entity.number(71, 1));
            } else {
                size += item.size()
                        + entity.groups().stream()
                                .filter(group -> group.code() == 10)
                                .skip(1)
                                .count();
            }
            if (size > MAX_ENTITIES) {
                throw entity.place()
                        .error("With its blocks expanded, the drawing has more than the limit of " + MAX_ENTITIES
                                + " entities.");
            }
        }
        return size;
    }

    private void place(List<List<Entity>> items, Placement placement) throws UnreadableFileException {
        for (List<Entity> item : items) {
            Entity entity = item.get(0);
            String layer = "0".equals(entity.layer()) ? placement.layer() : entity.layer();
            if (entity.number(67, 0) == 1) {
                notes.skip(entity.place(), what(entity, layer) + " is in paper space.");
            } else if (entity.number(60, 0) == 1) {
                notes.skip(entity.place(), what(entity, layer) + " is invisible.");
            } else if ("INSERT".equals(entity.type())) {
                insert(entity, layer, placement);
            } else {
                List<Vector3> corners = DxfPath.corners(item, isRead(layer) ? notes : new Notes());
                if (corners.size() > 1) {
                    paths.add(new DxfPath(
                            layer,
                            hidden.contains(layer),
                            entity.place(),
                            corners.stream().map(placement.toWorld()).toList()));
                } else {
                    leaveOut(entity, layer, "only lines and polylines are read");
                }
            }
        }
    }

    private void insert(Entity insert, String layer, Placement outer) throws UnreadableFileException {
        Block block = blocks.get(insert.name());
        if (frozen.contains(layer) && !isRead(layer)) {
            // Freezing hides all of a block. Switching off hides only what takes the layer of the insertion.
            notes.skip(
                    insert.place(),
                    "The block " + Names.quote(insert.name()) + " is inserted on the frozen layer " + Names.quote(layer)
                            + ".");
            return;
        }
        if (block == null || ((int) block.head().number(70, 0) & EXTERNAL) != 0) {
            leaveOut(
                    insert,
                    layer,
                    "the block " + Names.quote(insert.name())
                            + " is not in this file; bind an external reference first");
            return;
        }
        Vector3 base = new Vector3(
                block.head().number(10, 0),
                block.head().number(20, 0),
                block.head().number(30, 0));
        Vector3 scale = new Vector3(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1));
        Vector3 origin = insert.point(10);
        double angle = Math.toRadians(insert.number(50, 0));
        boolean square = insert.number(50, 0) % 90 == 0;
        double cos = square ? Math.rint(Math.cos(angle)) : Math.cos(angle);
        double sin = square ? Math.rint(Math.sin(angle)) : Math.sin(angle);
        UnaryOperator<Vector3> toParent = DxfPath.toWorld(insert);
        for (int column = 0; column < Math.max(1, insert.number(70, 1)); column++) {
            for (int row = 0; row < Math.max(1, insert.number(71, 1)); row++) {
                // The spacing of an array turns with the block, but is not scaled.
                double across = column * insert.number(44, 0);
                double up = row * insert.number(45, 0);
                UnaryOperator<Vector3> toWorld = point -> {
                    Vector3 local = point.minus(base);
                    double x = scale.x() * local.x() + across;
                    double y = scale.y() * local.y() + up;
                    Vector3 turned = new Vector3(cos * x - sin * y, sin * x + cos * y, scale.z() * local.z());
                    return outer.toWorld().apply(toParent.apply(origin.plus(turned)));
                };
                place(block.items(), new Placement(toWorld, layer));
            }
        }
    }

    private void leaveOut(Entity entity, String layer, String reason) {
        String message = what(entity, layer) + " is left out: " + reason + ".";
        if (isRead(layer) && !ANNOTATIONS.contains(entity.type())) {
            notes.omit(entity.place(), message);
        } else {
            notes.skip(entity.place(), message);
        }
    }

    private boolean isRead(String layer) {
        String type = chosen.get(layer);
        return type == null ? !hidden.contains(layer) : !SKIP.equalsIgnoreCase(type);
    }

    private static String what(Entity entity, String layer) {
        return "An entity " + Names.quote(entity.type()) + " on layer " + Names.quote(layer);
    }
}
