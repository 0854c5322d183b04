/** Works out what wind, ice and projected loads come to, and how the members of a lane follow one another. */
@NonNullByDefault
package org.tautline.model.loading;

import org.eclipse.jdt.annotation.NonNullByDefault;
