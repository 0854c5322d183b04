package org.tautline.mechanics.cable.ground;

/** A dual number: a value with its derivatives to a few variables. A constant holds none, so it costs little. */
final class Dual {
    static final int VARIABLES = 8;

    private static final double[] CONSTANT = {};

    static final Dual ZERO = of(0);

    final double value;
    private final double[] slopes;

    private Dual(double value, double[] slopes) {
        this.value = value;
        this.slopes = slopes;
    }

    static Dual of(double value) {
        return new Dual(value, CONSTANT);
    }

    static Dual variable(double value, int index) {
        double[] slopes = new double[VARIABLES];
        slopes[index] = 1;
        return new Dual(value, slopes);
    }

    double slope(int variable) {
        return slopes.length == 0 ? 0 : slopes[variable];
    }

    /** A function of this number and another, from its value and its derivatives to the two. */
    private Dual chain(double result, double byThis, Dual other, double byOther) {
        if (slopes.length == 0 && other.slopes.length == 0) {
            return of(result);
        }
        double[] sum = new double[VARIABLES];
        for (int index = 0; index < slopes.length; index++) {
            sum[index] = byThis * slopes[index];
        }
        for (int index = 0; index < other.slopes.length; index++) {
            sum[index] += byOther * other.slopes[index];
        }
        return new Dual(result, sum);
    }

    /** The same derivatives with another value. */
    Dual at(double other) {
        return new Dual(other, slopes);
    }

    Dual plus(Dual other) {
        return chain(value + other.value, 1, other, 1);
    }

    Dual plus(double constant) {
        return at(value + constant);
    }

    Dual minus(Dual other) {
        return chain(value - other.value, 1, other, -1);
    }

    Dual times(Dual other) {
        return chain(value * other.value, other.value, other, value);
    }

    Dual times(double factor) {
        return chain(value * factor, factor, ZERO, 0);
    }

    Dual over(Dual other) {
        double quotient = value / other.value;
        return chain(quotient, 1 / other.value, other, -quotient / other.value);
    }

    Dual sqrt() {
        double root = Math.sqrt(value);
        return chain(root, root > 0 ? 0.5 / root : 0, ZERO, 0);
    }

    /** The natural logarithm of 1 plus this number. */
    Dual log1p() {
        return chain(Math.log1p(value), 1 / (1 + value), ZERO, 0);
    }
}
