/** The large-rotation beam: a frame that follows the chord, and second-order beam theory within that frame. */
@NonNullByDefault
package org.tautline.mechanics.beam;

import org.eclipse.jdt.annotation.NonNullByDefault;
