package org.tautline.mechanics.path;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.iteration.Convergence;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.SearchDirection;
import org.tautline.mechanics.iteration.StepFailure;
import org.tautline.mechanics.linear.Pivots;

/**
 * Finds points of an equilibrium path with the load factor λ as one more unknown, after Riks. A forecast is corrected by
 *
 * <pre>d = K⁻¹ r + dλ K⁻¹ p</pre>
 *
 * with the tangent K, the out-of-balance force r and the load p per unit of λ. One more condition gives dλ: that d is
 * square to the forecast, or that it brings one freedom to a given value.
 */
final class PathCorrector {
    /** The change of λ, over the greater of λ and 1, by which the load is differenced. */
    private static final double LOAD_PROBE = 1e-3;

    /** A step of a fitting length needs about four corrections. One over a kink, where cables go slack, needs more. */
    private static final int CORRECTIONS = 25;

    /** A prescribed displacement is met to this share of its node's shortest member, or a turn to this many radians. */
    private static final double LANDED = 1e-12;

    /** The first stabilising tension, over the greatest load: too small to slow the corrections down. */
    private static final double FIRST_TENSION = 1e-7;

    private static final int STABILISING_TRIES = 16;

    /** The thermal strain per kelvin of steel or concrete, roughly. It only sets a scale. */
    private static final double NOMINAL_EXPANSION = 1e-5;

    /** Each round of inverse iteration gains as many digits as the branching point is located to. */
    private static final int INVERSE_ITERATIONS = 5;

    /**
     * The direction of the path at a point.
     *
     * @param direction of unit length
     * @param negative how many pivots of the tangent are negative
     * @param level whether the load drives a motion with no stiffness, so that the factor neither rises nor falls
     */
    record Heading(PathVector direction, int negative, boolean level) {}

    private final Tangent tangent;
    private final DofMap dofs;
    private final Ramp ramp;
    private final Newton newton;

    /**
     * The length that a unit of λ counts for. It is zero under forces. A change of temperature or of length can strain a
     * structure without moving it, so it counts for the free expansion.
     */
    private final double factorLength;

    private double factor;
    private boolean level;

    PathCorrector(Tangent tangent, Ramp ramp, Newton newton) {
        this.tangent = tangent;
        this.ramp = ramp;
        this.newton = newton;
        dofs = tangent.dofs;
        factorLength = Arrays.stream(dofs.elements)
                .mapToDouble(this::freeExpansion)
                .max()
                .orElse(0);
    }

    private double freeExpansion(int element) {
        double length = ramp.from().lengths()[element];
        double warming = ramp.added().getOrDefault(element, MemberLoads.NONE).temperature();
        return Math.abs(ramp.to().lengths()[element] - length) + NOMINAL_EXPANSION * Math.abs(warming) * length;
    }

    /** The load factor at the tangent's configuration. */
    double factor() {
        return factor;
    }

    /** Puts the tangent at a point. */
    void moveTo(Configuration configuration, double newFactor) {
        factor = newFactor;
        tangent.moveTo(configuration, ramp.at(factor));
    }

    /** Moves the tangent on by a step, without correcting it. */
    void advance(PathVector step) {
        double[] free = step.plus(-step.factor(), settling()).movement();
        moveTo(
                tangent.configuration().moved(free, 1).settled(ramp.settlement(), step.factor()),
                factor + step.factor());
    }

    /** The scalar product, with turns taken over the length of their nodes' members. */
    double product(PathVector one, PathVector other) {
        double sum = one.factor() * other.factor() * factorLength * factorLength;
        for (int freedom = 0; freedom < one.movement().length; freedom++) {
            double lever = dofs.lever(freedom);
            sum += one.movement()[freedom] * other.movement()[freedom] * lever * lever;
        }
        return sum;
    }

    double length(PathVector vector) {
        return Math.sqrt(product(vector, vector));
    }

    /** The greatest turn of a node or change of a chord in a step from the tangent's configuration, in radians. */
    double reach(PathVector step) {
        return Math.max(
                dofs.reach(step.movement(), tangent.configuration(), tangent.loading()),
                Math.abs(step.factor()) * factorLength / dofs.size);
    }

    /** The direction of the path at the tangent's configuration, in which the factor rises. */
    Heading heading() {
        int negative = tangent.factor().negative().length;
        PathVector rate = rate();
        double length = length(rate);
        return new Heading(length > 0 ? rate.times(1 / length) : rate, negative, level);
    }

    /** The same in the sense that continues a step. */
    Heading headingAfter(PathVector step) {
        Heading rising = heading();
        return product(rising.direction(), step) >= 0
                ? rising
                : new Heading(rising.direction().times(-1), rising.negative(), rising.level());
    }

    /** The movement per unit of λ. It leaves the matrix factorised, and stabilised if the load meets no stiffness. */
    private PathVector rate() {
        double probe = LOAD_PROBE * Math.max(1, Math.abs(factor));
        double[] load = Predictor.load(tangent, ramp, factor, factor + probe);
        Arrays.setAll(load, unknown -> load[unknown] / probe);
        double force = dofs.greatest(load);
        Pivots pivots = tangent.factor();
        double[] movement = tangent.solve(load);
        double tension = FIRST_TENSION * force;
        level = false;
        for (int tries = 0;
                tries < STABILISING_TRIES
                        && tangent.holdingForce(pivots, movement) > SearchDirection.HARMLESS_HOLD * force;
                tries++, tension *= 10) {
            level = true;
            pivots = tangent.factorStabilised(tension);
            movement = tangent.solve(load);
        }
        return new PathVector(movement, 1).plus(1, settling());
    }

    /** The movement per unit of λ of the supports, and of the joints on them. */
    private PathVector settling() {
        return new PathVector(tangent.configuration().settlingRate(ramp.settlement()), 0);
    }

    /** Balances the tangent's configuration by corrections that are square to a direction. */
    void correctAcross(PathVector direction) throws StepFailure {
        correct(step -> product(direction, step), () -> 0);
    }

    /** Balances the tangent's configuration with one freedom at a given value. */
    void correctAt(int freedom, double value) throws StepFailure {
        double allowed = LANDED * Math.max(Math.abs(value), dofs.nodeLength[freedom / 6] / dofs.lever(freedom));
        correct(step -> step.movement()[freedom], () -> {
            double miss = value - tangent.configuration().movement[freedom];
            return Math.abs(miss) <= allowed ? 0 : miss;
        });
    }

    private void correct(ToDoubleFunction<PathVector> measure, DoubleSupplier wanted) throws StepFailure {
        Configuration forecast = tangent.configuration().copy();
        double forecastFactor = factor;
        boolean stuck = Sticking.succeeds(tangent, () -> {
            moveTo(forecast.copy(), forecastFactor);
            iterate(measure, wanted);
        });
        if (dofs.hasFriction) {
            moveTo(stuck ? tangent.configuration() : forecast, stuck ? factor : forecastFactor);
        }
        iterate(measure, wanted);
    }

    /** Iterates to balance by corrections of which a linear measure has the wanted value. */
    private void iterate(ToDoubleFunction<PathVector> measure, DoubleSupplier wanted) throws StepFailure {
        for (int iteration = 1; ; iteration++) {
            Convergence.Verdict verdict = newton.judge(iteration);
            double miss = wanted.getAsDouble();
            if (miss == 0 && (verdict.excess() <= 1 || verdict.lostInRoundOff() && iteration > 1)) {
                return;
            }
            PathVector rate = rate();
            PathVector fixed = new PathVector(tangent.solve(tangent.forces().outOfBalance()), 0);
            PathVector correction =
                    fixed.plus((miss - measure.applyAsDouble(fixed)) / measure.applyAsDouble(rate), rate);
            if (iteration == CORRECTIONS || !(reach(correction) <= DofMap.REACH)) {
                throw StepFailure.unbalanced(verdict, tangent);
            }
            advance(correction);
        }
    }

    /**
     * The motion of least stiffness beside a branching point, of unit length and square to the path. Of several with the
     * same stiffness it is the one that moves a given freedom most.
     */
    PathVector branch(PathVector path, int preferred) {
        tangent.factor();
        Random random = new Random(0);
        double[] shape = new double[dofs.unknownOf.length];
        Arrays.setAll(shape, freedom -> (freedom == preferred ? 1 : LOAD_PROBE * LOAD_PROBE * random.nextGaussian()));
        PathVector mode = new PathVector(shape, 0);
        for (int round = 0; round < INVERSE_ITERATIONS; round++) {
            double[] last = mode.movement();
            double[] load = Arrays.stream(dofs.freedomOf)
                    .mapToDouble(freedom -> last[freedom] * Math.pow(dofs.lever(freedom), 2))
                    .toArray();
            mode = new PathVector(tangent.solve(load), 0);
            mode = mode.times(1 / length(mode));
        }
        PathVector moving = new PathVector(path.movement(), 0);
        double along = product(moving, moving);
        mode = along > 0 ? mode.plus(-product(mode, moving) / along, moving) : mode;
        return mode.times(1 / length(mode));
    }
}
