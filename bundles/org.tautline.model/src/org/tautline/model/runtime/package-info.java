/** What the generated code needs beyond EMF. */
@NonNullByDefault
package org.tautline.model.runtime;

import org.eclipse.jdt.annotation.NonNullByDefault;
