package org.tautline.mechanics.assembly;

/** A configuration with its loading and its freedoms, from which a later analysis sets out. */
public record BalancedState(DofMap dofs, Configuration configuration, Loading loading) {}
