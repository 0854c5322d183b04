/** Turns a valid model into the immutable problem that the mechanics solves, and checks that it can. */
@NonNullByDefault
package org.tautline.solver.translate;

import org.eclipse.jdt.annotation.NonNullByDefault;
