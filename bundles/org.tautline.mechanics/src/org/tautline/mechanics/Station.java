package org.tautline.mechanics;

/**
 * A point of a member as it stands.
 *
 * @param at the fraction of the unstressed length from the first node
 */
public record Station(double at, Vector3 position, SectionForces forces) {}
