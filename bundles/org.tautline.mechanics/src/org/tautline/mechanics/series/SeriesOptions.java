package org.tautline.mechanics.series;

/**
 * How to run the series method.
 *
 * @param iterative whether to repeat deflections and stay forces, and not solve one system of flexibilities
 * @param terms the number of sines in the deck's deflection
 * @param sag whether stays have Ernst's modulus
 * @param dropCompressed whether a stay that would push carries nothing
 */
public record SeriesOptions(boolean iterative, int terms, boolean sag, boolean dropCompressed) {}
