/** Follows a cable through the members that it is drawn as. */
@NonNullByDefault
package org.tautline.model.cutting;

import org.eclipse.jdt.annotation.NonNullByDefault;
