package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;

/**
 * The shapes s(ξ) whose sum is a beam's slope against its chord, for ξ from 0 to 1. Each has a mean of zero, so the
 * beam ends on its chord. The first two are the cubic beam's, with a unit slope at one end. The others have no slope
 * at either end, and Legendre's polynomials P as their curvatures, which makes every matrix here a band matrix.
 */
final class SlopeShapes {
    /** Enough for the sharp bend at a clamp under a tension of 10⁴ EI/L². It is also the highest degree. */
    static final int COUNT = 24;

    /** ∫ s′ᵢ s′ⱼ dξ. */
    static final BandMatrix BENDING = bending();

    private static final Legendre.Rule EXACT = Legendre.rule(3 * COUNT / 2 + 1);
    private static final List<BandMatrix> GEOMETRIC = new ArrayList<>();
    private static final double[][] WORK = new double[COUNT + 1][COUNT];

    static {
        double[] points = EXACT.points();
        double[][] shapes = new double[points.length][];
        double[][] polynomials = new double[points.length][];
        for (int point = 0; point < points.length; point++) {
            shapes[point] = at(points[point]);
            polynomials[point] = Legendre.values(COUNT, points[point]);
        }
        for (int degree = 0; degree <= COUNT; degree++) {
            BandMatrix matrix = new BandMatrix(COUNT, band(degree));
            for (int row = 0; row < COUNT; row++) {
                double[] products = new double[COUNT];
                for (int point = 0; point < points.length; point++) {
                    double weighted = EXACT.weights()[point] * polynomials[point][degree] * shapes[point][row];
                    WORK[degree][row] += weighted;
                    for (int column = row; column <= matrix.reach(row); column++) {
                        products[column] += weighted * shapes[point][column];
                    }
                }
                for (int column = row; column <= matrix.reach(row); column++) {
                    matrix.set(row, column, products[column]);
                }
            }
            GEOMETRIC.add(matrix);
        }
    }

    private SlopeShapes() {}

    private static BandMatrix bending() {
        BandMatrix matrix = new BandMatrix(COUNT, 1);
        for (int shape = 0; shape < COUNT; shape++) {
            matrix.set(shape, shape, shape < 2 ? 4 : 1);
        }
        matrix.set(0, 1, 2);
        return matrix;
    }

    /** The value of every shape at one place. */
    static double[] at(double at) {
        double[] p = Legendre.values(COUNT, at);
        double[] shapes = new double[COUNT];
        shapes[0] = (p[2] - p[1]) / 2;
        shapes[1] = (p[2] + p[1]) / 2;
        for (int k = 2; k < COUNT; k++) {
            shapes[k] = (p[k + 1] - p[k - 1]) / (2 * Math.sqrt(2 * k + 1));
        }
        return shapes;
    }

    /** The band of {@link #geometric} for this degree. */
    static int band(int degree) {
        return degree + 3;
    }

    /** ∫ P sᵢ sⱼ dξ: the stiffness from an axial force that varies like the polynomial of this degree. */
    static BandMatrix geometric(int degree) {
        return GEOMETRIC.get(degree);
    }

    /** ∫ P sᵢ dξ: the work of a shear force that varies like the polynomial of this degree. Not to be changed. */
    static double[] work(int degree) {
        return WORK[degree];
    }
}
