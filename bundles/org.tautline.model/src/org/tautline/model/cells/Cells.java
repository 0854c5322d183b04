package org.tautline.model.cells;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.model.AreaLoad;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.meta.Geometry;

/**
 * The cells of an area load: the bounded faces of the plane graph that its members make, seen along the load.
 *
 * @param loaded the cells that are no openings
 * @param openings how many are
 * @param idle the members that are a side of no cell
 * @param overlapping two members that lie over each other, if there are any; there are no cells then
 */
public record Cells(List<Cell> loaded, int openings, List<Member> idle, List<Member> overlapping) {
    private static final Cells NONE = new Cells(List.of(), 0, List.of(), List.of());

    /** Whether the load has a direction, and members whose nodes are all there. */
    public static boolean canBeFound(AreaLoad load) {
        double size = Math.abs(load.getPx()) + Math.abs(load.getPy()) + Math.abs(load.getPz());
        return size > 0
                && Double.isFinite(size)
                && !load.getMembers().isEmpty()
                && load.getMembers().stream()
                        .allMatch(member -> member.getNodes().size() >= 2
                                && member.getNodes().stream().noneMatch(Node::eIsProxy)
                                && Double.isFinite(Geometry.drawnLength(member)));
    }

    /** Finds them in the model as it is drawn. A load whose cells cannot be found has none. */
    public static Cells of(AreaLoad load) {
        if (!canBeFound(load)) {
            return NONE;
        }
        List<Member> members = load.getMembers().stream().distinct().toList();
        Plan plan = new Plan(members, new double[] {load.getPx(), load.getPy(), load.getPz()});
        if (!plan.overlapping().isEmpty()) {
            return new Cells(List.of(), 0, List.of(), plan.overlapping());
        }
        List<List<Edge>> loops = loops(enclosing(plan.edges(), plan.vertexCount()), plan.vertexCount());
        Set<Member> sides = new HashSet<>();
        loops.forEach(loop -> loop.forEach(edge -> sides.add(edge.side().member())));
        Set<Member> aroundOpenings = new HashSet<>(load.getOpenings());
        List<List<List<Edge>>> faces = faces(loops);
        List<Cell> loaded = faces.stream()
                .filter(face -> !face.get(0).stream()
                        .allMatch(edge -> aroundOpenings.contains(edge.side().member())))
                .map(Cell::new)
                .toList();
        List<Member> idle =
                members.stream().filter(member -> !sides.contains(member)).toList();
        return new Cells(loaded, faces.size() - loaded.size(), idle, List.of());
    }

    /** The edges without those that have the same face on both sides. */
    private static List<Edge> enclosing(List<Edge> edges, int vertexCount) {
        int[] next = successors(bothWays(edges), vertexCount);
        int[] face = new int[next.length];
        for (int first = 0; first < next.length; first++) {
            for (int edge = first; face[edge] == 0; edge = next[edge]) {
                face[edge] = first + 1;
            }
        }
        return IntStream.range(0, edges.size())
                .filter(edge -> face[2 * edge] != face[2 * edge + 1])
                .mapToObj(edges::get)
                .toList();
    }

    private static List<Edge> bothWays(List<Edge> edges) {
        return edges.stream().flatMap(edge -> Stream.of(edge, edge.reversed())).toList();
    }

    /** For each edge, the one that turns furthest left at its head. An edge and its reverse differ in the last bit. */
    private static int[] successors(List<Edge> edges, int vertexCount) {
        List<List<Integer>> leaving = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(vertexCount)
                .toList();
        double[] angles = new double[edges.size()];
        for (int edge = 0; edge < angles.length; edge++) {
            Point chord = edges.get(edge).chord();
            angles[edge] = Math.atan2(chord.y(), chord.x());
            leaving.get(edges.get(edge).tail()).add(edge);
        }
        int[] next = new int[angles.length];
        for (List<Integer> fan : leaving) {
            fan.sort(Comparator.comparingDouble(edge -> angles[edge]));
            for (int index = 0; index < fan.size(); index++) {
                next[fan.get((index + 1) % fan.size()) ^ 1] = fan.get(index);
            }
        }
        return next;
    }

    private static List<List<Edge>> loops(List<Edge> undirected, int vertexCount) {
        List<Edge> edges = bothWays(undirected);
        int[] next = successors(edges, vertexCount);
        BitSet passed = new BitSet();
        List<List<Edge>> loops = new ArrayList<>();
        for (int first = 0; first < next.length; first = passed.nextClearBit(first)) {
            List<Edge> loop = new ArrayList<>();
            for (int edge = first; !passed.get(edge); edge = next[edge]) {
                passed.set(edge);
                loop.add(edges.get(edge));
            }
            loops.add(loop);
        }
        return loops;
    }

    /** Each anticlockwise loop, followed by the outlines of the islands in it. */
    private static List<List<List<Edge>>> faces(List<List<Edge>> loops) {
        List<List<List<Edge>>> faces = new ArrayList<>();
        loops.stream().filter(loop -> Edge.area(loop) > 0).forEach(loop -> faces.add(new ArrayList<>(List.of(loop))));
        for (List<Edge> outline : loops) {
            if (Edge.area(outline) < 0) {
                faces.stream()
                        .filter(face -> surrounds(face.get(0), outline.get(0)))
                        .min(Comparator.comparingDouble(face -> Edge.area(face.get(0))))
                        .ifPresent(face -> face.add(outline));
            }
        }
        return faces;
    }

    /** Whether the start of an edge lies inside a loop, and is none of its corners. */
    private static boolean surrounds(List<Edge> loop, Edge inner) {
        Point point = inner.start();
        boolean inside = false;
        for (Edge edge : loop) {
            if (edge.tail() == inner.tail()) {
                return false;
            }
            boolean rises = edge.end().y() > point.y();
            if (rises != edge.start().y() > point.y() && rises == edge.chord().cross(point.minus(edge.start())) > 0) {
                inside = !inside;
            }
        }
        return inside;
    }
}
