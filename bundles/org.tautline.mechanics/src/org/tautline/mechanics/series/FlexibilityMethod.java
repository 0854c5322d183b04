package org.tautline.mechanics.series;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.ejml.data.DMatrixRMaj;

/** The stiffness–flexibility method: the paper's Eqs. 17 to 22, with the deflections and reactions eliminated. */
final class FlexibilityMethod implements StayEquations {
    /** Minus C: the stretch of every stay under a unit tension in each. */
    private final double[][] stretches;

    private double[] factorised = {};
    private @Nullable PositiveSystem system;
    private int iterations;

    FlexibilityMethod(Frame frame) {
        stretches = new double[frame.stayCount()][];
        for (int stay = 0; stay < stretches.length; stay++) {
            double[] unit = new double[stretches.length];
            unit[stay] = 1;
            stretches[stay] = frame.stretch(unit);
        }
    }

    @Override
    public double[] solve(double[] stiffness, double[] stretch) throws SeriesFailure {
        iterations++;
        double[] roots = Arrays.stream(stiffness).map(Math::sqrt).toArray();
        PositiveSystem current = system;
        if (current == null || !Arrays.equals(roots, factorised)) {
            DMatrixRMaj matrix = new DMatrixRMaj(roots.length, roots.length);
            for (int row = 0; row < roots.length; row++) {
                for (int column = 0; column < roots.length; column++) {
                    double own = row == column ? 1 : 0;
                    matrix.set(row, column, own - roots[row] * stretches[row][column] * roots[column]);
                }
            }
            current = new PositiveSystem(
                    matrix,
                    "The stays are so much stiffer than the deck and the towers that their forces are lost in"
                            + " round-off. Check the sections and their units.");
            system = current;
            factorised = roots;
        }
        return Sums.scaled(roots, current.solve(Sums.scaled(roots, stretch)));
    }

    @Override
    public int iterations() {
        return iterations;
    }
}
