package org.tautline.exchange.tables;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.Node;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Checks that each row of nodes gives a whole Cartesian place, and adds that of its reference node where it has one. */
final class NodePlaces {
    private static final Set<String> CARTESIAN = Set.of("", "0", "cartesian", "global", "xyz", "kartesisch");

    private final Map<Node, RowReader> relative = new LinkedHashMap<>();

    Node place(Node node, RowReader row) throws UnreadableFileException {
        if (!CARTESIAN.contains(TextDecoder.key(row.text("system")))) {
            throw row.error(
                    "system",
                    "Only global Cartesian coordinates are read, not " + Names.quote(row.text("system")) + ".");
        }
        for (String axis : List.of("x", "y", "z")) {
            if (row.isGap(axis)) {
                throw row.error(
                        axis, "The cell " + row.address(axis) + " is empty. Write the coordinate, even if it is 0.");
            }
        }
        if (row.has("reference")) {
            relative.put(node, row);
        }
        row.text("reference");
        return node;
    }

    /** Call this once all nodes are there, since a reference node may come later or be relative itself. */
    void resolve() throws UnreadableFileException {
        for (Node start : List.copyOf(relative.keySet())) {
            Deque<Node> chain = new ArrayDeque<>();
            Set<Node> seen = new HashSet<>();
            Node base = start;
            for (RowReader row = relative.get(base); row != null; row = relative.get(base)) {
                if (!seen.add(base)) {
                    throw row.error("reference", "The reference nodes lead back to this node.");
                }
                chain.push(base);
                base = (Node) row.reference(Literals.NODE, "reference", row.text("reference"));
            }
            for (Node node : chain) {
                node.setX(Numbers.tidy(node.getX() + base.getX()));
                node.setY(Numbers.tidy(node.getY() + base.getY()));
                node.setZ(Numbers.tidy(node.getZ() + base.getZ()));
                relative.remove(node);
                base = node;
            }
        }
    }
}
