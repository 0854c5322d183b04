/** The bar and the cable elements. */
@NonNullByDefault
package org.tautline.mechanics.cable;

import org.eclipse.jdt.annotation.NonNullByDefault;
