/** A plan applied to its model: the scenarios, and the solving of one. */
@NonNullByDefault
package org.tautline.sweep.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
