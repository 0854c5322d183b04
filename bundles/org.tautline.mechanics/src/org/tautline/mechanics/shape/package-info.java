/** Finds the unstressed lengths that give a wanted shape or wanted forces. */
@NonNullByDefault
package org.tautline.mechanics.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
