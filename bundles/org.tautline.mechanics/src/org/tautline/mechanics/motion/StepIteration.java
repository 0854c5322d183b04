package org.tautline.mechanics.motion;

import java.util.Arrays;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.ContactSearch;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.NodalForces;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.iteration.Convergence;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.SearchDirection;
import org.tautline.mechanics.iteration.Stability;
import org.tautline.mechanics.iteration.StepFailure;
import org.tautline.mechanics.linear.Pivots;

/** Solves one implicit step by Newton's method. A factorisation is used again for as long as it converges quickly. */
final class StepIteration {
    /**
     * A forecast misses by about the error of the step. Once that miss has been cut by this factor, the static tolerance
     * may be passed by as much.
     */
    private static final double MOST_EXCESS = 1e3;

    /** An old factorisation must cut the out-of-balance force to this share in each iteration. */
    private static final double QUICK = 0.05;

    /** After this many whole steps, cables are taken to flip between slack and taut, and a line search begins. */
    private static final int WHOLE_STEPS = 8;

    /** The search ends once the work of the out-of-balance forces has fallen to this share. */
    private static final double ENOUGH = 0.25;

    private static final int BISECTIONS = 30;

    /** A node where little meets is judged against this share of the greatest force. */
    private static final double IDLE_NODE_SHARE = 1e-3;

    /** The relative error of a displacement: a few roundings. */
    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    private static final int STABILISING_TRIES = 30;

    private final EquationOfMotion equation;
    private final Tangent tangent;
    private final DofMap dofs;
    private final double tolerance;
    private final Newton.Watcher watcher;
    private double greatestForce;

    /** The weight of the step whose true matrix is factorised; NaN if none is. */
    private double factorised = Double.NaN;

    private int iterations;

    /** @param force the size of the forces that are to come, against which those of round-off are nothing */
    StepIteration(EquationOfMotion equation, double tolerance, double force, Newton.Watcher watcher) {
        this.watcher = watcher;
        this.equation = equation;
        this.tolerance = tolerance;
        tangent = equation.tangent;
        dofs = equation.dofs;
        greatestForce = force;
    }

    /** How many have been made so far. */
    int iterations() {
        return iterations;
    }

    /**
     * Finds the end of a step, and leaves its matrix factorised.
     *
     * @param forecast of the movement, six values a node
     * @param reuses whether to begin with the factorisation of the last step, which had the same weight
     */
    Moment solve(EquationOfMotion.Step step, double[] forecast, boolean reuses, int limit) throws StepFailure {
        try {
            return iterate(equation.new Balance(step), forecast, reuses, limit);
        } catch (MemberException failure) {
            throw StepFailure.of(failure);
        }
    }

    private Moment iterate(EquationOfMotion.Balance balance, double[] forecast, boolean reuses, int limit)
            throws StepFailure {
        double weight = balance.step.weight();
        Configuration configuration = balance.begin(forecast);
        double allowed = 1;
        boolean slow = dofs.constraints.hasContacts();
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 0; ; iteration++) {
            Loading loading = balance.loading(configuration);
            boolean fresh = slow || factorised != weight || iteration == 0 && !reuses;
            NodalForces forces = fresh
                    ? tangent.moveTo(configuration, loading)
                    : tangent.assembler.evaluate(configuration, loading, Assembler.Depth.FORCES);
            Convergence.Verdict verdict = judge(forces, configuration, weight);
            if (iteration == 0) {
                allowed = Math.max(1, Math.min(MOST_EXCESS, verdict.excess() / MOST_EXCESS));
            } else if (verdict.excess() <= allowed) {
                requireStable(configuration, loading, forces, weight);
                greatestForce = Arrays.stream(balance.step.from().meeting()).reduce(greatestForce, Math::max);
                return balance.end(configuration, forces);
            } else if (iteration == limit) {
                tangent.moveTo(configuration, loading);
                throw StepFailure.unbalanced(verdict, tangent);
            }
            if (!fresh && verdict.excess() > QUICK * before) {
                slow = true;
                fresh = true;
                tangent.moveTo(configuration, loading);
            }
            before = verdict.excess();
            iterations++;
            watcher.iterated(iteration + 1, verdict.excess() * tolerance);
            double[] load = forces.outOfBalance();
            double[] correction = fresh ? newDirection(load, weight) : tangent.solve(load);
            double share = dofs.greatestMovement(correction) < DofMap.REACH / 4
                    ? 1
                    : Math.min(1, DofMap.REACH / dofs.reach(correction, configuration, loading));
            if (iteration >= WHOLE_STEPS) {
                share = search(balance, configuration, correction, share, forces.work(correction, dofs));
            }
            configuration = configuration.moved(correction, share);
        }
    }

    /** Judges as in statics, but excuses the round-off that a short step magnifies in the inertia. */
    private Convergence.Verdict judge(NodalForces forces, Configuration configuration, double weight) {
        double[] outOfBalance = forces.outOfBalance();
        double massFactor = equation.massFactor(weight);
        double[] ofJoints = dofs.constraints.isEmpty()
                ? new double[0]
                : dofs.constraints.roundOffForces(
                        configuration, freedom -> massFactor * equation.mass().diagonal(freedom));
        double worst = 0;
        int place = 0;
        for (int unknown = 0; unknown < outOfBalance.length; unknown++) {
            int freedom = dofs.freedomOf[unknown];
            int node = freedom / 6;
            double lever = dofs.lever(freedom);
            double left = Math.abs(outOfBalance[unknown]) / lever;
            double allowed = tolerance * Math.max(forces.meeting()[node], IDLE_NODE_SHARE * greatestForce);
            if (left > worst * allowed) {
                double size = Vector3.of(configuration.movement, 6 * node).length()
                        + configuration.rotationVector(node).length() * dofs.nodeLength[node];
                allowed += tangent.rowStiffness(freedom) * tangent.positionError(node)
                        + massFactor * equation.mass().diagonal(freedom) * ROUND_OFF * size / (lever * lever)
                        + (ofJoints.length == 0 ? 0 : ofJoints[node]);
            }
            if (left > worst * allowed) {
                worst = left / allowed;
                place = freedom;
            }
        }
        return new Convergence.Verdict(worst, place, false);
    }

    /** Newton's step from a new factorisation, in which contacts may open and close. */
    private double[] newDirection(double[] load, double weight) {
        ContactSearch search = new ContactSearch(tangent, load);
        double[] correction;
        do {
            search.hold();
            correction = steadied(search, dofs.greatest(load), weight);
        } while (search.revise(correction));
        return correction;
    }

    /**
     * Where a part with no mass has no stiffness either, or a negative one, springs
     * to the ground steady it. They change the way and never the answer.
     */
    private double[] steadied(ContactSearch search, double force, double weight) {
        double spring = 0;
        for (int tries = 0; ; tries++) {
            Pivots pivots = equation.factor(weight, spring);
            factorised = spring == 0 && !isNegative(pivots) ? weight : Double.NaN;
            double[] correction = search.solve();
            if (force == 0
                    || tries == STABILISING_TRIES
                    || !isNegative(pivots)
                            && tangent.holdingForce(pivots, correction) <= SearchDirection.HARMLESS_HOLD * force) {
                return correction;
            }
            spring = spring == 0 ? force / dofs.size : 4 * spring;
        }
    }

    /** Of a matrix that is not symmetric, only the sign of the determinant tells anything. */
    private boolean isNegative(Pivots pivots) {
        int count = pivots.negative().length;
        return tangent.isSymmetric() ? count > 0 : count % 2 == 1;
    }

    /** Refuses the end of a step if the structure would leave it faster than its mass can hold it back. */
    private void requireStable(Configuration configuration, Loading loading, NodalForces forces, double weight)
            throws StepFailure {
        if (factorised != weight || forces.unstableMember() >= 0) {
            tangent.moveTo(configuration, loading);
            new Stability(tangent).requireStableMembers();
            Pivots pivots = equation.factor(weight, 0);
            if (isNegative(pivots)) {
                throw StepFailure.givingWay(StepFailure.Cause.GIVES_WAY, tangent.mode(pivots.negative()[0]), tangent);
            }
            factorised = weight;
        }
    }

    /** The share of a correction, up to a longest, at which the out-of-balance forces stop doing work on it. */
    private double search(
            EquationOfMotion.Balance balance, Configuration from, double[] correction, double longest, double first) {
        double near = 0;
        double far = longest;
        double share = longest;
        for (int count = 0; count < BISECTIONS && first > 0; count++) {
            Configuration tried = from.moved(correction, share);
            double work = tangent.assembler
                    .evaluate(tried, balance.loading(tried), Assembler.Depth.FORCES)
                    .work(correction, dofs);
            if (work >= -ENOUGH * first && (count == 0 || work <= ENOUGH * first)) {
                return share;
            }
            near = work > 0 ? share : near;
            far = work > 0 ? far : share;
            share = (near + far) / 2;
        }
        return far;
    }
}
