/** Percentiles, limits and influences of a sweep, as tables and plots. */
@NonNullByDefault
package org.tautline.sweep.summary;

import org.eclipse.jdt.annotation.NonNullByDefault;
