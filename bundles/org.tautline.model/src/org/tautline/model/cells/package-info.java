/** Finds the cells that members enclose, and shares a load on them out to their sides. */
@NonNullByDefault
package org.tautline.model.cells;

import org.eclipse.jdt.annotation.NonNullByDefault;
