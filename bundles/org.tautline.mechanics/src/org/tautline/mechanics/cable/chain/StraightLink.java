package org.tautline.mechanics.cable.chain;

import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Symmetric3;

/**
 * A straight cable between two joints of a chain. Its length is L0 (1 + αΔT + εp + T / EA), and past its present yield
 * force the plastic strain εp grows by (1 − h) / (h EA) for each unit of force.
 *
 * @param expansion 1 + αΔT
 * @param plasticStrain as of the last converged step
 * @param hardening h, which must be positive
 */
public record StraightLink(
        double length, CrossSection section, double expansion, double plasticStrain, double hardening) implements Link {

    /** A link whose force is within round-off of its yield force answers a small movement elastically. */
    private static final double ON_THE_LINE = 1e-11;

    /** A link that does not yield, whatever its material. */
    public static StraightLink elastic(double length, CrossSection section, double expansion) {
        return new StraightLink(length, section, expansion, 0, 1);
    }

    /** The same link with more hardening, if it has less than this. */
    StraightLink hardenedTo(double least) {
        if (hardening >= least) {
            return this;
        }
        // The plastic strain moves into the expansion, so that the stiffer link does not yield later for it.
        return new StraightLink(length, section, expansion + plasticStrain, 0, least);
    }

    boolean canYield() {
        return hardening < 1 && Double.isFinite(section.yieldStress());
    }

    /** The plastic strain per unit of force past yield. */
    public double flow() {
        return (1 - hardening) / (hardening * section.axialStiffness());
    }

    /** How far a force is past the present yield force; negative below it. */
    public double overload(double force) {
        return canYield()
                ? force - (section.yieldStress() * section.area() + plasticStrain / flow())
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public double reach() {
        return length * (expansion + plasticStrain);
    }

    @Override
    public Vector3 stretch(Vector3 tension) {
        double force = tension.length();
        double overload = overload(force);
        return tension.times(overload > 0 ? compliance() + length * flow() * overload / force : compliance());
    }

    @Override
    public Symmetric3 flexibility(Vector3 tension) {
        Symmetric3 elastic = Symmetric3.identity(compliance());
        double force = tension.length();
        double overload = overload(force);
        if (overload <= ON_THE_LINE * force) {
            return elastic;
        }
        Vector3 along = tension.unit();
        return elastic.plus(Symmetric3.along(along, length * flow()))
                .plus(Symmetric3.across(along, length * flow() * overload / force));
    }

    @Override
    public Vector3 growth(Vector3 tension) {
        return stretch(tension);
    }

    @Override
    public Vector3 offset(Vector3 tension, Vector3 chord, double at) {
        return chord.times(at);
    }

    @Override
    public double tension(Vector3 tension, double at) {
        return tension.length();
    }

    @Override
    public double area() {
        return section.area();
    }

    @Override
    public double freeLength() {
        return reach();
    }

    @Override
    public double compliance() {
        return length / section.axialStiffness();
    }
}
