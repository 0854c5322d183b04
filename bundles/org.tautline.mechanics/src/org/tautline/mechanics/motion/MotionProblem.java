package org.tautline.mechanics.motion;

import java.util.List;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Masses;

/**
 * What sets a structure moving, and what resists that.
 *
 * @param duration in seconds
 * @param removed the members that are lost at time 0, with their mass
 * @param highestFrequency in hertz, up to which the motion is to be resolved; zero to have it chosen
 */
public record MotionProblem(
        double duration,
        List<Excitation> excitations,
        List<Integer> removed,
        Masses masses,
        Rayleigh damping,
        double highestFrequency) {
    /**
     * Loads that follow one function of time.
     *
     * @param ground the acceleration of all supports, in length / s²
     */
    public record Excitation(TimeFunction factor, List<Action> actions, Vector3 ground) {}

    /** Damping by a multiple of the mass, in 1/s, and one of the tangent stiffness, in s. */
    public record Rayleigh(double ofMass, double ofStiffness) {
        public static final Rayleigh NONE = new Rayleigh(0, 0);

        /** With a ratio to critical damping at two frequencies, in hertz. */
        public static Rayleigh of(double ratio, double first, double second) {
            return new Rayleigh(
                    4 * Math.PI * ratio * first * second / (first + second), ratio / (Math.PI * (first + second)));
        }
    }

    MotionProblem withoutCableModes() {
        Masses atEnds = new Masses(masses.nodes(), masses.members(), false);
        return new MotionProblem(duration, excitations, removed, atEnds, damping, highestFrequency);
    }
}
