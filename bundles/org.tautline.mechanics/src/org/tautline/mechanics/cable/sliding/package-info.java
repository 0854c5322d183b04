/** How a cable shares its length among the spans between rollers. */
@NonNullByDefault
package org.tautline.mechanics.cable.sliding;

import org.eclipse.jdt.annotation.NonNullByDefault;
