package org.tautline.mechanics.cable.span;

import org.tautline.mechanics.Vector3;

/** A symmetric 3 × 3 matrix: a flexibility or a stiffness. */
public record Symmetric3(double xx, double yy, double zz, double xy, double xz, double yz) {
    public static final Symmetric3 ZERO = identity(0);

    /** A pivot below this, over its diagonal entry, is round-off. */
    private static final double LEAST_PIVOT = 1e-15;

    public static Symmetric3 identity(double factor) {
        return new Symmetric3(factor, factor, factor, 0, 0, 0);
    }

    /** factor × (a bᵀ + b aᵀ). */
    public static Symmetric3 between(Vector3 a, Vector3 b, double factor) {
        return new Symmetric3(
                        2 * a.x() * b.x(),
                        2 * a.y() * b.y(),
                        2 * a.z() * b.z(),
                        a.x() * b.y() + a.y() * b.x(),
                        a.x() * b.z() + a.z() * b.x(),
                        a.y() * b.z() + a.z() * b.y())
                .times(factor);
    }

    /** factor × n nᵀ. */
    public static Symmetric3 along(Vector3 n, double factor) {
        return between(n, n, factor / 2);
    }

    /** factor × (I − n nᵀ) for a unit vector n. */
    public static Symmetric3 across(Vector3 n, double factor) {
        Symmetric3 m = along(n, factor);
        return new Symmetric3(m.yy + m.zz, m.xx + m.zz, m.xx + m.yy, -m.xy, -m.xz, -m.yz);
    }

    public Symmetric3 plus(Symmetric3 m) {
        return new Symmetric3(xx + m.xx, yy + m.yy, zz + m.zz, xy + m.xy, xz + m.xz, yz + m.yz);
    }

    public Symmetric3 times(double factor) {
        return new Symmetric3(xx * factor, yy * factor, zz * factor, xy * factor, xz * factor, yz * factor);
    }

    public Vector3 times(Vector3 v) {
        return new Vector3(
                xx * v.x() + xy * v.y() + xz * v.z(),
                xy * v.x() + yy * v.y() + yz * v.z(),
                xz * v.x() + yz * v.y() + zz * v.z());
    }

    /** The inverse of this positive definite matrix. */
    public Symmetric3 inverse() {
        return inverse(Vector3.X, Vector3.Y, Vector3.Z, 0);
    }

    /** The inverse after {@code across(n, lateral)} is added, which may be far larger than this matrix or infinite. */
    public Symmetric3 inverse(Vector3 n, double lateral) {
        Vector3 side = n.cross(Math.abs(n.x()) < 0.6 ? Vector3.X : Vector3.Y).unit();
        return inverse(side, n.cross(side), n, lateral);
    }

    /** Makes three square directions conjugate, which is Cholesky's method in their basis. */
    private Symmetric3 inverse(Vector3 first, Vector3 second, Vector3 third, double lateral) {
        Vector3 onFirst = times(first);
        Vector3 onSecond = times(second);
        double firstPivot = onFirst.dot(first) + lateral;
        double secondOnFirst = onFirst.dot(second) / firstPivot;
        double thirdOnFirst = onFirst.dot(third) / firstPivot;
        double secondPivot = pivot(onSecond.dot(second), secondOnFirst * onFirst.dot(second)) + lateral;
        double coupling = onSecond.dot(third) - secondOnFirst * onFirst.dot(third);
        double thirdOnSecond = coupling / secondPivot;
        double thirdPivot =
                pivot(times(third).dot(third), thirdOnFirst * onFirst.dot(third) + thirdOnSecond * coupling);
        Vector3 middle = second.minus(first.times(secondOnFirst));
        Vector3 last = third.minus(first.times(thirdOnFirst)).minus(middle.times(thirdOnSecond));
        return along(first, 1 / firstPivot).plus(along(middle, 1 / secondPivot)).plus(along(last, 1 / thirdPivot));
    }

    private double pivot(double diagonal, double eliminated) {
        double least = LEAST_PIVOT * (diagonal > 0 ? diagonal : xx + yy + zz);
        return Math.max(diagonal - eliminated, least);
    }
}
