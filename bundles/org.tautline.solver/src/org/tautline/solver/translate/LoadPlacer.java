package org.tautline.solver.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Action;
import org.tautline.model.LoadCase;
import org.tautline.model.meta.Names;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.DrawnLoads;

/** Places the actions of a load case on the structure as drawn, so that a figure shows what the solver was given. */
final class LoadPlacer {
    private final Drawing drawing;
    private final List<DrawnLoads.AtPoint> points = new ArrayList<>();
    private final List<DrawnLoads.AlongLine> lines = new ArrayList<>();
    private final List<DrawnLoads.Imposed> imposed = new ArrayList<>();

    private LoadPlacer(Drawing drawing) {
        this.drawing = drawing;
    }

    static DrawnLoads of(LoadCase loadCase, Translation translation) {
        List<Action> actions = new ArrayList<>();
        Loads.add(translation, loadCase, 1, actions);
        LoadPlacer placer = new LoadPlacer(translation.drawing());
        // Loads at one place are summed, or their arrows would hide each other and the label give only one.
        Map<Integer, Action.OnNode> onNodes = new TreeMap<>();
        Map<Integer, MemberLoads> onMembers = new TreeMap<>();
        for (Action action : actions) {
            if (action instanceof Action.OnNode load) {
                onNodes.merge(
                        load.node(),
                        load,
                        (one, other) -> new Action.OnNode(
                                one.node(),
                                one.force().plus(other.force()),
                                one.moment().plus(other.moment())));
            } else if (action instanceof Action.OnMember load) {
                onMembers.merge(load.member(), load.loads(), (one, other) -> one.plus(1, other));
            } else if (action instanceof Action.Settlement moved) {
                Vector3 at = placer.drawing.position(moved.node());
                placer.impose(
                        at, DrawnLoads.Kind.SETTLEMENT, moved.displacement().length());
                placer.impose(at, DrawnLoads.Kind.ROTATION, moved.rotation().length());
            } else if (action instanceof Action.LengthChange change) {
                placer.impose(placer.at(change.member(), 0.5), DrawnLoads.Kind.LENGTH_CHANGE, change.change());
            }
        }
        onNodes.forEach((node, load) ->
                placer.points.add(new DrawnLoads.AtPoint(placer.drawing.position(node), load.force(), load.moment())));
        onMembers.forEach(placer::onMember);
        return new DrawnLoads(Names.id(loadCase), placer.points, placer.lines, placer.imposed);
    }

    private void impose(Vector3 at, DrawnLoads.Kind kind, double size) {
        if (size != 0) {
            imposed.add(new DrawnLoads.Imposed(at, kind, size));
        }
    }

    private void onMember(int member, MemberLoads loads) {
        double[] nodes = fractions(member);
        for (int span = 0; span + 1 < nodes.length; span++) {
            Vector3 uniform = loads.uniform();
            for (MemberLoads.OnSpan load : loads.spans()) {
                uniform = load.span() == span ? uniform.plus(load.intensity()) : uniform;
            }
            SortedSet<Double> breaks = new TreeSet<>(List.of(nodes[span], nodes[span + 1]));
            loads.partials().forEach(load -> breaks.addAll(List.of(load.from(), load.to())));
            double from = nodes[span];
            for (double to : breaks) {
                if (to > from && to <= nodes[span + 1]) {
                    stretch(member, from, to, uniform, loads.partials());
                    from = to;
                }
            }
        }
        loads.points()
                .forEach(load -> points.add(new DrawnLoads.AtPoint(at(member, load.at()), load.force(), Vector3.ZERO)));
        impose(at(member, 0.5), DrawnLoads.Kind.TEMPERATURE, loads.temperature());
    }

    /** The sum of the line loads between two fractions, where none starts or stops. */
    private void stretch(int member, double from, double to, Vector3 uniform, List<MemberLoads.Partial> partials) {
        Vector3 start = uniform;
        Vector3 end = uniform;
        for (MemberLoads.Partial load : partials) {
            if (load.from() <= from && to <= load.to()) {
                start = start.plus(load.at(from));
                end = end.plus(load.at(to));
            }
        }
        if (!start.isZero() || !end.isZero()) {
            lines.add(new DrawnLoads.AlongLine(at(member, from), at(member, to), start, end));
        }
    }

    /** For each node of a member, its fraction of the drawn length. */
    private double[] fractions(int member) {
        List<Integer> nodes = drawing.members().get(member).nodes();
        double whole = drawing.drawnLength(member);
        double[] fractions = new double[nodes.size()];
        for (int i = 1; i < fractions.length - 1 && whole > 0; i++) {
            fractions[i] = fractions[i - 1]
                    + drawing.position(nodes.get(i))
                                    .minus(drawing.position(nodes.get(i - 1)))
                                    .length()
                            / whole;
        }
        fractions[fractions.length - 1] = 1;
        return fractions;
    }

    private Vector3 at(int member, double fraction) {
        List<Integer> nodes = drawing.members().get(member).nodes();
        double[] fractions = fractions(member);
        int span = 0;
        while (span + 2 < fractions.length && fractions[span + 1] <= fraction) {
            span++;
        }
        Vector3 start = drawing.position(nodes.get(span));
        double width = fractions[span + 1] - fractions[span];
        return start.plus(drawing.position(nodes.get(span + 1))
                .minus(start)
                .times(width == 0 ? 0 : (fraction - fractions[span]) / width));
    }
}
