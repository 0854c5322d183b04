package org.tautline.editor.templates;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tautline.model.AxialMember;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.meta.Geometry;

/**
 * A square net between two high and two low corners, with edge cables. Its cables run along the diagonals, and it is drawn
 * in the form that their force densities give with no weight.
 */
final class SaddleRoof implements Template {
    private static final Parameter SPAN = Parameter.length("Diagonal", 30, 10, 40);
    private static final Parameter HEIGHT = Parameter.number("Corners' rise", "% of diagonal", 25, 20, 40);
    private static final Parameter BAYS = Parameter.count("Bays an edge", 5, 3, 10);
    private static final Parameter PRESTRESS = Parameter.number("Net prestress", "% of snow × diagonal", 60, 50, 120);
    private static final Parameter EDGE = Parameter.number("Edge prestress", "% of net × edge length", 130, 80, 300);
    private static final Parameter SNOW = Parameter.number("Snow", "kN/m²", 0.6, 0.3, 1.5);

    /** The stress for which the ropes are chosen, under prestress and snow. */
    private static final double STRESS = 4.5e5;

    /** Enough for the largest net to come within a millimetre of its form. */
    private static final int SWEEPS = 600;

    /** A node of the grid, counted from its centre. */
    private record Knot(int i, int j) {}

    private record Link(String id, Knot from, Knot to, boolean edge) {}

    @Override
    public String id() {
        return "saddle-roof";
    }

    @Override
    public String name() {
        return "Net with edge cables";
    }

    @Override
    public String description() {
        return "A four-point saddle whose form is found from its prestress, checked under snow, with its cutting list.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SPAN, HEIGHT, BAYS, PRESTRESS, EDGE, SNOW);
    }

    @Override
    public Structure build(ToDoubleFunction<Parameter> values) {
        double span = values.applyAsDouble(SPAN);
        double height = span * values.applyAsDouble(HEIGHT) / 100;
        int bays = (int) values.applyAsDouble(BAYS);
        double snow = values.applyAsDouble(SNOW);
        double mesh = span / (2 * bays);
        // In a square mesh, the force density of a cable is the prestress per width.
        double density = TemplateBuilder.tidy(snow * span * values.applyAsDouble(PRESTRESS) / 100);
        double edgeDensity = TemplateBuilder.tidy(density * bays * values.applyAsDouble(EDGE) / 100);
        double loaded = density + snow * span * span / (4 * height);

        TemplateBuilder builder = new TemplateBuilder(name(), false);
        Section rope = builder.rope("rope", 2 * loaded * mesh / STRESS);
        Section edgeRope = builder.rope("edge", 2 * mesh * edgeDensity * loaded / density / STRESS);
        List<Link> links = links(bays);
        Map<Knot, Node> nodes = new HashMap<>();
        form(links, bays, mesh, height, edgeDensity / density).forEach((knot, at) -> {
            Node node = builder.node("N" + (knot.i + bays) + "_" + (knot.j + bays), at[0], at[1], at[2]);
            nodes.put(knot, isCorner(knot, bays) ? builder.support(node, TemplateBuilder.PINNED) : node);
        });
        FormBuilder form = new FormBuilder(builder);
        List<AxialMember> net = new ArrayList<>();
        List<AxialMember> edges = new ArrayList<>();
        for (Link link : links) {
            Node from = Objects.requireNonNull(nodes.get(link.from));
            Node to = Objects.requireNonNull(nodes.get(link.to));
            (link.edge ? edges : net).add(form.cable(link.id, from, to, link.edge ? edgeRope : rope));
        }
        form.prestress("The net", net).setForceDensity(density);
        form.prestress("The edge cables", edges).setForceDensity(edgeDensity);
        form.snow(snow, Stream.concat(net.stream(), edges.stream()));
        return form.finish(density * mesh);
    }

    private static boolean isCorner(Knot knot, int bays) {
        return Math.abs(knot.i) == bays || Math.abs(knot.j) == bays;
    }

    private static List<Link> links(int bays) {
        List<Link> links = new ArrayList<>();
        for (int line = 1 - bays; line < bays; line++) {
            int reach = bays - Math.abs(line);
            for (int at = -reach; at < reach; at++) {
                String place = (line + bays) + "_" + (at + reach + 1);
                links.add(new Link("X" + place, new Knot(at, line), new Knot(at + 1, line), false));
                links.add(new Link("Y" + place, new Knot(line, at), new Knot(line, at + 1), false));
            }
        }
        for (int side = 0; side < 4; side++) {
            int x = side == 0 || side == 3 ? 1 : -1;
            int y = side < 2 ? 1 : -1;
            for (int at = 0; at < bays; at++) {
                Knot from = new Knot(x * (bays - at), y * at);
                links.add(new Link("E" + (side + 1) + "_" + (at + 1), from, new Knot(from.i - x, from.j + y), true));
            }
        }
        return links;
    }

    /** Moves each free node in turn to the mean of its neighbours, weighted by their force densities. */
    private static Map<Knot, double[]> form(List<Link> links, int bays, double mesh, double height, double edgeRatio) {
        Map<Knot, double[]> places =
                new TreeMap<>(Comparator.comparingInt(Knot::i).thenComparingInt(Knot::j));
        Map<Knot, List<Map.Entry<double[], Double>>> pulls = new LinkedHashMap<>();
        Function<Knot, double[]> place = knot -> places.computeIfAbsent(
                knot, key -> new double[] {key.i * mesh, key.j * mesh, height * Math.abs(key.i) / bays});
        for (Link link : links) {
            double weight = link.edge ? edgeRatio : 1;
            pulls.computeIfAbsent(link.from, key -> new ArrayList<>()).add(Map.entry(place.apply(link.to), weight));
            pulls.computeIfAbsent(link.to, key -> new ArrayList<>()).add(Map.entry(place.apply(link.from), weight));
        }
        pulls.keySet().removeIf(knot -> isCorner(knot, bays));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            pulls.forEach((knot, neighbours) -> {
                double[] sum = new double[3];
                double weight = 0;
                for (Map.Entry<double[], Double> neighbour : neighbours) {
                    sum = Geometry.combine(1, sum, neighbour.getValue(), neighbour.getKey());
                    weight += neighbour.getValue();
                }
                System.arraycopy(Geometry.combine(1 / weight, sum, 0, sum), 0, place.apply(knot), 0, 3);
            });
        }
        return places;
    }
}
