/** A static analysis through its stages of loading, erection and jacking. */
@NonNullByDefault
package org.tautline.mechanics.staging;

import org.eclipse.jdt.annotation.NonNullByDefault;
