/** What a plug-in implements to add a type of member, through the extension point {@code elementTypes}. */
@NonNullByDefault
package org.tautline.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
