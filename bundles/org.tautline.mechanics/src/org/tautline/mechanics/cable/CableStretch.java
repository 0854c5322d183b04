package org.tautline.mechanics.cable;

import java.util.function.DoubleUnaryOperator;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.CatenaryPiece;
import org.tautline.mechanics.cable.span.Curve;
import org.tautline.mechanics.cable.span.Span;

/**
 * A smooth stretch of a cable, with one section and no point load.
 *
 * @param from where it begins, as a fraction of the whole cable's unstressed length
 * @param length its unstressed length
 * @param curve from its own start, as for {@code tension}
 * @param sags whether it is a catenary, as opposed to straight
 * @param yields whether the yield stress of its section counts
 */
record CableStretch(
        double from,
        double to,
        CrossSection section,
        double length,
        Curve curve,
        DoubleUnaryOperator tension,
        boolean sags,
        boolean yields) {

    /** A cable that leans less than this against its load hangs plumb. */
    private static final double PLUMB = 1e-6;

    static CableStretch straight(
            double from, double to, CrossSection section, double length, Vector3 chord, double tension) {
        return new CableStretch(from, to, section, length, chord::times, at -> tension, false, true);
    }

    /**
     * A stretch under a uniform load, from the tension vector at its start. A plumb one is straight, which gives even its
     * free end a stiffness across.
     */
    static CableStretch hanging(
            double from,
            double to,
            CrossSection section,
            double length,
            Vector3 start,
            Vector3 load,
            double expansion) {
        Vector3 whole = load.times(length);
        Vector3 middle = start.minus(whole.times(0.5));
        DoubleUnaryOperator tension = at -> start.minus(whole.times(at)).length();
        double stiffness = section.axialStiffness();
        if (Span.isWeightless(whole.length() / 2, stiffness)
                || middle.cross(load.unit()).length() <= PLUMB * middle.length()) {
            Curve line =
                    at -> middle.unit().times(at * length * (expansion + tension.applyAsDouble(at / 2) / stiffness));
            return new CableStretch(from, to, section, length, line, tension, false, false);
        }
        Curve curve = new CatenaryPiece(length, load, stiffness, expansion).curve(middle);
        return new CableStretch(from, to, section, length, curve, tension, true, false);
    }

    /** A place along the whole cable as a fraction of this stretch. */
    double own(double at) {
        return (at - from) / (to - from);
    }
}
