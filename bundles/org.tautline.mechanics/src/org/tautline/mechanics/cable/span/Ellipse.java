package org.tautline.mechanics.cable.span;

/**
 * Elliptic coordinates of a point (x, y) about the foci (0, ±a), in which the integrals along a catenary and a parabola
 * are sums of positive terms and lose no digits.
 *
 * <p>The point lies on the ellipse with half-axes b across and p = √(a² + b²) along the foci, at x = b cos φ and y = p
 * sin φ. With sinh λ = a / b, the mean of 1 / √(x² + v²) over y − a ≤ v ≤ y + a is λ / a. It is mutable, so that
 * a span can be solved without allocation.
 */
final class Ellipse {
    /** Below this, λ − tanh λ comes from its series; above it, the subtraction loses under two digits. */
    private static final double SERIES_LIMIT = 0.3;

    /** A point nearer than this to the line between the foci, over a, is moved out to keep λ finite. */
    static final double NARROWEST = 1e-30;

    double minor;
    double major;
    double cos;
    double sin;

    /** λ / a − 1 / p. */
    double excess;

    /** λ − tanh λ. */
    static double lag(double sinh, double cosh) {
        double tanh = sinh / cosh;
        if (tanh > SERIES_LIMIT) {
            return Math.log(sinh + cosh) - tanh;
        }
        double square = tanh * tanh;
        double power = 1;
        double sum = 0;
        for (int odd = 3; power > 1e-17; odd += 2) {
            sum += power / odd;
            power *= square;
        }
        return sum * square * tanh;
    }

    /** Takes the ellipse with this sinh λ, leaving the point on it unset. */
    void setShape(double focus, double sinh) {
        double cosh = Math.sqrt(1 + sinh * sinh);
        minor = focus / sinh;
        major = minor * cosh;
        excess = lag(sinh, cosh) / focus;
    }

    void setPoint(double x, double y) {
        cos = x / minor;
        sin = y / major;
    }

    /** Takes the ellipse through a point with x ≥ 0. */
    void passThrough(double x, double y, double focus) {
        double across = Math.max(x, NARROWEST * focus);
        double beyond = (overshoot(across, y - focus) + overshoot(across, -y - focus)) / 2;
        setShape(focus, focus / Math.sqrt(beyond * (beyond + 2 * focus)));
        setPoint(across, y);
    }

    /** λ / a. */
    double meanInverse() {
        return 1 / major + excess;
    }

    /** The product of the distances to the foci. */
    double focalProduct(double focus) {
        return minor * minor + focus * cos * focus * cos;
    }

    /** √(x² + v²) + v. */
    private static double overshoot(double x, double v) {
        double distance = Math.sqrt(x * x + v * v);
        return v >= 0 ? distance + v : x * x / (distance - v);
    }
}
