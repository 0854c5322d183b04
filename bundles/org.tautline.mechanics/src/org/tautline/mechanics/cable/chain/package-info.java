/** Pieces of cable in a row between two nodes, with loads at their joints. */
@NonNullByDefault
package org.tautline.mechanics.cable.chain;

import org.eclipse.jdt.annotation.NonNullByDefault;
