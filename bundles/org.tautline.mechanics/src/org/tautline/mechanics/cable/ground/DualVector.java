package org.tautline.mechanics.cable.ground;

import org.tautline.mechanics.Vector3;

/** A vector of {@link Dual} numbers. */
record DualVector(Dual x, Dual y, Dual z) {
    static final DualVector ZERO = new DualVector(Dual.ZERO, Dual.ZERO, Dual.ZERO);

    static DualVector of(Vector3 vector) {
        return new DualVector(Dual.of(vector.x()), Dual.of(vector.y()), Dual.of(vector.z()));
    }

    Vector3 value() {
        return new Vector3(x.value, y.value, z.value);
    }

    Vector3 slope(int variable) {
        return new Vector3(x.slope(variable), y.slope(variable), z.slope(variable));
    }

    DualVector plus(DualVector other) {
        return new DualVector(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    DualVector minus(DualVector other) {
        return new DualVector(x.minus(other.x), y.minus(other.y), z.minus(other.z));
    }

    DualVector times(Dual factor) {
        return new DualVector(x.times(factor), y.times(factor), z.times(factor));
    }

    Dual dot(DualVector other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    DualVector withX(Dual other) {
        return new DualVector(other, y, z);
    }

    DualVector withZ(Dual other) {
        return new DualVector(x, y, other);
    }

    /** This vector turned about Z by the angle with this cosine and sine. */
    DualVector turned(Dual cos, Dual sin) {
        return new DualVector(x.times(cos).minus(y.times(sin)), x.times(sin).plus(y.times(cos)), z);
    }
}
