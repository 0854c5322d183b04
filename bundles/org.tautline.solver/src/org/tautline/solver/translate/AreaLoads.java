package org.tautline.solver.translate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Action;
import org.tautline.model.AreaLoad;
import org.tautline.model.Beam;
import org.tautline.model.cells.Cell;
import org.tautline.model.cells.Cells;
import org.tautline.model.cells.Share;
import org.tautline.model.cells.Side;
import org.tautline.model.meta.Geometry;

/**
 * Turns an area load into line loads on the beams around its cells, which bend under them, and into forces on the nodes
 * of the other members, by the lever rule.
 */
final class AreaLoads {
    private final Translation translation;
    private final Vector3 pressure;
    private final Map<Integer, Double> nodeAreas = new TreeMap<>();
    private final Map<Integer, MemberLoads> beamLoads = new TreeMap<>();

    private AreaLoads(Translation translation, Vector3 pressure) {
        this.translation = translation;
        this.pressure = pressure;
    }

    static void add(Translation translation, AreaLoad load, double factor, List<Action> actions) {
        Vector3 pressure = new Vector3(load.getPx(), load.getPy(), load.getPz()).times(factor);
        AreaLoads sums = new AreaLoads(translation, pressure);
        for (Cell cell : Cells.of(load).loaded()) {
            double scale = load.isProjected() ? 1 : cell.surfaceArea() / cell.projectedArea();
            cell.shares().forEach(share -> sums.add(share, scale));
        }
        sums.nodeAreas.forEach(
                (node, area) -> actions.add(new Action.OnNode(node, pressure.times(area), Vector3.ZERO)));
        sums.beamLoads.forEach((beam, loads) -> actions.add(new Action.OnMember(beam, loads)));
    }

    private void add(Share share, double scale) {
        Side side = share.side();
        double from = side.at(share.from());
        double to = side.at(share.to());
        if (!(side.member() instanceof Beam) || from == to && (from == 0 || from == 1)) {
            double onSecond = share.nearStart() * side.at(share.third(1)) + share.nearEnd() * side.at(share.third(2));
            nodeAreas.merge(translation.indexOf(side.first()), scale * (share.area() - onSecond), Double::sum);
            nodeAreas.merge(translation.indexOf(side.second()), scale * onSecond, Double::sum);
            return;
        }
        MemberLoads loads;
        if (from == to) {
            loads = MemberLoads.of(new MemberLoads.Point(from, pressure.times(scale * share.area())));
        } else {
            double perArea = 2 * scale / (Math.abs(to - from) * Geometry.drawnLength(side.member()));
            Vector3 start = pressure.times(perArea * share.nearStart());
            Vector3 end = pressure.times(perArea * share.nearEnd());
            loads = MemberLoads.of(
                    from < to
                            ? new MemberLoads.Partial(from, to, start, end)
                            : new MemberLoads.Partial(to, from, end, start));
        }
        beamLoads.merge(translation.indexOf(side.member()), loads, (sum, more) -> sum.plus(1, more));
    }
}
