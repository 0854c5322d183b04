/** Runs a sweep from the workbench, and keeps what it has found so far. */
@NonNullByDefault
package org.tautline.solver.ui.sweep;

import org.eclipse.jdt.annotation.NonNullByDefault;
