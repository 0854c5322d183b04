/** The lowest eigenpairs of a sparse pencil, with a Sturm count. It knows nothing of structures. */
@NonNullByDefault
package org.tautline.mechanics.eigen;

import org.eclipse.jdt.annotation.NonNullByDefault;
