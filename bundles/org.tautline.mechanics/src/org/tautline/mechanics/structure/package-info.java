/** The immutable description of a structure and its loads. Nodes, supports and members are referred to by index. */
@NonNullByDefault
package org.tautline.mechanics.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
