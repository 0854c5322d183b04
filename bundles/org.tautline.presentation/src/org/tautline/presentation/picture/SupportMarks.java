package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.symbol.SupportSymbol;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Drawing.DrawnSupport;
import org.tautline.solver.results.State;

/** The supports in a picture. Where they stand close together they are drawn smaller, so that all show. */
final class SupportMarks {
    /**
     * The shares of the editor's size that are tried in turn. Even the first leaves room for reactions and diagrams.
     */
    private static final double[] SIZES = {0.75, 0.5, 0.35};

    /** The size of more than a few supports that touch at all those sizes: they only mark their nodes. */
    private static final double TINY = 0.2;

    private static final int FEW = 50;

    private final Drawing drawing;
    private final Viewport viewport;
    private final Map<Integer, Pixel> places = new LinkedHashMap<>();
    private final Map<Integer, SupportSymbol> symbols = new HashMap<>();
    private final double size;

    /**
     * @param supports those to draw, by their node
     * @param positions where each node stands in the picture
     */
    SupportMarks(
            Drawing drawing,
            Viewport viewport,
            Map<Integer, List<DrawnSupport>> supports,
            IntFunction<Vector3> positions) {
        this.drawing = drawing;
        this.viewport = viewport;
        supports.forEach((node, atNode) -> {
            places.put(node, viewport.pixel(positions.apply(node)));
            symbols.put(node, symbol(node, atNode));
        });
        size = Arrays.stream(SIZES)
                .filter(this::leavesRoom)
                .findFirst()
                .orElse(places.size() <= FEW ? SIZES[SIZES.length - 1] : TINY);
    }

    /** Where each node's support stands: with the node, unless that has lifted off and left it behind. */
    static IntFunction<Vector3> seats(Drawing drawing, List<Integer> lifted, IntFunction<Vector3> positions) {
        Map<Integer, List<DrawnSupport>> all = all(drawing);
        Map<Integer, Vector3> left = new HashMap<>();
        for (int node : lifted) {
            double[] place = new double[3];
            Arrays.setAll(
                    place,
                    axis -> all.getOrDefault(node, List.of()).stream()
                                    .anyMatch(support -> support.oneWay().contains(name(axis)))
                            ? drawing.position(node).get(axis)
                            : positions.apply(node).get(axis));
            left.put(node, Vector3.of(place, 0));
        }
        return node -> left.getOrDefault(node, positions.apply(node));
    }

    /** Every support of the model, by its node. */
    static Map<Integer, List<DrawnSupport>> all(Drawing drawing) {
        return drawing.supports().stream()
                .collect(Collectors.groupingBy(DrawnSupport::node, TreeMap::new, Collectors.toList()));
    }

    /** The supports that are in place in a state, by their node. */
    static Map<Integer, List<DrawnSupport>> inPlace(Drawing drawing, State state) {
        Map<Integer, List<DrawnSupport>> all = all(drawing);
        Map<Integer, List<DrawnSupport>> inPlace = new TreeMap<>();
        for (State.Reaction reaction : state.reactions()) {
            inPlace.put(reaction.node(), inPlace(all.getOrDefault(reaction.node(), List.of()), reaction));
        }
        return inPlace;
    }

    /**
     * Stages may add and release the supports of one node, and a state does not list those in place. A support is taken
     * to be absent if it holds freedoms that no other does and none of these has a reaction.
     */
    private static List<DrawnSupport> inPlace(List<DrawnSupport> supports, State.Reaction reaction) {
        List<DrawnSupport> acting = new ArrayList<>();
        for (DrawnSupport support : supports) {
            int[] own = IntStream.range(0, 6)
                    .filter(freedom -> supports.stream().allMatch(other -> holds(other, freedom) == (other == support)))
                    .toArray();
            if (own.length == 0 || IntStream.of(own).anyMatch(freedom -> reaction.get(freedom) != 0)) {
                acting.add(support);
            }
        }
        return acting.isEmpty() ? supports : acting;
    }

    private static boolean holds(DrawnSupport support, int freedom) {
        return support.fixed().contains(name(freedom))
                || support.sprung().contains(name(freedom))
                || support.oneWay().contains(name(freedom));
    }

    private static String name(int freedom) {
        return State.Movement.NAMES.get(freedom);
    }

    private SupportSymbol symbol(int node, List<DrawnSupport> supports) {
        IntPredicate oneWay =
                freedom -> supports.stream().anyMatch(one -> one.oneWay().contains(name(freedom)));
        IntPredicate fixed = freedom -> supports.stream()
                .anyMatch(one -> one.fixed().contains(name(freedom))
                        || holds(one, freedom) && !one.sprung().contains(name(freedom)));
        IntPredicate sprung =
                freedom -> supports.stream().anyMatch(one -> one.sprung().contains(name(freedom)));
        boolean rightward = !fixed.test(2)
                && drawing.supports().size() <= SupportSymbol.MOST_TURNED
                && SupportSymbol.membersLieLeft(viewport, drawing.position(node), neighbours(node));
        return new SupportSymbol(fixed, sprung, oneWay, drawing.plane(), rightward);
    }

    private Stream<Vector3> neighbours(int node) {
        return drawing.members().stream()
                .filter(member -> member.nodes().contains(node))
                .flatMap(member -> member.nodes().stream())
                .map(drawing::position);
    }

    /** Whether at a size no more than one symbol in four touches another. Those behind each other count as one. */
    private boolean leavesRoom(double tried) {
        double room = SupportSymbol.WIDTH * tried;
        List<Pixel> shown = places.values().stream()
                .filter(at -> viewport.shows(at, 0))
                .map(at -> new Pixel(Math.round(at.x()), Math.round(at.y())))
                .distinct()
                .sorted(Comparator.comparingDouble(Pixel::x))
                .toList();
        long touching = IntStream.range(0, shown.size())
                .filter(i -> touches(shown, i, -1, room) || touches(shown, i, 1, room))
                .count();
        return 4 * touching <= shown.size();
    }

    /** Whether a place has another within a distance, to its left (-1) or its right (1). They are in the order of x. */
    private static boolean touches(List<Pixel> places, int index, int side, double distance) {
        for (int other = index + side; other >= 0 && other < places.size(); other += side) {
            Pixel apart = places.get(other).minus(places.get(index));
            if (Math.abs(apart.x()) >= distance) {
                return false;
            }
            if (Math.abs(apart.y()) < distance) {
                return true;
            }
        }
        return false;
    }

    /** The share of their full size at which the symbols of this picture are drawn. */
    double size() {
        return size;
    }

    /** How many pixels the support of a node reaches from it in a direction. */
    double reach(int node, Pixel direction) {
        Pixel ground = symbols.get(node).groundward(viewport);
        boolean towardsGround = ground.x() * direction.x() + ground.y() * direction.y() > 0.5;
        return towardsGround ? size * symbols.get(node).depth(viewport) + 1 : 0;
    }

    void draw(Symbols picture, IntFunction<Scene.Tag> tags) {
        places.forEach((node, at) -> {
            if (viewport.shows(at, SupportSymbol.WIDTH)) {
                picture.pen().tag(tags.apply(node));
                symbols.get(node)
                        .draw(picture.scaled(at, size), at, picture.theme().support());
            }
        });
    }
}
