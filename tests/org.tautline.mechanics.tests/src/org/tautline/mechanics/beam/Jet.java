package org.tautline.mechanics.beam;

/**
 * A number with its first and, if wanted, second derivatives to the beam's variables. Arithmetic on jets is forward
 * automatic differentiation. Methods that return nothing change the jet in place; the others leave it alone.
 */
final class Jet {
    /** The first of three variables: the vector from the first node to the second. */
    static final int CHORD = 0;

    /** The first of six variables: a further turn of each node about the global axes. */
    static final int SPINS = 3;

    /** The unstressed length. */
    static final int LENGTH = 9;

    /** The mean force along the chord. */
    static final int FORCE = 10;

    static final int VARIABLES = 11;

    private static final int SECOND = 1 + VARIABLES;
    private static final int FULL = SECOND + VARIABLES * (VARIABLES + 1) / 2;

    /** The value, the gradient, then the lower triangle of the Hessian row by row. */
    private final double[] terms;

    private Jet(int size) {
        terms = new double[size];
    }

    static Jet constant(double value, boolean secondOrder) {
        Jet jet = new Jet(secondOrder ? FULL : SECOND);
        jet.terms[0] = value;
        return jet;
    }

    static Jet variable(int variable, double value, boolean secondOrder) {
        Jet jet = constant(value, secondOrder);
        jet.addFirst(variable, 1);
        return jet;
    }

    boolean isSecondOrder() {
        return terms.length == FULL;
    }

    double value() {
        return terms[0];
    }

    double first(int variable) {
        return terms[1 + variable];
    }

    double second(int one, int other) {
        return terms[place(one, other)];
    }

    void addFirst(int variable, double amount) {
        terms[1 + variable] += amount;
    }

    /** Adds to one second derivative, and so to its mirror image too. */
    void addSecond(int one, int other, double amount) {
        terms[place(one, other)] += amount;
    }

    private static int place(int one, int other) {
        int row = Math.max(one, other);
        return SECOND + row * (row + 1) / 2 + Math.min(one, other);
    }

    /** Adds factor × other. */
    void add(double factor, Jet other) {
        for (int k = 0; k < terms.length; k++) {
            terms[k] += factor * other.terms[k];
        }
    }

    /** Adds factor × one × other. */
    void add(double factor, Jet one, Jet other) {
        double[] a = one.terms;
        double[] b = other.terms;
        double timesA = factor * b[0];
        double timesB = factor * a[0];
        terms[0] += timesA * a[0];
        for (int k = 1; k < terms.length; k++) {
            terms[k] += timesA * a[k] + timesB * b[k];
        }
        for (int row = 1, k = SECOND; k < terms.length; row++) {
            double rowA = factor * a[row];
            double rowB = factor * b[row];
            for (int column = 1; column <= row; column++) {
                terms[k++] += rowA * b[column] + rowB * a[column];
            }
        }
    }

    /** A zero with as many derivatives as this jet. */
    Jet zero() {
        return new Jet(terms.length);
    }

    Jet plus(double amount) {
        return withValue(value() + amount);
    }

    /** The same derivatives with another value. */
    Jet withValue(double value) {
        Jet copy = times(1);
        copy.terms[0] = value;
        return copy;
    }

    Jet times(double factor) {
        Jet product = zero();
        product.add(factor, this);
        return product;
    }

    Jet times(Jet other) {
        Jet product = zero();
        product.add(1, this, other);
        return product;
    }

    /** A function of this jet, from its value and its first two derivatives at this jet's value. */
    Jet chain(double value, double slope, double curvature) {
        Jet result = times(slope);
        result.terms[0] = value;
        for (int row = 1, k = SECOND; k < terms.length; row++) {
            double scaled = curvature * terms[row];
            for (int column = 1; column <= row; column++) {
                result.terms[k++] += scaled * terms[column];
            }
        }
        return result;
    }

    /** The reciprocal, which stays finite because the value is taken to be at least {@code floor}. */
    Jet inverse(double floor) {
        double inverse = 1 / Math.max(value(), floor);
        return chain(inverse, -inverse * inverse, 2 * inverse * inverse * inverse);
    }

    /** The reciprocal of the square root, with the value taken to be at least {@code floor}. */
    Jet inverseRoot(double floor) {
        double x = Math.max(value(), floor);
        double inverse = 1 / Math.sqrt(x);
        return chain(inverse, -0.5 * inverse / x, 0.75 * inverse / (x * x));
    }

    Jet sin() {
        double sine = Math.sin(value());
        return chain(sine, Math.cos(value()), -sine);
    }

    Jet cos() {
        double cosine = Math.cos(value());
        return chain(cosine, -Math.sin(value()), -cosine);
    }

    /** The angle within π of {@code near} whose sine and cosine these are. */
    static Jet angle(Jet sine, Jet cosine, double near) {
        double angle = Math.atan2(sine.value(), cosine.value());
        angle += 2 * Math.PI * Math.rint((near - angle) / (2 * Math.PI));
        // The sine of the change of angle equals that change up to second order.
        Jet change = sine.times(Math.cos(angle));
        change.add(-Math.sin(angle), cosine);
        change.terms[0] = angle;
        return change;
    }
}
