package org.tautline.mechanics.beam;

import java.util.Arrays;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

/**
 * The loads on a beam as a simply supported span carries them: a share for each node by the lever rule, and a section
 * force S(ξ) with a mean of zero, written as a series in Legendre's polynomials.
 */
final class LoadSeries {
    /** Exact for a linearly varying load times the integral of the highest polynomial. */
    private static final Legendre.Rule RULE = Legendre.rule(SlopeShapes.DEGREE / 2 + 2);

    /** By node, in global axes, with their derivatives to the unstressed length. */
    final MutableVector[] shares = vectors(2);

    final MutableVector[] shareRates = vectors(2);

    /** From degree 1 on, the terms of S times the beam's length, in the frame's axes; and their derivatives likewise. */
    final MutableVector[] terms = vectors(SlopeShapes.DEGREE + 1);

    final MutableVector[] termRates = vectors(SlopeShapes.DEGREE + 1);

    /** The highest degree in the series: 0 with no load, and 1 with a uniform one. */
    int degree;

    private final double[] polynomials = new double[SlopeShapes.DEGREE + 2];
    private final MutableVector force = new MutableVector();

    static MutableVector[] vectors(int count) {
        MutableVector[] vectors = new MutableVector[count];
        Arrays.setAll(vectors, index -> new MutableVector());
        return vectors;
    }

    /**
     * Expands the loads.
     *
     * @param expansion the beam's length at its temperature, over the unstressed length
     */
    void expand(MemberLoads loads, double weight, double unstressed, double expansion, ChordFrame frame) {
        Vector3 uniform = loads.uniform();
        force.set(uniform.x(), uniform.y(), uniform.z() - loads.selfWeight() * weight);
        boolean none = force.x == 0 && force.y == 0 && force.z == 0;
        degree = SpanLoads.isUniform(loads) ? none ? 0 : 1 : SlopeShapes.DEGREE;
        // At first the rates gather the line loads for a unit length, and the others gather the point loads.
        for (int term = 1; term <= degree; term++) {
            terms[term].set(0, 0, 0);
            termRates[term].set(0, 0, 0);
        }
        for (int node = 0; node < 2; node++) {
            shares[node].set(0, 0, 0);
            shareRates[node].set(force.x / 2, force.y / 2, force.z / 2);
        }
        termRates[1].set(-force.x / 2, -force.y / 2, -force.z / 2);
        if (degree > 1) {
            addUneven(loads);
        }
        for (int node = 0; node < 2; node++) {
            shares[node].add(unstressed, shareRates[node]);
        }
        for (int term = 1; term <= degree; term++) {
            frame.toLocal(terms[term]);
            frame.toLocal(termRates[term]);
            termRates[term].scale(expansion * unstressed);
            terms[term].scale(expansion);
            terms[term].add(1, termRates[term]);
            termRates[term].add(1, terms[term]);
            terms[term].scale(unstressed);
        }
    }

    private void addUneven(MemberLoads loads) {
        for (int index = 0; index < loads.partials().size(); index++) {
            MemberLoads.Partial load = loads.partials().get(index);
            double width = load.to() - load.from();
            for (int point = 0; SpanLoads.acts(load) && point < RULE.points().length; point++) {
                double ofEnd = RULE.points()[point];
                double ofStart = 1 - ofEnd;
                force.set(
                        ofStart * load.start().x() + ofEnd * load.end().x(),
                        ofStart * load.start().y() + ofEnd * load.end().y(),
                        ofStart * load.start().z() + ofEnd * load.end().z());
                force.scale(width * RULE.weights()[point]);
                addForce(load.from() + width * ofEnd, shareRates, termRates);
            }
        }
        for (int index = 0; index < loads.points().size(); index++) {
            MemberLoads.Point load = loads.points().get(index);
            if (!load.force().isZero()) {
                force.set(load.force().x(), load.force().y(), load.force().z());
                addForce(load.at(), shares, terms);
            }
        }
    }

    private void addForce(double at, MutableVector[] toShares, MutableVector[] toTerms) {
        toShares[0].add(1 - at, force);
        toShares[1].add(at, force);
        Legendre.fill(at, polynomials);
        for (int term = 1; term <= degree; term++) {
            toTerms[term].add((polynomials[term + 1] - polynomials[term - 1]) / 2, force);
        }
    }
}
