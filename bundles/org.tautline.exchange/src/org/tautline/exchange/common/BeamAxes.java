package org.tautline.exchange.common;

import java.util.List;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Beam;
import org.tautline.model.meta.Geometry;

/** Relates other programs' local axes to those of a beam. */
public final class BeamAxes {
    private BeamAxes() {}

    /** A beam's local x, y and z. */
    public static List<Vector3> of(Beam beam) {
        return Stream.of(Geometry.axes(beam)).map(axis -> Vector3.of(axis, 0)).toList();
    }

    /** The roll, in degrees, that brings the local z of a beam with none into the plane of its axis and this vector. */
    public static double roll(Beam beam, Vector3 inXz) {
        List<Vector3> axes = of(beam);
        double roll = Math.toDegrees(Math.atan2(-inXz.dot(axes.get(1)), inXz.dot(axes.get(2))));
        return Math.rint(roll * 1e9) / 1e9 + 0.0;
    }
}
