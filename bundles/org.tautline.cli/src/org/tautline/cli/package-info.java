/** The commands of {@code tautline}. */
@NonNullByDefault
package org.tautline.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
