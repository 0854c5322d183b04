/** Modes of vibration and of buckling about a solved state, and a cable's tension from its frequencies. */
@NonNullByDefault
package org.tautline.mechanics.modes;

import org.eclipse.jdt.annotation.NonNullByDefault;
