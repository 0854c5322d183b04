package org.tautline.testkit;

import java.util.function.IntUnaryOperator;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/** Balance, and forces that do not depend on how the member is described. */
final class Invariants {
    private static final Vector3 SHIFT = new Vector3(31, -17, 23);

    /** Metres to inches and kilonewtons to kips. */
    private static final double PER_LENGTH = 39.37;

    private static final double PER_FORCE = 0.2248;

    private Invariants() {}

    static boolean checkForceBalance(Trial trial) {
        ElementState state = trial.state();
        Vector3 sum = Vector3.ZERO;
        for (int node = 0; node < state.nodeCount(); node++) {
            sum = sum.minus(trial.response().force(node));
        }
        Trial.requireClose(
                "the load that the nodes carry", trial.element.totalLoad(state), sum, trial.forceTolerance());
        return true;
    }

    /** Without loads, since their lever arms are the element's own business. */
    static boolean checkMomentBalance(Trial loaded) {
        Trial trial = loaded.of(Specimen::unloaded);
        ElementState state = trial.state();
        Vector3 force = Vector3.ZERO;
        Vector3 moment = Vector3.ZERO;
        for (int node = 0; node < state.nodeCount(); node++) {
            Vector3 own = trial.response().force(node);
            force = force.plus(own);
            moment = moment.plus(state.chord(0, node).cross(own)).plus(trial.moment(trial.response(), node));
        }
        double tolerance = trial.forceTolerance();
        Trial.requireClose("the sum of the forces with no load", Vector3.ZERO, force, tolerance);
        Trial.requireClose("the sum of the moments", Vector3.ZERO, moment, tolerance * trial.specimen.length());
        return true;
    }

    static boolean checkRigidMotion(Trial trial) {
        Rotation any = Rotation.about(new Vector3(0.9, -1.3, 0.6));
        Trial unloaded = trial.of(Specimen::unloaded);
        compare(unloaded, unloaded.of(specimen -> specimen.carried(any, SHIFT)), any, node -> node);
        Rotation inPlan = Rotation.about(Vector3.Z.times(2.2));
        compare(trial, trial.of(specimen -> specimen.redrawn(inPlan, SHIFT)), inPlan, node -> node);
        return true;
    }

    static boolean checkReversal(Trial trial) {
        int last = trial.specimen.drawn().size() - 1;
        compare(trial, trial.of(Specimen::backwards), Rotation.NONE, node -> last - node);
        return true;
    }

    static boolean checkUnits(Trial trial) {
        compare(trial, trial.of(specimen -> specimen.inUnits(PER_LENGTH, PER_FORCE)), Rotation.NONE, node -> node);
        return true;
    }

    private static void compare(Trial trial, Trial other, Rotation turn, IntUnaryOperator match) {
        double perForce = other.specimen.forceUnit() / trial.specimen.forceUnit();
        double perMoment = perForce * other.specimen.lengthUnit() / trial.specimen.lengthUnit();
        double tolerance = trial.forceTolerance();
        ElementResponse response = trial.response();
        for (int node = 0; node < trial.specimen.drawn().size(); node++) {
            Trial.requireClose(
                    "the force at node " + node,
                    turn.apply(response.force(node)).times(perForce),
                    other.response().force(match.applyAsInt(node)),
                    tolerance * perForce);
            Trial.requireClose(
                    "the moment at node " + node,
                    turn.apply(trial.moment(response, node)).times(perMoment),
                    other.moment(other.response(), match.applyAsInt(node)),
                    tolerance * trial.specimen.lever() * perMoment);
        }
    }
}
