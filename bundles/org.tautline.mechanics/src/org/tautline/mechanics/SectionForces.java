package org.tautline.mechanics;

/**
 * What the part of a member beyond a cut puts on the part before it, in the section's own axes. So {@code n} is positive
 * in tension, and a level beam that sags has a negative {@code my}.
 */
public record SectionForces(double n, double vy, double vz, double t, double my, double mz) {
    public static SectionForces ofTension(double tension) {
        return new SectionForces(tension, 0, 0, 0, 0, 0);
    }
}
