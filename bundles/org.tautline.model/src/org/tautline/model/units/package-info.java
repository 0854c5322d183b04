/** The units that people read and type, beside those that a file is written in. */
@NonNullByDefault
package org.tautline.model.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
