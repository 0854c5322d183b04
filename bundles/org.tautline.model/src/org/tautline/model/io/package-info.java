/** Reads and writes .taut files. */
@NonNullByDefault
package org.tautline.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
