package org.tautline.mechanics;

/** A point, a direction, a force or a moment in global axes. Z is up. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 X = new Vector3(1, 0, 0);
    public static final Vector3 Y = new Vector3(0, 1, 0);
    public static final Vector3 Z = new Vector3(0, 0, 1);

    /** The three values that start at {@code offset}. */
    public static Vector3 of(double[] values, int offset) {
        return new Vector3(values[offset], values[offset + 1], values[offset + 2]);
    }

    /** The unit vector along axis 0, 1 or 2. */
    public static Vector3 axis(int axis) {
        return axis == 0 ? X : axis == 1 ? Y : Z;
    }

    /** The component along axis 0, 1 or 2. */
    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** This direction with length 1, or zero if it has no length. */
    public Vector3 unit() {
        double length = length();
        return length == 0 ? ZERO : times(1 / length);
    }

    public boolean isZero() {
        return x == 0 && y == 0 && z == 0;
    }

    /** Adds the components to the three values that start at {@code offset}. */
    public void addTo(double[] values, int offset) {
        values[offset] += x;
        values[offset + 1] += y;
        values[offset + 2] += z;
    }

    /** Writes the components over the three values that start at {@code offset}. */
    public void copyTo(double[] values, int offset) {
        values[offset] = x;
        values[offset + 1] = y;
        values[offset + 2] = z;
    }
}
