package org.tautline.mechanics.cable.chain;

import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Symmetric3;

/**
 * Minimises a chain's complementary energy, which is convex in the tension (Ai and Imai, 2003), by Newton's method with
 * a line search. Where a step comes near the kink at which the weakest link goes slack, that link's term is kept exact
 * and only the others are linearised, so the search lands on the kink or leaves it in one step.
 */
final class ChainSearch {
    /** A miss of a few units in the last place of the length is round-off. */
    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /** Below this miss over the length, a step that brings no gain has met the round-off of many links. */
    private static final double NOISE = 1e-13;

    /**
     * A very light link turns the last digit of its tension into a miss that no step mends.
     * So the search also ends after a few steps that do not grow and are within the round-off of a taut chain's force, and
     * below this share of the least tension, from where Newton's method needs no more.
     */
    private static final double TINY = 1e-3;

    /** Those steps count only if the miss over the length is below this. So small a share of a tension is negligible. */
    private static final double CLOSE = 1e-10;

    private static final int ENOUGH_TINY_STEPS = 4;

    /** A step larger than this share of the least tension feels the kink. */
    private static final double NEAR_KINK = 0.25;

    /** A line search ends when the slope has fallen to this share. */
    private static final double FLAT = 0.1;

    /** After so many iterations a step may no longer pass the lowest point on its line, which rules out cycles. */
    private static final int BOLD_ITERATIONS = 20;

    private static final int MOST_TRIALS = 80;

    private final Chain chain;
    private final Vector3 chord;
    private final double size;
    private Balance balance;

    /** Starts from a tension in the first link. */
    ChainSearch(Chain chain, Vector3 chord, Vector3 tension) {
        this.chain = chain;
        this.chord = chord;
        size = chord.length() + chain.freeLength();
        balance = new Balance(chain, chord, 0, tension);
    }

    Balance balance() {
        return balance;
    }

    /** Iterates, and tells whether the chain now ends at its node. */
    boolean run(int iterations) {
        double forceNoise = ROUND_OFF * size / chain.compliance();
        int tinySteps = 0;
        double lastStep = 0;
        double lastMiss = Double.POSITIVE_INFINITY;
        for (int count = 0; count < iterations; count++) {
            Vector3 least = balance.least();
            double miss = balance.miss().length() / size;
            if (miss == 0) {
                return true;
            }
            if (!least.isZero() && miss * size <= Flow.noise(chain, balance, ROUND_OFF)) {
                if (flowsShut()) {
                    return true;
                }
                continue;
            }
            Vector3 step = balance.stiffness().times(balance.miss());
            boolean small = step.length() < NEAR_KINK * least.length();
            if (miss > CLOSE || step.length() > Math.min(forceNoise, TINY * least.length())) {
                tinySteps = 0;
            } else if (step.length() <= lastStep) {
                tinySteps++;
            }
            lastStep = step.length();
            if (miss <= ROUND_OFF || miss <= NOISE && miss >= lastMiss || tinySteps == ENOUGH_TINY_STEPS) {
                if (small) {
                    move(step);
                }
                return true;
            }
            if (!small && balance.groupReach() > 0) {
                step = tensionWithKink().minus(least);
            }
            move(step.times(miss <= NOISE || tinySteps > 0 ? 1 : lineSearch(step, count < BOLD_ITERATIONS)));
            lastMiss = miss;
        }
        return false;
    }

    /** Closes a miss that is lost in the noise of yielding links, and tells whether that took a negligible step. */
    private boolean flowsShut() {
        Vector3 step = flow().step();
        move(step);
        double greatest = IntStream.range(0, chain.links().size())
                .mapToDouble(link -> balance.tension(link).length())
                .max()
                .orElse(0);
        return step.length() <= CLOSE * balance.least().length() + ROUND_OFF * greatest;
    }

    /** The plastic flow of the present balance. */
    Flow flow() {
        return new Flow(chain, balance, ROUND_OFF * size);
    }

    private void move(Vector3 step) {
        balance = new Balance(chain, chord, balance.weakest(), balance.least().plus(step));
    }

    /**
     * Solves F t + R t / |t| = r for the group's tension t, with the group's reach R and the others' flexibility F. Its
     * direction is (|t| F + R)⁻¹ r, whose inverse length is concave in |t|, so Newton's method rises to the root from 0.
     */
    private Vector3 tensionWithKink() {
        Symmetric3 flexibility = balance.flexibility();
        Vector3 wanted = balance.gap().plus(flexibility.times(balance.least()));
        double reach = balance.groupReach();
        if (wanted.length() <= reach) {
            return Vector3.ZERO;
        }
        double force = 0;
        Vector3 direction = wanted;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            Symmetric3 inverse =
                    flexibility.times(force).plus(Symmetric3.identity(reach)).inverse();
            direction = inverse.times(wanted);
            Vector3 unit = direction.unit();
            double rise = (direction.length() - 1) / unit.dot(inverse.times(flexibility.times(unit)));
            if (!(rise > ROUND_OFF * force)) {
                break;
            }
            force += rise;
        }
        return direction.unit().times(force);
    }

    /** The factor on a step at which the energy has nearly stopped falling. */
    private double lineSearch(Vector3 step, boolean bold) {
        double flat = FLAT * balance.miss().dot(step);
        if (balance.least().isZero()) {
            flat = FLAT * (balance.gap().dot(step) - balance.groupReach() * step.length());
        }
        if (!(flat > 0)) {
            return 1;
        }
        boolean endsSlack = balance.least().plus(step).isZero();
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double factor = 1;
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            double slope = slope(step, factor);
            boolean first = trial == 0;
            if (slope <= (first && bold ? flat : 0) && (slope >= -flat || first && endsSlack)) {
                return factor;
            }
            if (slope < 0) {
                low = factor;
            } else {
                high = factor;
            }
            factor = Double.isInfinite(high) ? 2 * factor : (low + high) / 2;
        }
        return Double.isInfinite(high) ? low : high;
    }

    /** The derivative of the energy along a step, just short of a factor on it. */
    private double slope(Vector3 step, double factor) {
        Vector3 least = balance.least().plus(step.times(factor));
        Vector3 overshoot = chord.times(-1);
        for (int index = 0; index < chain.links().size(); index++) {
            Link link = chain.links().get(index);
            Vector3 tension = least.plus(balance.offset(index));
            Vector3 along = (tension.isZero() ? step.times(-1) : tension).unit();
            overshoot = overshoot.plus(link.stretch(tension)).plus(along.times(link.reach()));
        }
        return overshoot.dot(step);
    }
}
