/** What the metamodel declares about classes and features: help, units, ranges and what a member type takes. */
@NonNullByDefault
package org.tautline.model.meta;

import org.eclipse.jdt.annotation.NonNullByDefault;
