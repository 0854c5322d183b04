/** The contract between the solver and an element type, and the values that pass through it. */
@NonNullByDefault
package org.tautline.mechanics;

import org.eclipse.jdt.annotation.NonNullByDefault;
