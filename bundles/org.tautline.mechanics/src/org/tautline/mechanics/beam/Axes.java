package org.tautline.mechanics.beam;

import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/** Right-handed unit axes of a beam's section: x along the beam. */
record Axes(Vector3 x, Vector3 y) {
    /** How many numbers {@link #copyTo} writes. */
    static final int SIZE = 6;

    /** A beam that leans less than this is vertical, so that rounded coordinates do not swing its axes round. */
    private static final double PLUMB = 1e-6;

    /** The axes with z pointing upward, or for a vertical beam with y along global Y. */
    static Axes upright(Vector3 chord) {
        Vector3 x = chord.unit();
        Vector3 level = Vector3.Z.cross(x);
        Vector3 y = level.length() > PLUMB ? level : Vector3.Y.minus(x.times(x.y()));
        return new Axes(x, y.unit());
    }

    static Axes of(double[] values, int offset) {
        return new Axes(Vector3.of(values, offset), Vector3.of(values, offset + 3));
    }

    void copyTo(double[] values, int offset) {
        x.copyTo(values, offset);
        y.copyTo(values, offset + 3);
    }

    Vector3 z() {
        return x.cross(y);
    }

    Axes turned(Rotation rotation) {
        return new Axes(rotation.apply(x), rotation.apply(y));
    }

    /** These axes after a right-handed turn about x. */
    Axes rolled(double angle) {
        return new Axes(x, y.times(Math.cos(angle)).plus(z().times(Math.sin(angle))));
    }

    /** These axes after the smallest turn that lays x along {@code chord}. */
    Axes swungTo(Vector3 chord) {
        Vector3 along = chord.unit();
        Vector3 halfway = x.plus(along).unit();
        Vector3 mirrored = y.minus(halfway.times(2 * halfway.dot(y)));
        return new Axes(along, mirrored.minus(along.times(along.dot(mirrored))).unit());
    }
}
