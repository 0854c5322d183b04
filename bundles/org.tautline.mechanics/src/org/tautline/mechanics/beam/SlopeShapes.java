package org.tautline.mechanics.beam;

import java.util.Arrays;

/**
 * The shapes s(ξ) whose sum is a beam's slope against its chord, for ξ from 0 to 1. Each has a mean of zero, so the
 * beam ends on its chord. The first two are the cubic beam's, with a unit slope at one end. The others have no slope
 * at either end, and Legendre's polynomials P as their curvatures, which makes every matrix here a {@link Band} matrix.
 *
 * <p>In these shapes the sections stay square to the axis. A beam with shear deformation has further ones, in which the
 * slope s exceeds the turn θ of the sections by a shear strain P. For the constant strain θ = P₂ − 1, which leaves the
 * ends unturned and the beam on its chord; for the others θ = 0. All shapes are in the order of their degree, so the
 * leading ones are a basis of their own.
 */
final class SlopeShapes {
    /** The highest degree. It is enough for the sharp bend at a clamp under a tension of 10⁴ EI/L². */
    static final int DEGREE = 24;

    static final int MOST = 2 * DEGREE + 1;

    /** The least degree that holds all the shapes to which a uniform load and the axial force are coupled directly. */
    private static final int LEAST_DEGREE = 6;

    /** Shapes below this share of the leading ones are left out. The forces then miss by its square. */
    private static final double NEGLIGIBLE = 1e-11;

    /** The place of the constant shear strain among the shapes. */
    private static final int CONSTANT_STRAIN = 2;

    /** The factor on Pₖ₊₁ − Pₖ₋₁ in the shape whose curvature is Pₖ. */
    private static final double[] NORMS = new double[DEGREE];

    /** About the entry through which an axial force drives that shape. */
    private static final double[] COUPLINGS = new double[DEGREE];

    static {
        Arrays.setAll(COUPLINGS, k -> 0.25 / ((2 * k - 1) * (2 * k - 1)));
        Arrays.setAll(NORMS, k -> 0.5 / Math.sqrt(2 * k + 1));
    }

    private static final SlopeShapes PLAIN = new SlopeShapes(false, 1);

    final int band;

    /** ∫ θ′ᵢ θ′ⱼ dξ. */
    final double[] bending;

    /** ∫ (s − θ)ᵢ (s − θ)ⱼ dξ. */
    final double[] shear;

    /** By degree, ∫ P sᵢ sⱼ dξ: the stiffness from an axial force that varies like that polynomial. */
    final double[][] geometric;

    /** By degree, ∫ P sᵢ dξ: the work of a shear force that varies like that polynomial. */
    final double[][] work;

    private final boolean shears;

    /** Holds its shapes until a beam first needs them, as do the next two. */
    private static final class Sheared {
        static final SlopeShapes SHAPES = new SlopeShapes(true, 1);
    }

    private static final class Uneven {
        static final SlopeShapes SHAPES = new SlopeShapes(false, DEGREE);
    }

    private static final class ShearedUneven {
        static final SlopeShapes SHAPES = new SlopeShapes(true, DEGREE);
    }

    private SlopeShapes(boolean shears, int loadDegree) {
        this.shears = shears;
        int count = count(DEGREE);
        band = Math.min(shears ? 2 * loadDegree + 7 : loadDegree + 3, count - 1);
        bending = new double[count * (band + 1)];
        shear = new double[bending.length];
        for (int k = 0; k < DEGREE; k++) {
            bending[Band.at(band, bent(k), bent(k))] = k < 2 ? 4 : 1;
        }
        bending[Band.at(band, 1, 0)] = 2;
        if (shears) {
            // The constant strain has the curvature of the first two shapes together.
            bending[Band.at(band, CONSTANT_STRAIN, 0)] = 6;
            bending[Band.at(band, CONSTANT_STRAIN, 1)] = 6;
            bending[Band.at(band, CONSTANT_STRAIN, CONSTANT_STRAIN)] = 12;
            for (int k = 0; k <= DEGREE; k++) {
                shear[Band.at(band, strained(k), strained(k))] = 1.0 / (2 * k + 1);
            }
        }
        geometric = new double[loadDegree + 1][bending.length];
        work = new double[loadDegree + 1][count];
        integrate(Legendre.rule(DEGREE + loadDegree / 2 + 1));
    }

    /** The shapes with the matrices for a uniform load, or for any load. */
    static SlopeShapes of(boolean shears, boolean uniform) {
        if (uniform) {
            return shears ? Sheared.SHAPES : PLAIN;
        }
        return shears ? ShearedUneven.SHAPES : Uneven.SHAPES;
    }

    /** How many shapes there are up to a degree. */
    int count(int degree) {
        return shears ? 2 * degree + 1 : degree;
    }

    /** The place of the k-th shape that has no shear strain. */
    private int bent(int k) {
        return shears && k >= 2 ? 2 * k + 1 : k;
    }

    /** The place of the shape whose shear strain is Pₖ. */
    private static int strained(int k) {
        return k < 2 ? CONSTANT_STRAIN + k : 2 * k;
    }

    /**
     * The degree past which no shape counts under a uniform load. The k-th shape has a bending stiffness of 1 and is
     * driven only by the three before it, through entries of about 1 / 4(2k − 1)², so the amplitudes fall very fast.
     *
     * @param mean the size of the mean axial force, over EI/L²
     * @param variation the same for its variation along the beam
     * @param sheared the size of that variation over the shear rigidity
     */
    static int degreeFor(double mean, double variation, double sheared) {
        // The entries for the first two shapes are up to four times greater than that estimate.
        double third = 4;
        double second = 4;
        double last = 4;
        int degree = LEAST_DEGREE;
        for (int k = 3; k < DEGREE && k <= degree + 2; k++) {
            double next = (mean * second + variation * (last + third) / 2) * COUPLINGS[k] + sheared * last;
            degree = next <= NEGLIGIBLE ? degree : Math.max(degree, k + 1);
            third = second;
            second = last;
            last = next;
        }
        return degree;
    }

    private void integrate(Legendre.Rule rule) {
        for (int point = 0; point < rule.points().length; point++) {
            double[] p = Legendre.values(DEGREE, rule.points()[point]);
            double[] slopes = slopes(p);
            for (int degree = 0; degree < work.length; degree++) {
                for (int row = 0; row < slopes.length; row++) {
                    double weighted = rule.weights()[point] * p[degree] * slopes[row];
                    work[degree][row] += weighted;
                    int first = Band.at(band, row, 0);
                    for (int column = Math.max(row - band, 0); column <= row; column++) {
                        geometric[degree][first + column] += weighted * slopes[column];
                    }
                }
            }
        }
    }

    /** The slope of every shape, from the polynomials' values at one place. */
    private double[] slopes(double[] p) {
        double[] slopes = new double[count(DEGREE)];
        slopes[0] = (p[2] - p[1]) / 2;
        slopes[1] = (p[2] + p[1]) / 2;
        for (int k = 2; k < DEGREE; k++) {
            slopes[bent(k)] = NORMS[k] * (p[k + 1] - p[k - 1]);
        }
        for (int k = 0; shears && k <= DEGREE; k++) {
            slopes[strained(k)] = p[k == 0 ? 2 : k];
        }
        return slopes;
    }

    /** Adds the turn of the sections, for the amplitudes up to a degree, to a series in Legendre's polynomials. */
    void addTurn(double[] amplitudes, int degree, double[] series) {
        series[1] += (amplitudes[1] - amplitudes[0]) / 2;
        series[2] += (amplitudes[1] + amplitudes[0]) / 2;
        for (int k = 2; k < degree; k++) {
            series[k + 1] += NORMS[k] * amplitudes[bent(k)];
            series[k - 1] -= NORMS[k] * amplitudes[bent(k)];
        }
        if (shears) {
            series[0] -= amplitudes[CONSTANT_STRAIN];
            series[2] += amplitudes[CONSTANT_STRAIN];
        }
    }
}
