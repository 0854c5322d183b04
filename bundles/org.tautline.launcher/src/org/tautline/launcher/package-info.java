/** Starts an installed product. It runs on the class path, ahead of the OSGi framework. */
@NonNullByDefault
package org.tautline.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
