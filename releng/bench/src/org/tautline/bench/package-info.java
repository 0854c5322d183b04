/** Programs that measure Tautline against its peers. They are no part of the product. */
@NonNullByDefault
package org.tautline.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
