package org.tautline.mechanics.motion;

/**
 * The energy balance since time 0, for the motion relative to the ground.
 *
 * @param work done by the loads that vary, the ground's acceleration and the supports that move
 * @param potential the gain of strain energy, less the work of the start state's loads; it includes yield and friction
 * @param damped taken out by dampers and by Rayleigh damping
 */
public record Energy(double work, double kinetic, double potential, double damped) {
    static final Energy NONE = new Energy(0, 0, 0, 0);

    /** What the time steps have lost. */
    public double lost() {
        return work - kinetic - potential - damped;
    }

    /** The greatest size of its terms. */
    public double size() {
        return Math.max(Math.max(Math.abs(work), kinetic), Math.max(Math.abs(potential), Math.abs(damped)));
    }
}
