/** What a run found. The records are immutable, and need no model to be shown, reported or saved. */
@NonNullByDefault
package org.tautline.solver.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
