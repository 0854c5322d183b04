package org.tautline.model.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.meta.Geometry;

/** Members as they are seen along a direction, cut where they meet, so that edges touch only at their ends. */
final class Plan {
    /** Points are the same if they are closer than this share of an edge's length, as typed coordinates are. */
    private static final double SAME_POINT = 1e-6;

    /** Members that cross are in one layer if they miss by less than this share of the shorter, as in a warped bay. */
    private static final double SAME_LAYER = 0.1;

    private final double[] along;
    private final double[] right;
    private final double[] up;
    private final double[] origin;
    private final List<Point> vertices = new ArrayList<>();
    private final Map<Node, Integer> vertexOf = new HashMap<>();
    private final List<Edge> whole = new ArrayList<>();

    /** For the edges that are cut: the vertex at each fraction. */
    private final Map<Integer, NavigableMap<Double, Integer>> cuts = new HashMap<>();

    /** Vertices that turn out to be the same point, each with one of a lower number. */
    private final Map<Integer, Integer> merged = new HashMap<>();

    private final List<Member> overlapping = new ArrayList<>();

    Plan(List<Member> members, double[] direction) {
        along = Geometry.unit(direction);
        right = Geometry.unit(cross(Math.abs(along[1]) < 0.9 ? new double[] {0, 1, 0} : new double[] {0, 0, 1}, along));
        up = cross(along, right);
        Node first = members.get(0).getNodes().get(0);
        origin = new double[] {first.getX(), first.getY(), first.getZ()};
        for (Member member : members) {
            List<Node> nodes = member.getNodes();
            for (int index = 1; index < nodes.size(); index++) {
                add(new Side(member, nodes.get(index - 1), nodes.get(index), 0, 1));
            }
        }
        findMeetings();
    }

    static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private void add(Side side) {
        int tail = vertexOf.computeIfAbsent(side.first(), node -> vertex(project(side.position(0))));
        int head = vertexOf.computeIfAbsent(side.second(), node -> vertex(project(side.position(1))));
        Edge edge = new Edge(side, tail, head, vertices.get(tail), vertices.get(head));
        if (edge.chord().length() > SAME_POINT * Geometry.distance(side.first(), side.second())) {
            whole.add(edge);
        }
    }

    private Point project(double[] position) {
        double[] offset = Geometry.combine(1, position, -1, origin);
        return new Point(Geometry.dot(offset, right), Geometry.dot(offset, up));
    }

    private int vertex(Point point) {
        vertices.add(point);
        return vertices.size() - 1;
    }

    /** Sweeps a line across the plan, and compares each edge with those that the line also passes through. */
    private void findMeetings() {
        double[][] boxes = whole.stream().map(Plan::box).toArray(double[][]::new);
        int[] order = IntStream.range(0, boxes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> boxes[edge][0]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int first = 0; first < order.length && overlapping.isEmpty(); first++) {
            double[] box = boxes[order[first]];
            for (int second = first + 1; second < order.length && boxes[order[second]][0] <= box[1]; second++) {
                double[] other = boxes[order[second]];
                if (other[2] <= box[3] && box[2] <= other[3]) {
                    meet(order[first], order[second]);
                }
            }
        }
    }

    private static double[] box(Edge edge) {
        double margin = SAME_POINT * edge.chord().length();
        return new double[] {
            Math.min(edge.start().x(), edge.end().x()) - margin,
                    Math.max(edge.start().x(), edge.end().x()) + margin,
            Math.min(edge.start().y(), edge.end().y()) - margin,
                    Math.max(edge.start().y(), edge.end().y()) + margin
        };
    }

    private void meet(int first, int second) {
        Edge one = whole.get(first);
        Edge other = whole.get(second);
        Point offset = other.start().minus(one.start());
        double turn = one.chord().cross(other.chord());
        double length = one.chord().length();
        if (Math.abs(turn) <= SAME_POINT * length * other.chord().length()) {
            boolean inLine = Math.abs(offset.cross(one.chord())) <= SAME_POINT * length * length;
            if (inLine && Math.abs(one.nearest(other.start()) - one.nearest(other.end())) > SAME_POINT) {
                overlap(one, other);
            }
        } else if (one.tail() != other.tail()
                && one.tail() != other.head()
                && one.head() != other.tail()
                && one.head() != other.head()) {
            cross(first, offset.cross(other.chord()) / turn, second, offset.cross(one.chord()) / turn);
        }
    }

    private void cross(int first, double onFirst, int second, double onSecond) {
        if (Math.max(Math.abs(onFirst - 0.5), Math.abs(onSecond - 0.5)) > 0.5 + SAME_POINT) {
            return;
        }
        Side one = whole.get(first).side();
        Side other = whole.get(second).side();
        double gap = Geometry.dot(along, Geometry.combine(1, one.position(onFirst), -1, other.position(onSecond)));
        double shorter = Math.min(
                Geometry.distance(one.first(), one.second()), Geometry.distance(other.first(), other.second()));
        if (Math.abs(gap) > SAME_LAYER * shorter) {
            overlap(whole.get(first), whole.get(second));
            return;
        }
        int vertex = root(vertexAt(first, onFirst));
        int same = root(vertexAt(second, onSecond));
        if (vertex != same) {
            merged.put(Math.max(vertex, same), Math.min(vertex, same));
        }
    }

    private int vertexAt(int edge, double at) {
        NavigableMap<Double, Integer> known = cuts.computeIfAbsent(
                edge,
                key -> new TreeMap<>(
                        Map.of(0.0, whole.get(edge).tail(), 1.0, whole.get(edge).head())));
        Map.Entry<Double, Integer> near = known.ceilingEntry(at - 2 * SAME_POINT);
        if (near != null && near.getKey() <= at + 2 * SAME_POINT) {
            return near.getValue();
        }
        int vertex = vertex(whole.get(edge).at(at));
        known.put(at, vertex);
        return vertex;
    }

    private int root(int vertex) {
        int root = vertex;
        while (merged.containsKey(root)) {
            root = merged.get(root);
        }
        return root;
    }

    private void overlap(Edge one, Edge other) {
        if (overlapping.isEmpty()) {
            overlapping.addAll(List.of(one.side().member(), other.side().member()));
        }
    }

    /** The first two members that were found to lie over each other; else none. */
    List<Member> overlapping() {
        return overlapping;
    }

    int vertexCount() {
        return vertices.size();
    }

    /** Each edge once, in the direction of its member. */
    List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (int index = 0; index < whole.size(); index++) {
            Edge edge = whole.get(index);
            NavigableMap<Double, Integer> stops = cuts.get(index);
            if (stops == null) {
                edges.add(piece(edge.side(), 0, edge.tail(), 1, edge.head()));
                continue;
            }
            Map.Entry<Double, Integer> before = stops.firstEntry();
            for (Map.Entry<Double, Integer> stop : stops.tailMap(0.0, false).entrySet()) {
                edges.add(piece(edge.side(), before.getKey(), before.getValue(), stop.getKey(), stop.getValue()));
                before = stop;
            }
        }
        edges.removeIf(edge -> edge.tail() == edge.head());
        return edges;
    }

    private Edge piece(Side side, double from, int tail, double to, int head) {
        return new Edge(
                new Side(side.member(), side.first(), side.second(), from, to),
                root(tail),
                root(head),
                vertices.get(root(tail)),
                vertices.get(root(head)));
    }
}
