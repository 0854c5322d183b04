package org.tautline.mechanics.equilibrium;

import org.tautline.mechanics.Vector3;

/**
 * Judges the true out-of-balance force. Each node is measured against the forces that meet there, so a light hanger is
 * as well balanced as the tower beside it, whatever the units.
 */
final class Convergence {
    private final double tolerance;
    private final double greatestLoad;

    /** The greatest load so far in the analysis gives a scale to states in which all forces have gone. */
    Convergence(double tolerance, double greatestLoad) {
        this.tolerance = tolerance;
        this.greatestLoad = greatestLoad;
    }

    /**
     * How far the tangent's pose is from balance.
     *
     * @param excess the worst out-of-balance force over what is allowed; 1 or less is converged
     * @param freedom where that is
     * @param lostInRoundOff whether round-off in a stiff member explains it
     */
    record Verdict(double excess, int freedom, boolean lostInRoundOff) {}

    Verdict judge(Tangent tangent) {
        Layout layout = tangent.layout;
        Forces forces = tangent.forces();
        double greatest = greatestLoad;
        for (int freedom : layout.freedomOf) {
            greatest = Math.max(greatest, forces.meeting()[freedom / 6]);
        }
        // With no load at all, as under free expansion, every force may be round-off.
        double excusable = greatestLoad == 0 ? Double.POSITIVE_INFINITY : Tolerances.WORST_BALANCE * greatest;
        Verdict worst = new Verdict(0, 0, false);
        for (int unknown = 0; unknown < layout.freedomOf.length; unknown++) {
            int freedom = layout.freedomOf[unknown];
            int node = freedom / 6;
            double left = Math.abs(forces.outOfBalance()[unknown]) / layout.lever(freedom);
            double noise = tangent.rowStiffness(freedom) * blur(tangent, node);
            double allowed = tolerance * Math.max(forces.meeting()[node], Tolerances.IDLE_NODE_SHARE * greatest)
                    + Math.min(noise, excusable);
            if (left > worst.excess * allowed) {
                worst = new Verdict(left / allowed, freedom, left <= noise);
            }
        }
        return worst;
    }

    /** The round-off in the position of a node. */
    static double blur(Tangent tangent, int node) {
        double moved = Vector3.of(tangent.pose().movement, 6 * node).length();
        return Tolerances.ROUND_OFF * (tangent.layout.nodeLength[node] + moved);
    }
}
