package org.tautline.exchange.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.MemberWords;
import org.tautline.exchange.common.Notes;
import org.tautline.mechanics.Vector3;
import org.tautline.model.LengthUnit;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.NodeGrid;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Spelling;
import org.tautline.model.meta.Units;

/** Makes members of a drawing's lines and polylines. Each layer gives a type, and a section for the user to fill in. */
public final class DxfImport {
    /** The value for a layer that is not to be read. */
    public static final String SKIP = DxfPaths.SKIP;

    /** The codes of {@code $INSUNITS}. */
    static final Map<Integer, LengthUnit> UNITS = Map.of(
            1,
            LengthUnit.INCH,
            2,
            LengthUnit.FOOT,
            4,
            LengthUnit.MILLIMETRE,
            5,
            LengthUnit.CENTIMETRE,
            6,
            LengthUnit.METRE);

    /** Ends this close become one node: a millimetre covers the rounding in a drawing, and no member is so short. */
    private static final double MERGE_METRES = 0.001;

    private final Structure model;
    private final ImportOptions options;
    private final Notes notes;
    private final double tolerance;
    private final NodeGrid grid;
    private final Set<List<Object>> drawn = new HashSet<>();
    private final Set<String> sectionIds = new HashSet<>();

    private DxfImport(Structure model, ImportOptions options, Notes notes) {
        this.model = model;
        this.options = options;
        this.notes = notes;
        tolerance = options.merge().orElse(MERGE_METRES / Units.of(model).metres());
        grid = new NodeGrid(tolerance);
    }

    /** The layers that have lines, each with the name of the type that it gets unless another is chosen. */
    public static Map<String, String> layers(Path file) throws UnreadableFileException {
        MemberWords words = new MemberWords();
        Map<String, String> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (DxfPath path :
                DxfPaths.of(DxfEntities.read(file, ImportOptions.DEFAULT, new Notes()), Map.of(), new Notes())) {
            layers.computeIfAbsent(
                    path.layer(),
                    layer -> path.hidden()
                            ? SKIP
                            : words.suggestedBy(layer)
                                    .orElse(Literals.CATENARY_CABLE)
                                    .getName());
        }
        return layers;
    }

    public static Structure read(Path file, ImportOptions options, Notes notes) throws UnreadableFileException {
        FileLocation place = new FileLocation(file.toString(), 0);
        DxfEntities drawing = DxfEntities.read(file, options, notes);
        LengthUnit shown = UNITS.get(drawing.insertionUnits());
        if (options.lengthUnit() == null && shown == null && drawing.insertionUnits() != 0) {
            throw place.error("The drawing's unit, number " + drawing.insertionUnits()
                    + " in $INSUNITS, is not one of a model's. Name the unit of its numbers with --length-unit.");
        }
        Structure model = options.newModel(shown, null, place, notes);
        if (shown != null && shown != model.getLengthUnit()) {
            notes.add(
                    place,
                    "The drawing says that it is in " + shown + ". Its numbers are taken as " + model.getLengthUnit()
                            + ", as chosen.");
        }
        Map<String, List<DxfPath>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        DxfPaths.of(drawing, options.layers(), notes)
                .forEach(path -> layers.computeIfAbsent(path.layer(), layer -> new ArrayList<>())
                        .add(path));
        for (String layer : options.layers().keySet()) {
            if (!layers.containsKey(layer)) {
                throw place.error(
                        "No layer " + Names.quote(layer) + " has lines." + Spelling.hint(layer, layers.keySet()));
            }
        }
        DxfImport builder = new DxfImport(model, options, notes);
        for (List<DxfPath> paths : layers.values()) {
            builder.addLayer(paths);
        }
        builder.finish(place);
        return model;
    }

    private void addLayer(List<DxfPath> paths) throws UnreadableFileException {
        String layer = paths.get(0).layer();
        FileLocation place = paths.get(0).place();
        String chosen = options.layers().entrySet().stream()
                .filter(entry -> entry.getKey().equalsIgnoreCase(layer))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
        if (paths.get(0).hidden() && (chosen.isEmpty() || SKIP.equalsIgnoreCase(chosen))) {
            paths.forEach(
                    path -> notes.skip(
                            path.place(),
                            "A line on layer " + Names.quote(layer)
                                    + ", which is frozen or switched off, is left out. To read the layer, give it a type with --layer NAME=TYPE."));
            return;
        }
        if (SKIP.equalsIgnoreCase(chosen)) {
            notes.skip(place, "The layer " + Names.quote(layer) + " is skipped, as chosen.");
            return;
        }
        MemberWords words = new MemberWords();
        EClass type = chosen.isEmpty()
                ? words.suggestedBy(layer).orElse(Literals.CATENARY_CABLE)
                : words.named(chosen)
                        .orElseThrow(() -> new FileLocation(place.file(), 0).error(MemberWords.unknown(chosen)));
        if (chosen.isEmpty() && !layer.equalsIgnoreCase(type.getName())) {
            notes.add(
                    place,
                    "Each line on layer " + Names.quote(layer) + " becomes " + Names.oneOf(type)
                            + ". Choose another type with --layer NAME=TYPE.");
        }
        Section section = TautlineFactory.eINSTANCE.createSection();
        String id = Names.toId(layer);
        while (id.matches("[NM]\\d+") || !sectionIds.add(id)) {
            id += "_";
        }
        section.setId(id);
        model.getSections().add(section);
        paths.forEach(path -> add(path, type, section));
    }

    private void add(DxfPath path, EClass type, Section section) {
        List<Node> nodes = new ArrayList<>();
        for (Vector3 point : path.points()) {
            Node node = nodeAt(point, path.place());
            if (nodes.isEmpty() || nodes.get(nodes.size() - 1) != node) {
                nodes.add(node);
            } else {
                notes.skip(path.place(), "A line shorter than the distance for merging is left out.");
            }
        }
        int span = MemberType.of(type).maxNodes() > 2 ? Math.max(2, nodes.size()) : 2;
        for (int i = 0; i + span <= nodes.size(); i++) {
            List<Node> ends = nodes.subList(i, i + span);
            if (drawn.add(List.of(section, new HashSet<>(ends)))) {
                Member member = (Member) EcoreUtil.create(type);
                member.setId("M" + (model.getMembers().size() + 1));
                member.getNodes().addAll(ends);
                member.setSection(section);
                model.getMembers().add(member);
            } else {
                notes.skip(path.place(), "A line that repeats another of its layer is left out.");
            }
        }
    }

    private Node nodeAt(Vector3 point, FileLocation place) {
        Node node = TautlineFactory.eINSTANCE.createNode();
        // Adding zero turns a negative zero into a plain one.
        node.setX(point.x() + 0.0);
        node.setY((options.yUp() ? -point.z() : point.y()) + 0.0);
        node.setZ((options.yUp() ? point.y() : point.z()) + 0.0);
        Node near = grid.find(node).orElse(node);
        if (near == node) {
            node.setId("N" + (model.getNodes().size() + 1));
            model.getNodes().add(node);
            grid.add(node);
        } else if (Geometry.distance(near, node) > tolerance / 1000) {
            notes.add(
                    place,
                    "An end within " + Numbers.brief(tolerance) + " " + model.getLengthUnit()
                            + " of another is moved onto it.");
        }
        return near;
    }

    private void finish(FileLocation place) throws UnreadableFileException {
        if (model.getMembers().isEmpty()) {
            throw place.error("The drawing has no visible lines or polylines in model space.");
        }
        if (model.getNodes().stream().allMatch(node -> node.getY() == 0)) {
            model.setPlane(true);
            notes.add(place, "The drawing lies in the XZ plane, so this is a plane model.");
        } else if (!options.yUp() && model.getNodes().stream().allMatch(node -> node.getZ() == 0)) {
            notes.add(place, "The drawing lies flat, and Z is up in a model. If it is an elevation, use --y-up.");
        }
        notes.add(place, "A drawing has no supports, loads or properties. Each layer has a section to fill in.");
    }
}
