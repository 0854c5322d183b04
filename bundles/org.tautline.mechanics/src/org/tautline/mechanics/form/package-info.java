/** Finds the form in which a wanted prestress is in balance, and the unstressed lengths that give it. */
@NonNullByDefault
package org.tautline.mechanics.form;

import org.eclipse.jdt.annotation.NonNullByDefault;
