/** Converts models from and to other programs' files, by their extensions. */
@NonNullByDefault
package org.tautline.exchange;

import org.eclipse.jdt.annotation.NonNullByDefault;
