/** The points of a signal, from the model or from a file beside it. */
@NonNullByDefault
package org.tautline.model.signal;

import org.eclipse.jdt.annotation.NonNullByDefault;
