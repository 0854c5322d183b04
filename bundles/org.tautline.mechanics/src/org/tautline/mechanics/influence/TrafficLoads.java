package org.tautline.mechanics.influence;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.erection.Standing;
import org.tautline.mechanics.structure.Action;

/** Turns one position of the traffic into the loads of a stage, to be solved in full. */
final class TrafficLoads {
    private static final Vector3 DOWN = new Vector3(0, 0, -1);
    /** A cable that takes no partial line load gets it as point loads, about this many over its whole length. */
    private static final int POINTS = 40;
    /** A shorter share of a member is round-off. */
    private static final double SLIVER = 1e-9;

    private final Mesh mesh;
    private final Traffic.Leg leg;
    private final double start;
    private final double length;
    private final List<Action> actions;

    private TrafficLoads(Standing standing, Traffic.Leg leg, double start, List<Action> actions) {
        mesh = standing.dofs().mesh;
        this.leg = leg;
        this.start = start;
        this.actions = actions;
        length = standing.loading().lengths()[mesh.firstElement(leg.member())] * mesh.elementCount(leg.member());
    }

    static List<Action> of(
            Standing standing, Traffic traffic, Placement placement, List<InfluenceLine.Stretch> covered) {
        List<Action> actions = new ArrayList<>();
        double reached = 0;
        for (Traffic.Leg leg : traffic.lane()) {
            TrafficLoads loads = new TrafficLoads(standing, leg, reached, actions);
            reached += loads.length;
            for (Traffic.Axle axle : traffic.axles()) {
                double distance = placement.of(axle);
                if (placement.heading() != 0 && distance >= loads.start && distance < reached) {
                    loads.addPoint(loads.fraction(distance), axle.weight());
                }
            }
            covered.forEach(stretch -> loads.addLine(stretch, traffic.laneLoad()));
        }
        return actions;
    }

    private double fraction(double distance) {
        double share = (distance - start) / length;
        share = share < SLIVER ? 0 : share > 1 - SLIVER ? 1 : share;
        return leg.reversed() ? 1 - share : share;
    }

    private void addPoint(double at, double weight) {
        if (leg.carries() == Traffic.Carries.NOTHING) {
            int[] nodes = mesh.structure.members().get(leg.member()).nodes();
            actions.add(new Action.OnNode(nodes[0], DOWN.times(weight * (1 - at)), Vector3.ZERO));
            actions.add(new Action.OnNode(nodes[1], DOWN.times(weight * at), Vector3.ZERO));
        } else {
            actions.add(
                    new Action.OnMember(leg.member(), MemberLoads.of(new MemberLoads.Point(at, DOWN.times(weight)))));
        }
    }

    private void addLine(InfluenceLine.Stretch stretch, double intensity) {
        double from = Math.min(fraction(stretch.from()), fraction(stretch.to()));
        double to = Math.max(fraction(stretch.from()), fraction(stretch.to()));
        Vector3 load = DOWN.times(intensity);
        if (to == from) {
            return;
        }
        if (from == 0 && to == 1 && leg.carries() != Traffic.Carries.NOTHING) {
            actions.add(new Action.OnMember(leg.member(), MemberLoads.ofUniform(load)));
        } else if (leg.carries() == Traffic.Carries.POINT_AND_PARTIAL_LOADS) {
            actions.add(
                    new Action.OnMember(leg.member(), MemberLoads.of(new MemberLoads.Partial(from, to, load, load))));
        } else {
            int count = leg.carries() == Traffic.Carries.NOTHING ? 1 : (int) Math.ceil(POINTS * (to - from));
            for (int point = 0; point < count; point++) {
                addPoint(from + (to - from) * (point + 0.5) / count, intensity * length * (to - from) / count);
            }
        }
    }
}
