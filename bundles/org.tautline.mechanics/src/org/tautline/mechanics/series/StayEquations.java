package org.tautline.mechanics.series;

/**
 * The stays' linear equations. With stiffnesses k, the frame's flexibility C along the stays, and a stretch Δ that the
 * stays would have if their forces did not change, the forces change by f = k (Δ − C f). Putting f = √k y makes that
 * (1 + √k C √k) y = √k Δ, which is positive definite even where a stay has no stiffness.
 */
interface StayEquations {
    /** The change of each stay's force. */
    double[] solve(double[] stiffness, double[] stretch) throws SeriesFailure;

    /** How often the deflections have been turned into stay forces. */
    int iterations();
}
