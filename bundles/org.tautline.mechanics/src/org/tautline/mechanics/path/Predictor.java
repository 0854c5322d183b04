package org.tautline.mechanics.path;

import java.util.Arrays;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;

/** The linear forecast of a load step, from the tangent at a balanced configuration. */
final class Predictor {
    /**
     * The share of the step over which the members' forces are differenced. Applied whole with the nodes held, a temperature
     * change or a settlement would cause forces that the structure never sees.
     */
    private static final double PROBE = 1e-2;

    private Predictor() {}

    /** The forces by unknown that going from one fraction of a ramp to another adds, to first order. */
    static double[] load(Tangent tangent, Ramp ramp, double from, double to) {
        boolean actsOnMembers = ramp.actsOnMembers();
        int[] freedoms = tangent.dofs.freedomOf;
        if (!actsOnMembers && Arrays.stream(freedoms).allMatch(freedom -> freedom % 6 < 3)) {
            // With no moments to turn with the nodes, the loads are the forecast, and no element need be asked.
            double[] load = new double[freedoms.length];
            Arrays.setAll(
                    load,
                    unknown -> (to - from)
                            * (ramp.to().nodeLoads()[freedoms[unknown]]
                                    - ramp.from().nodeLoads()[freedoms[unknown]]));
            return load;
        }
        double probe = actsOnMembers ? PROBE : 1;
        double change = probe * (to - from);
        Configuration configuration = ramp.movesSupports()
                ? tangent.configuration().settled(ramp.settlement(), change)
                : tangent.configuration().copy();
        double[] load = tangent.assembler
                .evaluateNear(tangent.forces(), configuration, ramp.at(from + change))
                .outOfBalance();
        double[] before = tangent.forces().outOfBalance();
        Arrays.setAll(load, unknown -> (load[unknown] - before[unknown]) / probe);
        return load;
    }
}
