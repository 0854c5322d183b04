/** Influence lines on the tangent stiffness of a balanced state, and the worst positions of a moving load. */
@NonNullByDefault
package org.tautline.mechanics.influence;

import org.eclipse.jdt.annotation.NonNullByDefault;
