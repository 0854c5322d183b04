package org.tautline.mechanics.motion;

import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.NodalForces;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.dynamics.RefinedModel;

/** What acts on a divided structure at any time: the loads of its start state, and those that follow their functions. */
final class Forcing {
    /** The share of a load on members over which their forces are differenced. */
    private static final double PROBE = 1e-3;

    /** An excitation, with what a factor of 1 adds to the undivided structure. */
    record Part(TimeFunction factor, Ramp ramp, Vector3 ground) {
        boolean loadsMembers() {
            return !ramp.added().isEmpty()
                    || !Arrays.equals(ramp.from().lengths(), ramp.to().lengths());
        }
    }

    final List<Part> parts;
    final boolean loadsMembers;
    final boolean movesSupports;
    private final RefinedModel model;
    private final Loading undivided;
    private final int size;

    Forcing(RefinedModel model, Loading undivided, List<Part> parts) {
        this.model = model;
        this.undivided = undivided;
        this.parts = parts;
        size = model.state().configuration().movement.length;
        loadsMembers = parts.stream().anyMatch(Part::loadsMembers);
        movesSupports = parts.stream().anyMatch(part -> part.ramp.movesSupports());
    }

    /** The factor of each part at a time after the start. */
    double[] factors(double time) {
        return parts.stream().mapToDouble(part -> part.factor.at(time)).toArray();
    }

    /** The second derivatives of those factors. */
    double[] curvatures(double time) {
        return parts.stream().mapToDouble(part -> part.factor.curvature(time)).toArray();
    }

    Loading loading(double[] factors) {
        Loading base = loadsMembers ? undivided.copy() : model.state().loading();
        double[] nodeLoads = base.nodeLoads().clone();
        for (int index = 0; index < factors.length; index++) {
            Ramp ramp = parts.get(index).ramp;
            double factor = factors[index];
            Vectors.add(
                    nodeLoads,
                    factor,
                    Vectors.plus(ramp.to().nodeLoads(), -1, ramp.from().nodeLoads()));
            if (loadsMembers) {
                Vectors.add(
                        base.lengths(),
                        factor,
                        Vectors.plus(ramp.to().lengths(), -1, ramp.from().lengths()));
                MemberLoads[] on = base.memberLoads();
                ramp.added().forEach((element, loads) -> on[element] = on[element].plus(factor, loads));
            }
        }
        Loading sum = new Loading(nodeLoads, base.memberLoads(), base.lengths());
        return loadsMembers ? model.spread(sum) : sum;
    }

    /** How far the supports move, six values a node. */
    double[] settlement(double[] factors) {
        double[] moved = new double[size];
        for (int index = 0; index < factors.length && movesSupports; index++) {
            Vectors.add(moved, factors[index], parts.get(index).ramp.settlement());
        }
        return moved;
    }

    /** The acceleration of the ground at every node, six values each. */
    double[] ground(double[] factors) {
        Vector3 sum = Vector3.ZERO;
        for (int index = 0; index < factors.length; index++) {
            sum = sum.plus(parts.get(index).ground.times(factors[index]));
        }
        double[] everywhere = new double[size];
        for (int at = 0; at < size && !sum.isZero(); at += 6) {
            sum.copyTo(everywhere, at);
        }
        return everywhere;
    }

    /** The factors with which one part acts alone. */
    double[] only(int part, double factor) {
        double[] factors = new double[parts.size()];
        factors[part] = factor;
        return factors;
    }

    /**
     * The forces on the nodes, six values each, that the loads of a part come to in the start state, per unit of its
     * factor. The acceleration of the ground is left out.
     */
    double[] nodalForces(int part, boolean withSettlement, Assembler assembler) {
        BalancedState start = model.state();
        double[] factors = only(part, PROBE);
        Configuration atRest = start.configuration().rounded();
        NodalForces still = assembler.evaluate(atRest, start.loading(), Assembler.Depth.FORCES);
        Configuration moved = withSettlement && movesSupports ? atRest.settled(settlement(factors), 1) : atRest;
        double[] before = still.net();
        double[] after = assembler.evaluateNear(still, moved, loading(factors)).net();
        return Vectors.times(1 / PROBE, Vectors.plus(after, -1, before));
    }
}
