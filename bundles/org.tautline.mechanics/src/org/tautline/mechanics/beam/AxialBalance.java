package org.tautline.mechanics.beam;

/**
 * Finds the axial force at which a bowed beam fits between its nodes:
 *
 * <pre>  strain + b(g) = c g</pre>
 *
 * The strain is the chord's, b is the bowing of both planes, g is the force times the beam's length, and c is the strain
 * per g. Above the buckling value b is convex and falls, and 1/√b is concave, as in the trust-region problem. So steps
 * that take 1/√b as linear never pass the root from below. Only a beam with no bow in its buckling mode has its root
 * under the buckling value; it stays straight in that mode and is called unstable.
 */
final class AxialBalance {
    /** A relative step this small ends the search. It is applied to first order, so its square is the error. */
    private static final double LAST_STEP = 1e-8;

    /** A root that lies closer than this to the buckling value comes from round-off, not from a real bow. */
    private static final double AT_BUCKLING = 1e-7;

    /** This close to its buckling load, with deflections amplified a thousand times, a beam counts as buckled. */
    private static final double BUCKLING_MARGIN = 1e-3;

    /** Bisection reaches {@link #AT_BUCKLING} from any trial state in under half of these steps. */
    private static final int MOST_STEPS = 200;

    private final BendingPlane[] planes = new BendingPlane[2];
    private int count;
    private double strain;
    private double compliance;
    private double scale;
    private double g;

    /** Forgets the planes of the last beam. */
    void clear() {
        count = 0;
    }

    void add(BendingPlane plane) {
        planes[count++] = plane;
    }

    /** How many planes the beam bends in. */
    int count() {
        return count;
    }

    BendingPlane plane(int index) {
        return planes[index];
    }

    /** Finds g, and leaves the planes in their shapes under it. */
    void settle(double chordStrain, double strainPerG) {
        strain = chordStrain;
        compliance = strainPerG;
        scale = Double.POSITIVE_INFINITY;
        double start = strain / compliance;
        for (int plane = 0; plane < count; plane++) {
            start = Math.max(start, planes[plane].safeValue(0.5));
            scale = Math.min(scale, planes[plane].eulerValue());
        }
        moveTo(start);
        if (!settleAboveBuckling()) {
            settleUnbuckled();
        }
    }

    /** The axial force times the beam's length. */
    double value() {
        return g;
    }

    /** The margin grows with the bowing, which is the size of what second-order theory leaves out. */
    boolean buckles() {
        double part = 1 / (1 + BUCKLING_MARGIN + bowing());
        return count > 0 && planes[0].buckles(g, part) || count > 1 && planes[1].buckles(g, part);
    }

    private boolean isStable() {
        return (count < 1 || planes[0].isStable()) && (count < 2 || planes[1].isStable());
    }

    private boolean settleAboveBuckling() {
        double buckled = Double.NEGATIVE_INFINITY;
        double stable = g;
        for (int tried = 0; tried < MOST_STEPS; tried++) {
            double next = buckled;
            if (isStable()) {
                stable = g;
                double step = step();
                if (finishes(step)) {
                    return true;
                }
                next = g + step;
            } else {
                buckled = g;
            }
            if (next <= buckled || next < stable && stable - buckled < AT_BUCKLING * (Math.abs(stable) + scale)) {
                if (stable - buckled < AT_BUCKLING * (Math.abs(stable) + scale)) {
                    return false;
                }
                next = (buckled + stable) / 2;
            }
            moveTo(next);
        }
        return true;
    }

    /** Plain Newton steps from just past the buckling value. Any root will do, since the state is refused anyway. */
    private void settleUnbuckled() {
        moveTo(g - BUCKLING_MARGIN * (Math.abs(g) + scale));
        for (int tried = 0; tried < MOST_STEPS; tried++) {
            double step = (strain + bowing() - compliance * g) / (compliance + Math.max(bowingFlexibility(), 0));
            if (finishes(step)) {
                return;
            }
            moveTo(g + step);
        }
    }

    private boolean finishes(double step) {
        if (Math.abs(step) > LAST_STEP * (Math.abs(g) + scale)) {
            return false;
        }
        for (int plane = 0; plane < count; plane++) {
            if (!planes[plane].barelyMoves(step, LAST_STEP) && g + step != g) {
                return false;
            }
        }
        g += step;
        for (int plane = 0; plane < count; plane++) {
            planes[plane].follow(step);
        }
        return true;
    }

    /** The root of b / (1 + r step)² = room + c step, where r makes the left side touch b(g). */
    private double step() {
        double bowing = bowing();
        double room = compliance * g - strain;
        double flexibility = bowingFlexibility();
        double step = (bowing - room) / (compliance + flexibility);
        if (!(bowing > 0 && flexibility > 0)) {
            return step;
        }
        double rate = flexibility / (2 * bowing);
        if (step < 0) {
            step = Math.max(step, (Math.sqrt(bowing / room) - 1) / rate);
        }
        for (int tried = 0; tried < MOST_STEPS && 1 + rate * step > 0; tried++) {
            double grown = 1 + rate * step;
            double left = bowing / (grown * grown);
            double change = (left - room - compliance * step) / (compliance + 2 * rate * left / grown);
            step += change;
            if (change * rate < LAST_STEP * grown) {
                break;
            }
        }
        return step;
    }

    private void moveTo(double value) {
        g = value;
        for (int plane = 0; plane < count; plane++) {
            planes[plane].solveAt(value);
        }
    }

    /** The fraction by which the chord is shorter than the curve. */
    double bowing() {
        double sum = 0;
        for (int plane = 0; plane < count; plane++) {
            sum += planes[plane].bowing();
        }
        return sum;
    }

    private double bowingFlexibility() {
        double sum = 0;
        for (int plane = 0; plane < count; plane++) {
            sum += planes[plane].bowingFlexibility();
        }
        return sum;
    }
}
