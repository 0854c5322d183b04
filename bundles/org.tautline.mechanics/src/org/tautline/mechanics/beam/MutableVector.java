package org.tautline.mechanics.beam;

import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/** A vector that is overwritten in place, so that evaluating a beam allocates nothing. An argument may be this vector. */
final class MutableVector {
    double x;
    double y;
    double z;

    void set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
    }

    void set(MutableVector other) {
        set(other.x, other.y, other.z);
    }

    void add(double factor, MutableVector other) {
        set(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    void scale(double factor) {
        set(factor * x, factor * y, factor * z);
    }

    double dot(MutableVector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** Becomes a × b. */
    void setCross(MutableVector a, MutableVector b) {
        set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    /** Adds a × b. */
    void addCross(MutableVector a, MutableVector b) {
        set(x + (a.y * b.z - a.z * b.y), y + (a.z * b.x - a.x * b.z), z + (a.x * b.y - a.y * b.x));
    }

    /** Becomes the three values from {@code offset}, after a rotation. */
    void setTurned(double[] values, int offset, Rotation by) {
        set(values[offset], values[offset + 1], values[offset + 2]);
        double tx = 2 * (by.y() * z - by.z() * y);
        double ty = 2 * (by.z() * x - by.x() * z);
        double tz = 2 * (by.x() * y - by.y() * x);
        set(
                x + tx * by.w() + (by.y() * tz - by.z() * ty),
                y + ty * by.w() + (by.z() * tx - by.x() * tz),
                z + tz * by.w() + (by.x() * ty - by.y() * tx));
    }

    /** Adds a multiple of the components to three values that lie {@code stride} apart. */
    void addTo(double factor, double[] values, int offset, int stride) {
        values[offset] += factor * x;
        values[offset + stride] += factor * y;
        values[offset + 2 * stride] += factor * z;
    }

    Vector3 value() {
        return new Vector3(x, y, z);
    }
}
