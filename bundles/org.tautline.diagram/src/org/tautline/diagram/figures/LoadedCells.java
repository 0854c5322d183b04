package org.tautline.diagram.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.mechanics.Vector3;
import org.tautline.model.AreaLoad;
import org.tautline.model.Member;
import org.tautline.model.cells.Cell;
import org.tautline.model.cells.Cells;
import org.tautline.model.cells.Side;
import org.tautline.presentation.scene.Pen;
import org.tautline.presentation.view.Viewport;

/** The cells of an area load, which are found again only when its members or their nodes have changed. */
final class LoadedCells {
    private static final double TINT = 0.13;

    private final AreaLoad load;
    private List<Object> foundFor = List.of();
    private List<List<Vector3>> outlines = List.of();

    LoadedCells(AreaLoad load) {
        this.load = load;
    }

    /** The corners of each cell. The outline of an island is joined to that of its cell, there and back. */
    List<List<Vector3>> outlines() {
        List<Object> now =
                new ArrayList<>(List.of(load.getPx(), load.getPy(), load.getPz(), List.copyOf(load.getOpenings())));
        for (Member member : load.getMembers()) {
            now.add(member);
            now.addAll(Coordinates.of(member.getNodes()));
        }
        if (!now.equals(foundFor)) {
            foundFor = now;
            outlines =
                    Cells.of(load).loaded().stream().map(LoadedCells::corners).toList();
        }
        return outlines;
    }

    private static List<Vector3> corners(Cell cell) {
        List<Vector3> corners = new ArrayList<>();
        for (List<Side> sides : cell.outlines()) {
            sides.forEach(side -> corners.add(Vector3.of(side.position(0), 0)));
            corners.add(Vector3.of(sides.get(0).position(0), 0));
            corners.add(corners.get(0));
        }
        return corners;
    }

    /** The middle of the middle cell, or of the first member if there is none: where its arrow stands. */
    Optional<Vector3> middle() {
        List<List<Vector3>> cells = outlines();
        List<Vector3> corners = cells.isEmpty()
                ? load.getMembers().stream()
                        .limit(1)
                        .flatMap(member -> Coordinates.of(member.getNodes()).stream())
                        .toList()
                : cells.get(cells.size() / 2).stream().distinct().toList();
        return corners.stream().reduce(Vector3::plus).map(sum -> sum.times(1.0 / corners.size()));
    }

    /** Tints the cells as they were last found. */
    void draw(Pen pen, Viewport viewport, int colour) {
        outlines.forEach(outline -> pen.wash(colour, TINT, viewport.pixels(outline)));
    }
}
