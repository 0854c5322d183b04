package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberLoads.Partial;
import org.tautline.mechanics.MemberLoads.Point;
import org.tautline.mechanics.Vector3;

/**
 * The loads on a beam, in global axes, as a simply supported span carries them: a share for each node by the lever
 * rule, and a section force S(ξ) with a mean of zero, written as a series in Legendre's polynomials.
 */
final class JetLoads {
    /** Exact for a linearly varying load times the integral of the highest polynomial. */
    private static final Legendre.Rule RULE = Legendre.rule(JetShapes.COUNT / 2 + 2);

    private final Vector3 uniform;
    private final List<Partial> partials = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final Series perLength;
    private final Series concentrated;

    JetLoads(MemberLoads loads, double weight) {
        uniform = loads.withWeight(weight);
        for (Partial load : loads.partials()) {
            if (load.to() > load.from() && !(load.start().isZero() && load.end().isZero())) {
                partials.add(load);
            }
        }
        for (Point load : loads.points()) {
            if (!load.force().isZero()) {
                points.add(load);
            }
        }
        int degree = isUniform() ? uniform.isZero() ? 0 : 1 : JetShapes.COUNT;
        perLength = new Series(degree);
        concentrated = new Series(degree);
        perLength.addUniform(uniform);
        for (Partial load : partials) {
            double width = load.to() - load.from();
            for (int point = 0; point < RULE.points().length; point++) {
                double at = load.from() + width * RULE.points()[point];
                perLength.add(at, load.at(at).times(width * RULE.weights()[point]));
            }
        }
        for (Point load : points) {
            concentrated.add(load.at(), load.force());
        }
    }

    /** The highest degree of Legendre's polynomials in the series of S. */
    int degree() {
        return perLength.terms.length - 1;
    }

    /** The part of the load that a node takes by the lever rule. */
    Vector3 share(int node, double length) {
        return perLength.shares[node].times(length).plus(concentrated.shares[node]);
    }

    /** The derivative of {@link #share} to the unstressed length. */
    Vector3 sharePerLength(int node) {
        return perLength.shares[node];
    }

    /** The terms of direction · S from degree 1 on, each times {@code scale}. */
    List<Jet> along(JetVector direction, Jet length, Jet scale) {
        List<Jet> terms = new ArrayList<>();
        Jet scaledLength = scale.times(length);
        for (int degree = 1; degree <= degree(); degree++) {
            Jet term = direction.dot(perLength.terms[degree]).times(scaledLength);
            if (!points.isEmpty()) {
                term.add(1, direction.dot(concentrated.terms[degree]), scale);
            }
            terms.add(term);
        }
        return terms;
    }

    /** Whether there is no point load, and no line load but one of the same intensity from end to end. */
    boolean isUniform() {
        return partials.isEmpty() && points.isEmpty();
    }

    private static final class Series {
        private final Vector3[] shares = {Vector3.ZERO, Vector3.ZERO};
        private final Vector3[] terms;

        Series(int degree) {
            terms = new Vector3[degree + 1];
            Arrays.fill(terms, Vector3.ZERO);
        }

        void addUniform(Vector3 intensity) {
            shares[0] = shares[0].plus(intensity.times(0.5));
            shares[1] = shares[1].plus(intensity.times(0.5));
            if (terms.length > 1) {
                terms[1] = terms[1].minus(intensity.times(0.5));
            }
        }

        void add(double at, Vector3 force) {
            shares[0] = shares[0].plus(force.times(1 - at));
            shares[1] = shares[1].plus(force.times(at));
            double[] p = Legendre.values(terms.length, at);
            for (int degree = 1; degree < terms.length; degree++) {
                terms[degree] = terms[degree].plus(force.times((p[degree + 1] - p[degree - 1]) / 2));
            }
        }
    }
}
