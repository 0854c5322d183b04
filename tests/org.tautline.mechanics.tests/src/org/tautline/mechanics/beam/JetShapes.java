package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The shapes s(ξ) whose sum is a beam's slope against its chord, for ξ from 0 to 1. Each has a mean of zero, so the
 * beam ends on its chord. The first two are the cubic beam's, with a unit slope at one end. The others have no slope
 * at either end, and Legendre's polynomials P as their curvatures, which makes every matrix here a band matrix.
 *
 * <p>In these shapes the sections stay square to the axis. A beam with shear deformation has further ones, in which the
 * slope s exceeds the turn θ of the sections by a shear strain P. For the constant strain θ = P₂ − 1, which leaves the
 * ends unturned and the beam on its chord; for the others θ = 0. Its matrices are full.
 */
final class JetShapes {
    /** Enough for the sharp bend at a clamp under a tension of 10⁴ EI/L². It is also the highest degree. */
    static final int COUNT = 24;

    private static final Legendre.Rule EXACT = Legendre.rule(3 * COUNT / 2 + 1);

    static final JetShapes WITHOUT_SHEAR = new JetShapes(COUNT);

    private final int count;
    private final BandMatrix bending;
    private final BandMatrix shear;
    private final List<BandMatrix> geometric = new ArrayList<>();
    private final double[][] work;

    /** Holds its shapes until a beam first needs them. */
    private static final class Sheared {
        static final JetShapes SHAPES = new JetShapes(2 * COUNT + 1);
    }

    private JetShapes(int count) {
        this.count = count;
        bending = new BandMatrix(count, count > COUNT ? COUNT : 1);
        shear = new BandMatrix(count, 0);
        for (int shape = 0; shape < count; shape++) {
            if (shape < COUNT) {
                bending.set(shape, shape, shape < 2 ? 4 : 1);
            } else {
                shear.set(shape, shape, 1.0 / (2 * (shape - COUNT) + 1));
            }
        }
        bending.set(0, 1, 2);
        if (count > COUNT) {
            // The constant strain has the curvature of the first two shapes together.
            bending.set(0, COUNT, 6);
            bending.set(1, COUNT, 6);
            bending.set(COUNT, COUNT, 12);
        }
        work = new double[COUNT + 1][count];
        integrate();
    }

    static JetShapes withShear() {
        return Sheared.SHAPES;
    }

    private void integrate() {
        double[] points = EXACT.points();
        double[][] shapes = new double[points.length][];
        double[][] polynomials = new double[points.length][];
        for (int point = 0; point < points.length; point++) {
            shapes[point] = slopes(points[point]);
            polynomials[point] = Legendre.values(COUNT, points[point]);
        }
        for (int degree = 0; degree <= COUNT; degree++) {
            BandMatrix matrix = new BandMatrix(count, band(degree));
            for (int row = 0; row < count; row++) {
                double[] products = new double[count];
                for (int point = 0; point < points.length; point++) {
                    double weighted = EXACT.weights()[point] * polynomials[point][degree] * shapes[point][row];
                    work[degree][row] += weighted;
                    for (int column = row; column <= matrix.reach(row); column++) {
                        products[column] += weighted * shapes[point][column];
                    }
                }
                for (int column = row; column <= matrix.reach(row); column++) {
                    matrix.set(row, column, products[column]);
                }
            }
            geometric.add(matrix);
        }
    }

    int count() {
        return count;
    }

    /** ∫ θ′ᵢ θ′ⱼ dξ. */
    BandMatrix bending() {
        return bending;
    }

    /** ∫ (s − θ)ᵢ (s − θ)ⱼ dξ. */
    BandMatrix shear() {
        return shear;
    }

    /** The slope of every shape at one place. */
    private double[] slopes(double at) {
        double[] slopes = Arrays.copyOf(unsheared(at), count);
        double[] p = Legendre.values(COUNT, at);
        for (int shape = COUNT; shape < count; shape++) {
            slopes[shape] = p[shape == COUNT ? 2 : shape - COUNT];
        }
        return slopes;
    }

    /** The turn of the section at one place, for these amplitudes and the values of {@link #unsheared} there. */
    double turn(double[] amplitudes, double[] unsheared) {
        double turn = BandMatrix.dot(unsheared, amplitudes);
        return count > COUNT ? turn + amplitudes[COUNT] * (unsheared[0] + unsheared[1] - 1) : turn;
    }

    /** The value at one place of every shape that has no shear strain. */
    static double[] unsheared(double at) {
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
    int band(int degree) {
        return count > COUNT ? count : degree + 3;
    }

    /** ∫ P sᵢ sⱼ dξ: the stiffness from an axial force that varies like the polynomial of this degree. */
    BandMatrix geometric(int degree) {
        return geometric.get(degree);
    }

    /** ∫ P sᵢ dξ: the work of a shear force that varies like the polynomial of this degree. Not to be changed. */
    double[] work(int degree) {
        return work[degree];
    }
}
