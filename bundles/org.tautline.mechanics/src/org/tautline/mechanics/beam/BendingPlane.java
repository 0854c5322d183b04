package org.tautline.mechanics.beam;

import java.util.Arrays;

/**
 * A beam's bending in one plane through its chord. The slope ψ(ξ) against the chord makes this energy stationary:
 *
 * <pre>  ∫ [ k θ′²/2 + r (ψ − θ)²/2 + (g + a(ξ)) ψ²/2 − v(ξ) ψ ] dξ</pre>
 *
 * Here θ is the turn of the sections, k is EI over the unstressed length, and r is the shear rigidity times that length.
 * With no shear deformation θ = ψ.
 *
 * <p>The mean axial force g, its variation a and the shear v of the simply supported span are each multiplied by the
 * beam's length. The slope is a sum of as many {@link SlopeShapes} as count; the amplitudes that the joints do not impose
 * are solved for and condensed out.
 */
final class BendingPlane {
    private static final int MOST = SlopeShapes.MOST;

    /** The variables that act on the amplitudes through the matrix or the load. */
    private static final int[] DRIVERS = {
        LocalStiffness.SPIN,
        LocalStiffness.SPIN + 1,
        LocalStiffness.SPIN + 2,
        LocalStiffness.LENGTH,
        LocalStiffness.FORCE
    };

    /** The moments that do work on the turns of the two end sections. */
    final double[] endMoments = new double[2];

    /** Whether the beam bends towards the frame's y, as opposed to its z. */
    private final boolean towardsY;

    private final LoadSeries loads;
    private final boolean[] held = new boolean[2];
    private final double[] imposed = new double[2];
    private SlopeShapes basis = SlopeShapes.of(false, true);
    private double stiffness;
    private double shearStiffness;

    /** No value of a exceeds this. */
    private double variation;

    private int degree;
    private int size;
    private boolean stable;

    private double[] matrix = new double[0];
    private double[] probe = new double[0];

    /** The stiffness from a, if the load is not uniform. */
    private double[] uneven = new double[0];

    private final double[] amplitudes = new double[MOST];

    /** The derivative of the bowing to each amplitude. */
    private final double[] stretch = new double[MOST];

    /** Minus the derivatives to g of the amplitudes and of the end moments. */
    private final double[] decrease = new double[MOST];

    private final double[] momentDecrease = new double[2];
    private double bowing;
    private double bowingFlexibility;

    /** For each term of a, the derivative of its energy to each amplitude, per unit of the term. */
    private final double[][] axialGradients = new double[SlopeShapes.DEGREE + 1][MOST];

    private final double[][] couplings = new double[DRIVERS.length][MOST];

    BendingPlane(boolean towardsY, LoadSeries loads) {
        this.towardsY = towardsY;
        this.loads = loads;
    }

    /** Takes k and r, which is zero for no shear deformation, and the loads as they stand. */
    void prepare(double bending, double shear) {
        stiffness = bending;
        shearStiffness = shear;
        basis = SlopeShapes.of(shear > 0, loads.degree <= 1);
        int entries = basis.bending.length;
        if (matrix.length < entries) {
            matrix = new double[entries];
            probe = new double[entries];
            uneven = new double[entries];
        }
        variation = 0;
        for (int term = 1; term <= loads.degree; term++) {
            variation += Math.abs(loads.terms[term].x);
        }
        if (loads.degree > 1) {
            Arrays.fill(uneven, 0, entries, 0);
            for (int term = 1; term <= loads.degree; term++) {
                Band.add(loads.terms[term].x, basis.geometric[term], entries, uneven);
            }
        }
    }

    /** Says whether an end's joint imposes the turn of its section, and which. */
    void setEnd(int end, boolean holds, double turn) {
        held[end] = holds;
        imposed[end] = turn;
    }

    private double across(MutableVector vector) {
        return towardsY ? vector.y : vector.z;
    }

    /** Euler's buckling value of g with both ends pinned, lowered for shear as by Engesser. It is the scale of g. */
    double eulerValue() {
        double euler = Math.PI * Math.PI * stiffness;
        return shearStiffness > 0 ? 1 / (1 / euler + 1 / shearStiffness) : euler;
    }

    /** A value of g above which the plane is sure not to buckle, even with a part of its stiffness only. */
    double safeValue(double part) {
        return variation - part * eulerValue();
    }

    /** Whether the plane would buckle between held nodes if it had only a part of its stiffness. */
    boolean buckles(double g, double part) {
        return g <= safeValue(part) && !factor(g, part, probe);
    }

    private int degreeFor(double g) {
        if (loads.degree > 1 || shearStiffness > 0 && !(Math.abs(g) + variation < shearStiffness / 2)) {
            return SlopeShapes.DEGREE;
        }
        // Within that bound, shear deformation at most quadruples the effect of the axial force.
        double scale = (shearStiffness > 0 ? 4 : 1) / stiffness;
        return SlopeShapes.degreeFor(
                scale * Math.abs(g), scale * variation, shearStiffness > 0 ? 2 * variation / shearStiffness : 0);
    }

    /** Eliminates the inner amplitudes, and says whether the matrix is positive definite in all the free ones. */
    private boolean factor(double g, double part, double[] into) {
        int band = basis.band;
        int entries = size * (band + 1);
        double[] bending = basis.bending;
        double[] geometric = basis.geometric[0];
        double[] varying = loads.degree > 1 ? uneven : basis.geometric[1];
        double a = loads.degree > 1 ? 1 : loads.degree == 1 ? loads.terms[1].x : 0;
        double k = part * stiffness;
        for (int entry = 0; entry < entries; entry++) {
            into[entry] = k * bending[entry] + g * geometric[entry] + a * varying[entry];
        }
        if (shearStiffness > 0) {
            Band.add(part * shearStiffness, basis.shear, entries, into);
        }
        boolean positive = Band.eliminate(into, band, size);
        double first = into[Band.at(band, 0, 0)];
        double second = into[Band.at(band, 1, 1)];
        if (!held[1]) {
            double coupling = into[Band.at(band, 1, 0)];
            positive &= second > 0;
            first -= coupling * coupling * Band.reciprocal(second);
        }
        return positive && (held[0] || first > 0);
    }

    /** Finds the deflected shape under one value of g. */
    void solveAt(double g) {
        degree = degreeFor(g);
        size = basis.count(degree);
        stable = factor(g, 1, matrix);
        Arrays.fill(amplitudes, 0, size, 0);
        for (int term = 1; term <= loads.degree; term++) {
            Band.add(across(loads.terms[term]), basis.work[term], size, amplitudes);
        }
        solve(amplitudes, imposed[0], imposed[1], endMoments);
        Band.multiply(basis.geometric[0], basis.band, size, amplitudes, stretch);
        System.arraycopy(stretch, 0, decrease, 0, size);
        solve(decrease, 0, 0, momentDecrease);
        bowing = Band.dot(amplitudes, stretch, size) / 2;
        bowingFlexibility = Band.dot(decrease, stretch, size);
    }

    /** Turns a load into amplitudes, with these turns at the held ends, and gives the moments that hold them. */
    private void solve(double[] values, double startTurn, double endTurn, double[] moments) {
        int band = basis.band;
        Band.reduce(matrix, band, size, values);
        double first = matrix[Band.at(band, 0, 0)];
        double coupling = matrix[Band.at(band, 1, 0)];
        double second = matrix[Band.at(band, 1, 1)];
        double start = startTurn;
        if (!held[0]) {
            double share = held[1] ? 0 : coupling * Band.reciprocal(second);
            double rest = values[0] - (held[1] ? coupling * endTurn : share * values[1]);
            start = rest * Band.reciprocal(first - share * coupling);
        }
        double end = held[1] ? endTurn : (values[1] - coupling * start) * Band.reciprocal(second);
        moments[0] = held[0] ? first * start + coupling * end - values[0] : 0;
        moments[1] = held[1] ? second * end + coupling * start - values[1] : 0;
        values[0] = start;
        values[1] = end;
        Band.substitute(matrix, band, size, values);
    }

    boolean isStable() {
        return stable;
    }

    /** ∫ ψ²/2 dξ: the fraction by which the chord is shorter than the curve. */
    double bowing() {
        return bowing;
    }

    /** Minus the derivative of the bowing to g. */
    double bowingFlexibility() {
        return bowingFlexibility;
    }

    /** Whether a change of g moves the shape by less than this part of itself. */
    boolean barelyMoves(double change, double part) {
        return change * change * Band.dot(decrease, decrease, size)
                <= part * part * Band.dot(amplitudes, amplitudes, size);
    }

    /** Follows a change of g that is too small for its square to count. */
    void follow(double change) {
        Band.add(-change, decrease, size, amplitudes);
        endMoments[0] -= change * momentDecrease[0];
        endMoments[1] -= change * momentDecrease[1];
        bowing -= change * bowingFlexibility;
    }

    /** Adds the derivatives of the energy to the terms of the load series. */
    void addLoadGradients(MutableVector[] gradients) {
        for (int term = 1; term <= loads.degree; term++) {
            Band.multiply(basis.geometric[term], basis.band, size, amplitudes, axialGradients[term]);
            gradients[term].x += Band.dot(amplitudes, axialGradients[term], size) / 2;
            double work = Band.dot(amplitudes, basis.work[term], size);
            gradients[term].y -= towardsY ? work : 0;
            gradients[term].z -= towardsY ? 0 : work;
        }
    }

    /**
     * Adds the second derivatives of the energy that come about through the amplitudes, with the free ones following.
     * It needs what {@link #addLoadGradients} has found.
     *
     * @param length the beam's length, which is g per axial force
     */
    void addStiffness(LocalStiffness local, double g, double length, double unstressed) {
        couple(g, length, unstressed);
        int band = basis.band;
        int turns = towardsY ? LocalStiffness.SLOPES_Y : LocalStiffness.SLOPES_Z;
        local.add(turns, turns, matrix[Band.at(band, 0, 0)]);
        local.add(turns + 1, turns + 1, matrix[Band.at(band, 1, 1)]);
        local.addBoth(turns, turns + 1, matrix[Band.at(band, 1, 0)]);
        // With no load, nothing depends on how the frame stands.
        int firstDriver = loads.degree == 0 ? 3 : 0;
        for (int one = firstDriver; one < DRIVERS.length; one++) {
            double[] own = couplings[one];
            Band.reduce(matrix, band, size, own);
            local.addBoth(turns, DRIVERS[one], own[0]);
            local.addBoth(turns + 1, DRIVERS[one], own[1]);
            for (int other = firstDriver; other <= one; other++) {
                double[] others = couplings[other];
                double sum = 0;
                for (int k = 2; k < size; k++) {
                    sum -= own[k] * others[k] * matrix[Band.at(band, k, k)];
                }
                local.addBoth(DRIVERS[one], DRIVERS[other], one == other ? sum / 2 : sum);
            }
        }
        for (int end = 1; end >= 0; end--) {
            if (!held[end]) {
                local.condense(turns + end);
            }
        }
    }

    /** Finds the mixed derivatives of the energy to each driver and each amplitude. A turn w changes S by S × w. */
    private void couple(double g, double length, double unstressed) {
        double[] aboutX = couplings[0];
        double[] aboutY = couplings[1];
        double[] aboutZ = couplings[2];
        double[] longer = couplings[3];
        double[] pulled = couplings[4];
        double perLength = 1 / unstressed;
        // Bending couples only the first three shapes, and is diagonal beyond them.
        Band.multiply(basis.bending, basis.band, 3, amplitudes, longer);
        for (int k = 0; k < size; k++) {
            int diagonal = Band.at(basis.band, k, k);
            double bending = k < 3 ? longer[k] : basis.bending[diagonal] * amplitudes[k];
            longer[k] = (shearStiffness * basis.shear[diagonal] * amplitudes[k] - stiffness * bending + g * stretch[k])
                    * perLength;
            pulled[k] = length * stretch[k];
            aboutX[k] = 0;
            aboutY[k] = 0;
            aboutZ[k] = 0;
        }
        for (int term = 1; term <= loads.degree; term++) {
            MutableVector s = loads.terms[term];
            MutableVector rate = loads.termRates[term];
            double[] axial = axialGradients[term];
            double[] work = basis.work[term];
            double byX = towardsY ? s.z : -s.y;
            double byY = towardsY ? 0 : s.x;
            double byZ = towardsY ? -s.x : 0;
            double byLength = across(rate);
            for (int k = 0; k < size; k++) {
                aboutX[k] -= byX * work[k];
                aboutY[k] -= s.z * axial[k] + byY * work[k];
                aboutZ[k] += s.y * axial[k] - byZ * work[k];
                longer[k] += rate.x * axial[k] - byLength * work[k];
            }
        }
    }

    /** The highest degree in the slope. */
    int degree() {
        return degree;
    }

    /** Adds the turn of the sections to a series in Legendre's polynomials. */
    void addTurn(double[] series) {
        basis.addTurn(amplitudes, degree, series);
    }

    /** The turn of the section at a node. */
    double turnAt(int node) {
        return amplitudes[node];
    }

    /** No section has turned by more than this, since no shape turns it by more than 1.5. */
    double turnBound() {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += Math.abs(amplitudes[k]);
        }
        return 1.5 * sum;
    }
}
