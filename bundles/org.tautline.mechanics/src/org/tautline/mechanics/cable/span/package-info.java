/** One span of cable between two points: its laws, its curve and what is reported about it. */
@NonNullByDefault
package org.tautline.mechanics.cable.span;

import org.eclipse.jdt.annotation.NonNullByDefault;
