/** Checks a model, with the rules that the metamodel declares and those that other bundles contribute. */
@NonNullByDefault
package org.tautline.model.validation;

import org.eclipse.jdt.annotation.NonNullByDefault;
