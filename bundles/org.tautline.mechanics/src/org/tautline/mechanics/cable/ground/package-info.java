/** A cable that rests on level ground between its nodes. */
@NonNullByDefault
package org.tautline.mechanics.cable.ground;

import org.eclipse.jdt.annotation.NonNullByDefault;
