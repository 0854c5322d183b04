package org.tautline.mechanics;

/** A finite rotation in space, as a unit quaternion. */
public record Rotation(double w, double x, double y, double z) {
    public static final Rotation NONE = new Rotation(1, 0, 0, 0);

    /** The right-handed turn about {@code vector} by its length in radians. */
    public static Rotation about(Vector3 vector) {
        double angle = vector.length();
        if (angle == 0) {
            return NONE;
        }
        double scale = Math.sin(angle / 2) / angle;
        return new Rotation(Math.cos(angle / 2), scale * vector.x(), scale * vector.y(), scale * vector.z());
    }

    /** This rotation followed by {@code next}, both about global axes. */
    public Rotation then(Rotation next) {
        double a = next.w * w - next.x * x - next.y * y - next.z * z;
        double b = next.w * x + next.x * w + next.y * z - next.z * y;
        double c = next.w * y - next.x * z + next.y * w + next.z * x;
        double d = next.w * z + next.x * y - next.y * x + next.z * w;
        double size = Math.sqrt(a * a + b * b + c * c + d * d);
        return new Rotation(a / size, b / size, c / size, d / size);
    }

    public Rotation inverse() {
        return new Rotation(w, -x, -y, -z);
    }

    /** Where this rotation takes {@code vector}. */
    public Vector3 apply(Vector3 vector) {
        Vector3 axis = new Vector3(x, y, z);
        Vector3 twice = axis.cross(vector).times(2);
        return vector.plus(twice.times(w)).plus(axis.cross(twice));
    }

    /** Axis times angle, with the angle between 0 and π. */
    public Vector3 vector() {
        double sine = Math.sqrt(x * x + y * y + z * z);
        if (sine == 0) {
            return Vector3.ZERO;
        }
        return new Vector3(x, y, z).times(Math.copySign(2 * Math.atan2(sine, Math.abs(w)) / sine, w));
    }
}
