/** Sparse matrices and their direct solution: order once, analyse the pattern once, refactor in place. */
@NonNullByDefault
package org.tautline.mechanics.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
