package org.tautline.mechanics.modes;

import java.util.Arrays;

/**
 * The frequencies in its vertical plane of a cable between fixed ends, with a shallow sag and with bending stiffness.
 *
 * <p>With x from −½ to ½, the bending parameter ξ = L √(T / EI) and Ω = ω L √(m / T), a mode w obeys
 *
 * <pre>  w⁗ / ξ² − w″ − Ω² w = −λ² g ∫ g w dx</pre>
 *
 * where λ² is Irvine's sag parameter and g the static curvature over that of a parabola. Its waves are cos β x and cosh α
 * x, with α² = β² + ξ² and Ω = α β / ξ. Antisymmetric modes do not stretch the cable, so the right side is zero. Each
 * symmetric one lies between two symmetric modes of the cable with no sag, at the root of 1 + λ² ∫ g W dx, where W solves
 * the equation for the right side g.
 *
 * @param length of the chord
 * @param mass per unstressed length
 * @param load per unstressed length, across the chord
 * @param bending EI
 */
public record StiffCable(
        double length, double mass, double load, double axialStiffness, double bending, boolean clamped) {

    /** From this ξ on, bending changes a frequency by less than two parts in a million. */
    private static final double FLEXIBLE = 1e6;

    private static final int HALVINGS = 52;

    /** ξ; infinite with no bending stiffness. */
    public double bendingParameter(double tension) {
        return length * Math.sqrt(tension / bending);
    }

    /** The sag across the chord, over the chord, if bending is left out. */
    public double sagRatio(double tension) {
        return load * length / (8 * tension);
    }

    /** λ². */
    public double sagParameter(double tension) {
        double ratio = sagRatio(tension);
        return 64 * ratio * ratio * axialStiffness / (tension * (1 + 8 * ratio * ratio));
    }

    /** The tension of a taut string that has this frequency in this mode, counted from 1. */
    public double tautStringTension(int mode, double frequency) {
        return 4 * mass * Math.pow(length * frequency / mode, 2);
    }

    /** The frequency in hertz of a mode, counted from 1 by rising frequency, under a tension along the chord. */
    public double frequency(int mode, double tension) {
        double xi = Math.min(bendingParameter(tension), FLEXIBLE);
        // Sag can lift a symmetric mode past the antisymmetric one above it, but no further.
        int odd = mode - 1 + mode % 2;
        double[] pair = {symmetric(odd, xi, sagParameter(tension)), withoutSag(odd + 1, xi)};
        Arrays.sort(pair);
        double beta = pair[mode - odd];
        double stretched = mass / (1 + tension / axialStiffness);
        return beta * Math.hypot(beta, xi) / xi * Math.sqrt(tension / stretched) / (2 * Math.PI * length);
    }

    private double withoutSag(int mode, double xi) {
        double beta = mode * Math.PI;
        for (int step = 0; clamped && step < HALVINGS; step++) {
            double alpha = Math.hypot(beta, xi);
            double next = mode * Math.PI
                    + 2 * Math.atan(beta / alpha * Math.pow(Math.tanh(alpha / 2), mode % 2 == 0 ? 1 : -1));
            if (next == beta) {
                break;
            }
            beta = next;
        }
        return beta;
    }

    private double symmetric(int mode, double xi, double sag) {
        double low = withoutSag(mode, xi);
        double high = withoutSag(mode + 2, xi);
        for (int step = 0; sag > 0 && step < HALVINGS - 10; step++) {
            double middle = (low + high) / 2;
            if (1 + sag * response(middle, xi) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** ∫ g W dx, with g = 1 − c cosh ξx / cosh ½ξ and Ω² W = −g + A cos βx + B cosh αx / cosh ½α. */
    private double response(double beta, double xi) {
        double alpha = Math.hypot(beta, xi);
        double tanhXi = Math.tanh(xi / 2);
        double tanhAlpha = Math.tanh(alpha / 2);
        double cos = Math.cos(beta / 2);
        double sin = Math.sin(beta / 2);
        double c = clamped ? xi / (2 * tanhXi) : 1;
        double a = clamped
                ? ((1 - c) * alpha * tanhAlpha + xi * xi / 2) / (alpha * tanhAlpha * cos + beta * sin)
                : xi * xi / ((alpha * alpha + beta * beta) * cos);
        double b = 1 - c - a * cos;
        double apart = beta * beta / (alpha + xi);
        double coshes = (tanhAlpha + tanhXi) / (alpha + xi)
                + Math.sinh(apart / 2) / apart / (Math.cosh(alpha / 2) * Math.cosh(xi / 2));
        double withItself = 1 - 4 * c * tanhXi / xi + c * c * (tanhXi / xi + 0.5 / Math.pow(Math.cosh(xi / 2), 2));
        double withCos = 2 * sin / beta - 2 * c * (xi * tanhXi * cos + beta * sin) / (alpha * alpha);
        double withCosh = 2 * tanhAlpha / alpha - c * coshes;
        return (a * withCos + b * withCosh - withItself) * Math.pow(xi / (alpha * beta), 2);
    }
}
