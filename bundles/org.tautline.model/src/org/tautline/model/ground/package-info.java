/** How the nodes and members of a model stand to its ground. */
@NonNullByDefault
package org.tautline.model.ground;

import org.eclipse.jdt.annotation.NonNullByDefault;
