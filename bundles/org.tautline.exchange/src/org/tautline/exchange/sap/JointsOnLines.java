package org.tautline.exchange.sap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;

/** Finds the joints that lie on a line, searching along the axis on which the fewest are within its extent. */
final class JointsOnLines {
    private final double tolerance;
    private final List<NavigableMap<Double, Integer>> firstAt = new ArrayList<>();
    private final List<List<Node>> sorted = new ArrayList<>();

    JointsOnLines(List<Node> joints, double tolerance) {
        this.tolerance = tolerance;
        for (Vector3 axis : List.of(Vector3.X, Vector3.Y, Vector3.Z)) {
            List<Node> order = joints.stream()
                    .sorted(Comparator.comparingDouble(joint -> position(joint).dot(axis)))
                    .toList();
            NavigableMap<Double, Integer> first = new TreeMap<>(Map.of(Double.POSITIVE_INFINITY, order.size()));
            IntStream.range(0, order.size())
                    .forEach(i -> first.putIfAbsent(position(order.get(i)).dot(axis), i));
            sorted.add(order);
            firstAt.add(first);
        }
    }

    static Vector3 position(Node node) {
        return new Vector3(node.getX(), node.getY(), node.getZ());
    }

    /** The joints between two others, by their fraction of the way. Of several at one place it has the first. */
    NavigableMap<Double, Node> between(Node start, Node end) {
        Vector3 from = position(start);
        Vector3 chord = position(end).minus(from);
        List<Node> fewest = sorted.get(0);
        for (int axis = 0; axis < 3; axis++) {
            double low = from.get(axis) + Math.min(0, chord.get(axis)) - tolerance;
            double high = from.get(axis) + Math.max(0, chord.get(axis)) + tolerance;
            List<Node> within = sorted.get(axis)
                    .subList(
                            firstAt.get(axis).ceilingEntry(low).getValue(),
                            firstAt.get(axis).higherEntry(high).getValue());
            fewest = within.size() < fewest.size() ? within : fewest;
        }
        NavigableMap<Double, Node> found = new TreeMap<>();
        double margin = tolerance / chord.length();
        for (Node joint : fewest) {
            Vector3 offset = position(joint).minus(from);
            double at = offset.dot(chord) / chord.dot(chord);
            if (at > margin
                    && at < 1 - margin
                    && offset.minus(chord.times(at)).length() <= tolerance
                    && found.subMap(at - margin, at + margin).isEmpty()) {
                found.put(at, joint);
            }
        }
        return found;
    }
}
