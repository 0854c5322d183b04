package org.tautline.mechanics.assembly;

/**
 * The forces on the nodes in one configuration.
 *
 * @param net the loads less what the members take, six a node; at a support it is the reaction reversed
 * @param outOfBalance what is left after the springs and the one-way supports, by unknown
 * @param meeting for each node, the sum of the sizes of the forces that meet there
 * @param unstableMember a member that is unstable between its nodes, or −1
 */
public record NodalForces(
        double[] net, double[] outOfBalance, double[] meeting, int unstableMember, ConstraintForces constraints) {
    /** The work that the out-of-balance forces do on a step of six values a node. */
    public double work(double[] step, DofMap dofs) {
        double work = 0;
        for (int unknown = 0; unknown < outOfBalance.length; unknown++) {
            work += outOfBalance[unknown] * step[dofs.freedomOf[unknown]];
        }
        return work;
    }
}
