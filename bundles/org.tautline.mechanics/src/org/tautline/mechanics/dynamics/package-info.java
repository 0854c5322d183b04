/** Mass, and the division of cables and beams that lets them vibrate and buckle between their nodes. */
@NonNullByDefault
package org.tautline.mechanics.dynamics;

import org.eclipse.jdt.annotation.NonNullByDefault;
