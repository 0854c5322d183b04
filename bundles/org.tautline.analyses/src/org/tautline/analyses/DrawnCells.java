package org.tautline.analyses;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Analysis;
import org.tautline.model.Apply;
import org.tautline.model.AreaLoad;
import org.tautline.model.FormFinding;
import org.tautline.model.LoadCase;
import org.tautline.model.Structure;
import org.tautline.model.cells.Cell;
import org.tautline.model.cells.Cells;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.StartChain;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.State;
import org.tautline.solver.translate.Translation;

/**
 * The cells of an area load, to hold against a form. The load acts on their area as drawn, and that of a rough drawing
 * may be far from the form's.
 *
 * @param along the unit vector of a projected load; zero if it is per area of the surface
 */
record DrawnCells(String name, Vector3 along, List<List<Corner>> outlines) {
    /** A difference of area below this share is within what is known of a load. */
    private static final double CLOSE = 0.02;

    /** A point at a fraction of the way between two nodes. */
    record Corner(int from, int to, double at) {}

    /** Those of the area loads that a form finding applies, or an analysis that goes on from it. */
    static List<DrawnCells> loadedIn(FormFinding form, Translation translation) {
        Set<LoadCase> applied = new LinkedHashSet<>();
        for (Analysis analysis : ((Structure) form.eContainer()).getAnalyses()) {
            if (analysis == form || StartChain.before(analysis).stream().anyMatch(link -> link.analysis() == form)) {
                analysis.eAllContents().forEachRemaining(part -> {
                    if (part instanceof Apply apply) {
                        applied.add(apply.getLoadCase());
                    }
                });
            }
        }
        return applied.stream()
                .flatMap(loadCase -> loadCase.getLoads().stream())
                .filter(AreaLoad.class::isInstance)
                .map(load -> of((AreaLoad) load, translation))
                .toList();
    }

    private static DrawnCells of(AreaLoad load, Translation translation) {
        List<List<Corner>> outlines = new ArrayList<>();
        for (Cell cell : Cells.of(load).loaded()) {
            cell.outlines()
                    .forEach(sides -> outlines.add(sides.stream()
                            .map(side -> new Corner(
                                    translation.indexOf(side.first()), translation.indexOf(side.second()), side.from()))
                            .toList()));
        }
        Vector3 along = new Vector3(load.getPx(), load.getPy(), load.getPz()).unit();
        return new DrawnCells(Names.describe(load), load.isProjected() ? along : Vector3.ZERO, outlines);
    }

    Optional<Remark> warning(Drawing drawing, State form) {
        double drawn = area(drawing::position);
        double found =
                area(node -> drawing.position(node).plus(form.nodes().get(node).displacement()));
        return Math.abs(found - drawn) <= CLOSE * drawn
                ? Optional.empty()
                : Optional.of(Remark.of(name + " acts on its cells as they are drawn, but in this form their area is "
                        + Figures.percent(found / drawn) + " of that. Adopt the form into the model and solve again."));
    }

    private double area(IntFunction<Vector3> position) {
        double sum = 0;
        for (List<Corner> outline : outlines) {
            List<Vector3> points = outline.stream()
                    .map(corner -> position.apply(corner.from())
                            .times(1 - corner.at())
                            .plus(position.apply(corner.to()).times(corner.at())))
                    .toList();
            Vector3 origin = points.get(0);
            Vector3 twice = Vector3.ZERO;
            for (int index = 2; index < points.size(); index++) {
                twice = twice.plus(points.get(index - 1)
                        .minus(origin)
                        .cross(points.get(index).minus(origin)));
            }
            sum += along.isZero() ? twice.length() : twice.dot(along);
        }
        return Math.abs(sum) / 2;
    }
}
