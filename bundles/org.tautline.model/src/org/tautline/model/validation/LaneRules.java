package org.tautline.model.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.Bearing;
import org.tautline.model.Cable;
import org.tautline.model.Effect;
import org.tautline.model.ErnstCable;
import org.tautline.model.Influence;
import org.tautline.model.Member;
import org.tautline.model.MovingLoad;
import org.tautline.model.Node;
import org.tautline.model.ParabolicCable;
import org.tautline.model.RigidLink;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.loading.LaneRoute;
import org.tautline.model.loading.Precedents;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;

/** The rules on moving loads. */
final class LaneRules {
    private static final Set<Effect> OF_NODES = EnumSet.range(Effect.UX, Effect.MZ);
    private static final Set<Effect> REACTIONS = EnumSet.range(Effect.FX, Effect.MZ);
    private static final Set<Effect> OF_BEAMS = EnumSet.of(
            Effect.UX,
            Effect.UY,
            Effect.UZ,
            Effect.N,
            Effect.VY,
            Effect.VZ,
            Effect.T,
            Effect.MY,
            Effect.MZ,
            Effect.STRESS);

    private final ModelIndex index;

    LaneRules(ModelIndex index) {
        this.index = index;
    }

    static void lane(MovingLoad load, Report report) {
        String name = Names.describe(load);
        if (load.getAxles().isEmpty() && load.getLaneLoad() == 0) {
            report.error(
                    load,
                    Literals.MOVING_LOAD__LANE_LOAD,
                    name + " has no axle and no laneLoad, so nothing moves along its lane.");
        }
        List<Member> lane = load.getLane();
        if (lane.isEmpty()
                || !lane.stream()
                        .allMatch(member -> ModelIndex.exists(member)
                                && member.getNodes().size() > 1
                                && member.getNodes().stream().allMatch(ModelIndex::exists))) {
            return;
        }
        Set<Member> absent = Precedents.before(load).absent();
        for (Member member : lane) {
            String fault = absent.contains(member) ? "is not in place in the start state." : unfit(member);
            if (!fault.isEmpty()) {
                report.error(
                        load,
                        Literals.MOVING_LOAD__LANE,
                        name + " runs along " + Names.mention(member) + ", which " + fault);
                return;
            }
        }
        List<Boolean> reversals = LaneRoute.reversals(lane);
        int joined = reversals.size();
        if (joined < lane.size()) {
            Member last = lane.get(joined - 1);
            report.error(
                    load,
                    Literals.MOVING_LOAD__LANE,
                    name + " has a lane that is not continuous: " + Names.mention(last) + " ends at "
                            + Names.mention(LaneRoute.end(last, reversals.get(joined - 1))) + ", where "
                            + Names.mention(lane.get(joined))
                            + " does not begin. List the members in order, with none left out.");
        }
        lane.stream()
                .filter(member -> member instanceof Cable && !carriesAxles(member))
                .findFirst()
                .ifPresent(
                        member -> report.warning(
                                load,
                                Literals.MOVING_LOAD__LANE,
                                name + " runs along " + Names.mention(member)
                                        + ", which takes no load between its nodes. The load goes to those nodes, and does not kink the cable. A catenary or a discrete cable would carry it itself."));
    }

    private static boolean carriesAxles(Member member) {
        return MemberType.of(member).carries(Literals.POINT_LOAD);
    }

    /** Why a member cannot be part of a lane; empty if it can. */
    private static String unfit(Member member) {
        if (member instanceof ErnstCable
                || member instanceof ParabolicCable
                || member.getNodes().size() > 2) {
            return "cannot carry a point load. Use catenary or discrete cables.";
        }
        if (!(member instanceof AxialMember || member instanceof Beam)) {
            return "is no beam, bar or cable.";
        }
        return Geometry.drawnLength(member) == 0 ? "has no length." : "";
    }

    void influence(Influence influence, Report report) {
        Node node = influence.getNode();
        Member member = influence.getMember();
        String name = Names.describe(influence);
        if (node == null == (member == null)) {
            report.error(influence, Literals.INFLUENCE__NODE, name + " needs either a node or a member.");
            return;
        }
        EObject subject = node != null ? node : Objects.requireNonNull(member);
        if (!influence.isSetQuantity() || subject.eIsProxy()) {
            return;
        }
        if (!has(subject, influence.getQuantity())) {
            report.error(
                    influence,
                    Literals.INFLUENCE__QUANTITY,
                    name + " has the quantity " + influence.getQuantity() + ", which " + Names.mention(subject)
                            + " does not have.");
        } else if (Precedents.before(influence).absent().contains(subject)) {
            report.error(
                    influence,
                    Literals.INFLUENCE__MEMBER,
                    name + " is on " + Names.mention(subject) + ", which is not in place in the start state.");
        }
    }

    private boolean has(EObject subject, Effect quantity) {
        if (subject instanceof Node node) {
            return OF_NODES.contains(quantity)
                    && !(REACTIONS.contains(quantity) && index.supportsAt(node).isEmpty());
        }
        if (subject instanceof RigidLink || subject instanceof Bearing) {
            return REACTIONS.contains(quantity)
                    || subject instanceof Bearing
                            && EnumSet.range(Effect.UX, Effect.UZ).contains(quantity);
        }
        if (!(subject instanceof AxialMember || subject instanceof Beam)) {
            return false;
        }
        return MemberType.of(subject.eClass()).bending() ? OF_BEAMS.contains(quantity) : quantity == Effect.TENSION;
    }
}
