package org.tautline.mechanics.shape;

import java.util.List;
import java.util.Map;
import org.tautline.mechanics.equilibrium.Outcome;

/**
 * What shape finding reached. If the outcome has a failure, the lengths and values are those of the closest state.
 *
 * @param lengths the unstressed length of each adjusted member, by index, before any change of length among the loads
 * @param achieved the value of each target; empty if no equilibrium was found at all
 */
public record ShapeOutcome(Outcome outcome, Map<Integer, Double> lengths, List<Double> achieved) {}
