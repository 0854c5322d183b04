/** The parts of a structure that scales, labels and extremes can be limited to. */
@NonNullByDefault
package org.tautline.presentation.scope;

import org.eclipse.jdt.annotation.NonNullByDefault;
