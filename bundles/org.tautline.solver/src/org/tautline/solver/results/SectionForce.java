package org.tautline.solver.results;

import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.tautline.mechanics.SectionForces;

/** One of the six forces at a section of a beam. */
public enum SectionForce {
    N(SectionForces::n),
    VY(SectionForces::vy),
    VZ(SectionForces::vz),
    T(SectionForces::t),
    MY(SectionForces::my),
    MZ(SectionForces::mz);

    private final ToDoubleFunction<SectionForces> component;
    private final String label = name().toLowerCase(Locale.ROOT);

    SectionForce(ToDoubleFunction<SectionForces> component) {
        this.component = component;
    }

    public double of(SectionForces forces) {
        return component.applyAsDouble(forces);
    }

    /** Its name in tables and JSON. */
    public String label() {
        return label;
    }

    /** Whether a structure in the XZ plane has it, unless a beam is rolled. */
    public boolean isInPlane() {
        return this == N || this == VZ || this == MY;
    }
}
