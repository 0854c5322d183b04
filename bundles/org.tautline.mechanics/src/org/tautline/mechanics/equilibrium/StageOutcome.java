package org.tautline.mechanics.equilibrium;

import java.util.Map;

/**
 * The state at the end of a stage.
 *
 * @param jacked the change of unstressed length of each member that was jacked, by index
 */
public record StageOutcome(String name, int iterations, Equilibrium state, Map<Integer, Double> jacked) {}
