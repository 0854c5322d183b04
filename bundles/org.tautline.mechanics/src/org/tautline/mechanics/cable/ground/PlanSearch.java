package org.tautline.mechanics.cable.ground;

import org.tautline.mechanics.Vector3;

/**
 * Finds the level tension at the start of a {@link Line} with which it reaches its last node on plan. The reach only
 * grows with the tension, so each component has one root, which a search in a bracket cannot miss.
 */
final class PlanSearch {
    /** A miss below this share of the length is round-off. */
    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /** One more Newton step follows the search, and leaves the square of a miss of this share of the length. */
    private static final double CLOSE = 1e-13;

    private static final int NEWTON_STEPS = 25;
    private static final int HALVINGS = 12;

    final double along;
    final double across;

    /** Whether the line is longer than it needs to be with no tension along it. */
    final boolean slack;

    private final Line line;
    private final Line plain;
    private final double length;

    PlanSearch(Line line, Line plain) {
        this.line = line;
        this.plain = plain;
        length = line.chain.unstressedLength();
        // Well past the point where the ground gives no friction at all.
        double least = line.leastTension - 1.5 * line.friction * line.load;
        slack = line.planar && miss(least, 0).x() >= 0;
        Vector3 found;
        if (slack) {
            found = new Vector3(least, 0, 0);
        } else if (line.planar) {
            double root = Bracket.rising(
                    x -> miss(Math.max(x, least), 0).x(), line.load / 4, line.load / 2, ROUND_OFF * length);
            found = new Vector3(Math.max(root, least), 0, 0);
        } else {
            found = sideways();
        }
        along = found.x();
        across = found.y();
    }

    private Vector3 miss(double x, double y) {
        Vector3 end = new March(plain, plain, Dual.of(x), Dual.of(y)).end.position.value();
        return end.minus(plain.target.withZ(Dual.of(end.z())).value());
    }

    private double alongFor(double y) {
        return Bracket.rising(x -> miss(x, y).x(), line.load / 4, line.load / 2, ROUND_OFF * length);
    }

    /** Newton's method on both components, and one search inside another if that fails. */
    private Vector3 sideways() {
        double half = 0;
        for (int link = 0; link < line.count; link++) {
            half += (plain.lineLoad(link).y().value * plain.length(link).value
                            + (link > 0 ? plain.jointLoad(link).y().value : 0))
                    / 2;
        }
        Vector3 tension = new Vector3(alongFor(half), half, 0);
        double left = miss(tension.x(), tension.y()).length();
        for (int count = 0; count < NEWTON_STEPS && left > CLOSE * length; count++) {
            March march = marchAt(tension.x(), tension.y());
            Vector3 step = correction(march).value();
            double before = left;
            for (int halving = 0; halving < HALVINGS && !(left < before) && Double.isFinite(step.length()); halving++) {
                Vector3 trial = tension.plus(step.times(Math.scalb(1.0, -halving)));
                left = miss(trial.x(), trial.y()).length();
                tension = left < before ? trial : tension;
            }
            if (!(left < before)) {
                break;
            }
        }
        if (left <= CLOSE * length) {
            return tension;
        }
        double y = Bracket.rising(trial -> miss(alongFor(trial), trial).y(), half, line.load / 4, CLOSE * length);
        return new Vector3(alongFor(y), y, 0);
    }

    /** The march with derivatives, also to the tension. */
    March marchAt(double x, double y) {
        return new March(line, plain, Dual.variable(x, Line.ALONG), Dual.variable(y, Line.ACROSS));
    }

    /** Newton's change of the tension after such a march, with its derivatives to the nodes and the length. */
    DualVector correction(March march) {
        DualVector miss = march.end.position.minus(line.target);
        Vector3 byAlong = miss.slope(Line.ALONG);
        Vector3 byAcross = miss.slope(Line.ACROSS);
        if (line.planar) {
            return DualVector.ZERO.withX(miss.x().times(-1 / byAlong.x()));
        }
        double determinant = byAlong.x() * byAcross.y() - byAlong.y() * byAcross.x();
        return new DualVector(
                miss.y().times(byAcross.x()).minus(miss.x().times(byAcross.y())).times(1 / determinant),
                miss.x().times(byAlong.y()).minus(miss.y().times(byAlong.x())).times(1 / determinant),
                Dual.ZERO);
    }
}
