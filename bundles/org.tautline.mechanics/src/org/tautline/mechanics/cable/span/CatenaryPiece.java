package org.tautline.mechanics.cable.span;

import org.tautline.mechanics.Vector3;

/**
 * The chord of an elastic catenary as a function of its middle tension, which needs no iteration. The symbols are those
 * of {@link CatenarySpan}.
 *
 * @param load per unstressed length; not zero
 * @param expansion 1 + αΔT
 */
public record CatenaryPiece(double length, Vector3 load, double axialStiffness, double expansion) {
    public Vector3 chord(Vector3 tension) {
        Ellipse ellipse = ellipse(tension);
        Vector3 bent = tension.times(1 / ellipse.major).plus(across(tension).times(ellipse.excess));
        return tension.times(length / axialStiffness).plus(bent.times(expansion * length));
    }

    /** The derivative of the chord to the middle tension. */
    public Symmetric3 flexibility(Vector3 tension) {
        Ellipse ellipse = ellipse(tension);
        double product = ellipse.focalProduct(halfLoad());
        double warm = expansion * length;
        Vector3 sideways = across(tension).unit();
        Symmetric3 bending = sideways.isZero()
                ? Symmetric3.across(upward(), acrossFlexibility(ellipse, product))
                : Symmetric3.along(sideways, acrossFlexibility(ellipse, product))
                        .plus(Symmetric3.along(sideways.cross(upward()), ellipse.meanInverse()))
                        .plus(Symmetric3.between(sideways, upward(), coupling(ellipse, product)));
        return bending.plus(Symmetric3.along(upward(), upFlexibility(ellipse, product)))
                .times(warm)
                .plus(Symmetric3.identity(length / axialStiffness));
    }

    /** The length times the derivative of the chord to it: the piece grows along the tangents at its ends. */
    public Vector3 growth(Vector3 tension) {
        Vector3 half = load.times(length / 2);
        Vector3 tangents = tension.plus(half).unit().plus(tension.minus(half).unit());
        return tension.times(length / axialStiffness).plus(tangents.times(expansion * length / 2));
    }

    public Curve curve(Vector3 tension) {
        return at -> at <= 0
                ? Vector3.ZERO
                : new CatenaryPiece(at * length, load, axialStiffness, expansion)
                        .chord(tension.plus(load.times((1 - at) * length / 2)));
    }

    /** The mean of V² / T³ along the piece. */
    static double acrossFlexibility(Ellipse ellipse, double focalProduct) {
        double part = ellipse.minor * ellipse.sin;
        return ellipse.excess + part * part / (ellipse.major * focalProduct);
    }

    /** The mean of H² / T³. */
    static double upFlexibility(Ellipse ellipse, double focalProduct) {
        return ellipse.major * ellipse.cos * ellipse.cos / focalProduct;
    }

    /** The mean of −H V / T³. */
    static double coupling(Ellipse ellipse, double focalProduct) {
        return -ellipse.minor * ellipse.cos * ellipse.sin / focalProduct;
    }

    private Ellipse ellipse(Vector3 tension) {
        Ellipse ellipse = new Ellipse();
        ellipse.passThrough(across(tension).length(), tension.dot(upward()), halfLoad());
        return ellipse;
    }

    private double halfLoad() {
        return load.length() * length / 2;
    }

    private Vector3 upward() {
        return load.times(-1 / load.length());
    }

    private Vector3 across(Vector3 tension) {
        Vector3 upward = upward();
        return upward.cross(tension.cross(upward));
    }
}
