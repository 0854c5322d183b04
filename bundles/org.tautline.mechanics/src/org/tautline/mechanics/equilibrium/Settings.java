package org.tautline.mechanics.equilibrium;

/**
 * How closely and how patiently to solve.
 *
 * @param tolerance the out-of-balance force that is accepted, over the forces that meet at the node
 * @param minimumSteps the least number of load steps in each stage, for a load-displacement curve
 * @param maximumIterations the iterations that one load step may take
 */
public record Settings(double tolerance, int minimumSteps, int maximumIterations) {
    public static final Settings DEFAULT = new Settings(1e-9, 1, 400);
}
