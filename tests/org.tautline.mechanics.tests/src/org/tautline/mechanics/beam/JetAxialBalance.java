package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.beam.JetPlane.Shape;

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
final class JetAxialBalance {
    /** A relative step this small ends the search. It is applied to first order, so its square is the error. */
    private static final double LAST_STEP = 1e-8;

    /** A root that lies closer than this to the buckling value comes from round-off, not from a real bow. */
    private static final double AT_BUCKLING = 1e-7;

    /** This close to its buckling load, with deflections amplified a thousand times, a beam counts as buckled. */
    private static final double BUCKLING_MARGIN = 1e-3;

    /** Bisection reaches {@link #AT_BUCKLING} from any trial state in under half of these steps. */
    private static final int MOST_STEPS = 200;

    private final List<JetPlane> planes;
    private final double strain;
    private final double compliance;
    private final List<Shape> shapes = new ArrayList<>();
    private double scale = Double.POSITIVE_INFINITY;
    private double g;

    JetAxialBalance(List<JetPlane> planes, double strain, double compliance) {
        this.planes = planes;
        this.strain = strain;
        this.compliance = compliance;
        double start = strain / compliance;
        for (JetPlane plane : planes) {
            start = Math.max(start, plane.safeValue(0.5));
            scale = Math.min(scale, plane.eulerValue());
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

    /** The shape of each plane, in the order of the planes. */
    List<Shape> shapes() {
        return shapes;
    }

    /** The margin grows with the bowing, which is the size of what second-order theory leaves out. */
    boolean buckles() {
        double part = 1 / (1 + BUCKLING_MARGIN + bowing());
        return planes.stream().anyMatch(plane -> plane.buckles(g, part));
    }

    private boolean settleAboveBuckling() {
        double buckled = Double.NEGATIVE_INFINITY;
        double stable = g;
        for (int count = 0; count < MOST_STEPS; count++) {
            double next = buckled;
            if (shapes.stream().allMatch(Shape::isStable)) {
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
        for (int count = 0; count < MOST_STEPS; count++) {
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
        for (Shape shape : shapes) {
            if (!shape.barelyMoves(step, LAST_STEP) && g + step != g) {
                return false;
            }
        }
        g += step;
        shapes.forEach(shape -> shape.follow(step));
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
        for (int count = 0; count < MOST_STEPS && 1 + rate * step > 0; count++) {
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
        shapes.clear();
        for (JetPlane plane : planes) {
            shapes.add(plane.shapeAt(value));
        }
    }

    private double bowing() {
        double sum = 0;
        for (Shape shape : shapes) {
            sum += shape.bowing();
        }
        return sum;
    }

    private double bowingFlexibility() {
        double sum = 0;
        for (Shape shape : shapes) {
            sum += shape.bowingFlexibility();
        }
        return sum;
    }
}
