package org.tautline.mechanics.beam;

import static org.tautline.mechanics.beam.BandMatrix.dot;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A beam's bending in one plane through its chord. The slope ψ(ξ) against the chord makes this energy stationary:
 *
 * <pre>  ∫ [ k θ′²/2 + r (ψ − θ)²/2 + (g + a(ξ)) ψ²/2 − v(ξ) ψ ] dξ</pre>
 *
 * Here θ is the turn of the sections, k is EI over the unstressed length, and r is the shear rigidity times that length.
 * With no shear deformation θ = ψ.
 *
 * <p> The mean axial force g, its variation a and the shear v of the simply
 * supported span are each multiplied by the beam's length. The slope is a sum of {@link JetShapes}; the amplitudes
 * that the joints do not impose are solved for and condensed out.
 */
final class JetPlane {
    private final JetShapes basis;
    private final Jet stiffness;
    private final Jet shearStiffness;
    private final List<Jet> axial;
    private final List<Jet> shear;
    private final Jet[] imposed;
    private final boolean[] held;
    private final BandMatrix matrix;
    private final double[] load;

    /**
     * Sets up the equations.
     *
     * @param shearStiffness r; zero for no shear deformation
     * @param axial the terms of a from degree 1 on
     * @param shear the terms of v from degree 1 on
     * @param start the turn of the section at the first node, or null if it is free
     */
    JetPlane(
            Jet stiffness,
            Jet shearStiffness,
            List<Jet> axial,
            List<Jet> shear,
            @Nullable Jet start,
            @Nullable Jet end) {
        this.stiffness = stiffness;
        this.shearStiffness = shearStiffness;
        basis = shears() ? JetShapes.withShear() : JetShapes.WITHOUT_SHEAR;
        load = new double[basis.count()];
        this.axial = axial;
        this.shear = shear;
        held = new boolean[] {start != null, end != null};
        imposed = new Jet[] {start != null ? start : stiffness.zero(), end != null ? end : stiffness.zero()};
        matrix = new BandMatrix(basis.count(), basis.band(axial.size()));
        matrix.add(stiffness.value(), basis.bending());
        matrix.add(shearStiffness.value(), basis.shear());
        for (int term = 0; term < axial.size(); term++) {
            matrix.add(axial.get(term).value(), basis.geometric(term + 1));
            addTo(load, shear.get(term).value(), basis.work(term + 1));
        }
    }

    private boolean shears() {
        return shearStiffness.value() > 0;
    }

    /** Euler's buckling value of g with both ends pinned, lowered for shear as by Engesser. It is the scale of g. */
    double eulerValue() {
        double euler = Math.PI * Math.PI * stiffness.value();
        return shears() ? 1 / (1 / euler + 1 / shearStiffness.value()) : euler;
    }

    /** A value of g above which the plane is sure not to buckle, even with a part of its stiffness only. */
    double safeValue(double part) {
        double variation = 0;
        for (Jet term : axial) {
            variation += Math.abs(term.value());
        }
        return variation - part * eulerValue();
    }

    /** Whether the plane would buckle between held nodes if it had only a part of its stiffness. */
    boolean buckles(double g, double part) {
        return g <= safeValue(part)
                && !matrix.plus(g, basis.geometric(0))
                        .plus((part - 1) * stiffness.value(), basis.bending())
                        .plus((part - 1) * shearStiffness.value(), basis.shear())
                        .factor(held)
                        .positive();
    }

    Shape shapeAt(double g) {
        return new Shape(g);
    }

    private static void addTo(double[] sum, double factor, double[] values) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] += factor * values[k];
        }
    }

    /** The deflected shape under one value of g. */
    final class Shape {
        private final BandMatrix.Factors factors;
        private final double[] amplitudes;
        private final double[] endMoments = {imposed[0].value(), imposed[1].value()};
        private final double[] stretch;

        /** Minus the derivatives to g of the amplitudes and of the end moments. */
        private final double[] decrease;

        private final double[] momentDecrease = new double[2];

        private Shape(double g) {
            factors = matrix.plus(g, basis.geometric(0)).factor(held);
            amplitudes = factors.solve(load, endMoments);
            stretch = basis.geometric(0).times(amplitudes);
            decrease = factors.solve(stretch, momentDecrease);
        }

        boolean isStable() {
            return factors.positive();
        }

        /** ∫ ψ²/2 dξ: the fraction by which the chord is shorter than the curve. */
        double bowing() {
            return dot(amplitudes, stretch) / 2;
        }

        /** Minus the derivative of the bowing to g. */
        double bowingFlexibility() {
            return dot(decrease, stretch);
        }

        /** Whether a change of g moves the shape by less than this part of itself. */
        boolean barelyMoves(double change, double part) {
            return change * change * dot(decrease, decrease) <= part * part * dot(amplitudes, amplitudes);
        }

        /** Follows a change of g that is too small for its square to count. */
        void follow(double change) {
            addTo(amplitudes, -change, decrease);
            addTo(endMoments, -change, momentDecrease);
        }

        /** The turn of the section at a place, from the values of {@link JetShapes#unsheared} there. */
        double turn(double[] unsheared) {
            return basis.turn(amplitudes, unsheared);
        }

        /** Adds the energy and its derivatives, with the free amplitudes following the variables. */
        void addEnergy(Jet energy, Jet g) {
            double[][] couplings = new double[energy.isSecondOrder() ? Jet.VARIABLES : 0][basis.count()];
            addTerm(energy, couplings, stiffness, basis.bending().times(amplitudes), 0.5);
            if (shears()) {
                addTerm(energy, couplings, shearStiffness, basis.shear().times(amplitudes), 0.5);
            }
            addTerm(energy, couplings, g, basis.geometric(0).times(amplitudes), 0.5);
            for (int term = 0; term < axial.size(); term++) {
                double[] gradient = basis.geometric(term + 1).times(amplitudes);
                addTerm(energy, couplings, axial.get(term), gradient, 0.5);
                addTerm(energy, couplings, shear.get(term).times(-1), basis.work(term + 1), 1);
            }
            for (int end = 0; end < 2; end++) {
                energy.add(endMoments[end], imposed[end].withValue(0));
            }
            for (int column = 0; column < couplings.length; column++) {
                double[] moments = {imposed[0].first(column), imposed[1].first(column)};
                double[] motion = factors.solve(couplings[column], moments);
                for (int row = column; row < couplings.length; row++) {
                    double throughEnds = moments[0] * imposed[0].first(row) + moments[1] * imposed[1].first(row);
                    energy.addSecond(row, column, throughEnds - dot(couplings[row], motion));
                }
            }
        }

        /**
         * Adds factor × a form in the amplitudes, and minus its mixed derivatives to the couplings.
         *
         * @param share ½ for a quadratic form and 1 for a linear one
         */
        private void addTerm(Jet energy, double[][] couplings, Jet factor, double[] gradient, double share) {
            energy.add(share * dot(amplitudes, gradient), factor);
            for (int variable = 0; variable < couplings.length; variable++) {
                if (factor.first(variable) != 0) {
                    addTo(couplings[variable], -factor.first(variable), gradient);
                }
            }
        }
    }
}
