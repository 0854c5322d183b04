/** Follows a structure's motion in time, from rest in a solved state. */
@NonNullByDefault
package org.tautline.mechanics.motion;

import org.eclipse.jdt.annotation.NonNullByDefault;
