/** Runs a model's analyses, for the command line and the workbench alike. */
@NonNullByDefault
package org.tautline.solver.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
