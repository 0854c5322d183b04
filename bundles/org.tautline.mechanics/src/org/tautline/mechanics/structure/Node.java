package org.tautline.mechanics.structure;

import org.tautline.mechanics.Vector3;

/** A point where members meet, as drawn. */
public record Node(String name, Vector3 position) {}
