package org.tautline.mechanics.beam;

import org.tautline.mechanics.Vector3;

/** A vector in global axes, with its derivatives. */
record JetVector(Jet x, Jet y, Jet z) {
    /** A vector whose components are the three variables from {@code first}. */
    static JetVector variable(int first, Vector3 value, boolean secondOrder) {
        return new JetVector(
                Jet.variable(first, value.x(), secondOrder),
                Jet.variable(first + 1, value.y(), secondOrder),
                Jet.variable(first + 2, value.z(), secondOrder));
    }

    /** A vector d that turns with the three variables ω from {@code first}: d + ω × d + ω × (ω × d) / 2. */
    static JetVector turning(int first, Vector3 value, boolean secondOrder) {
        return new JetVector(
                turning(first, value, 0, secondOrder),
                turning(first, value, 1, secondOrder),
                turning(first, value, 2, secondOrder));
    }

    private static Jet turning(int first, Vector3 value, int axis, boolean secondOrder) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        Jet jet = Jet.constant(value.get(axis), secondOrder);
        jet.addFirst(first + next, value.get(last));
        jet.addFirst(first + last, -value.get(next));
        if (secondOrder) {
            jet.addSecond(first + next, first + next, -value.get(axis));
            jet.addSecond(first + last, first + last, -value.get(axis));
            jet.addSecond(first + axis, first + next, value.get(next) / 2);
            jet.addSecond(first + axis, first + last, value.get(last) / 2);
        }
        return jet;
    }

    Vector3 value() {
        return new Vector3(x.value(), y.value(), z.value());
    }

    JetVector plus(JetVector other) {
        JetVector sum = copy();
        sum.x.add(1, other.x);
        sum.y.add(1, other.y);
        sum.z.add(1, other.z);
        return sum;
    }

    /** This vector and factor × other. */
    JetVector plus(Jet factor, JetVector other) {
        JetVector sum = copy();
        sum.x.add(1, factor, other.x);
        sum.y.add(1, factor, other.y);
        sum.z.add(1, factor, other.z);
        return sum;
    }

    private JetVector copy() {
        return new JetVector(x.times(1), y.times(1), z.times(1));
    }

    JetVector times(Jet factor) {
        return new JetVector(x.times(factor), y.times(factor), z.times(factor));
    }

    Jet dot(JetVector other) {
        Jet sum = x.times(other.x);
        sum.add(1, y, other.y);
        sum.add(1, z, other.z);
        return sum;
    }

    Jet dot(Vector3 other) {
        Jet sum = x.times(other.x());
        sum.add(other.y(), y);
        sum.add(other.z(), z);
        return sum;
    }

    JetVector cross(JetVector other) {
        JetVector product = new JetVector(y.times(other.z), z.times(other.x), x.times(other.y));
        product.x.add(-1, z, other.y);
        product.y.add(-1, x, other.z);
        product.z.add(-1, y, other.x);
        return product;
    }
}
