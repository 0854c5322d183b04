/** Geometrically nonlinear statics: assembly, Newton's method, load stepping and the diagnosis of failure. */
@NonNullByDefault
package org.tautline.mechanics.equilibrium;

import org.eclipse.jdt.annotation.NonNullByDefault;
