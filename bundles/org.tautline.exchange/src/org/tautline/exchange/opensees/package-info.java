/** Models as Tcl scripts for OpenSees. */
@NonNullByDefault
package org.tautline.exchange.opensees;

import org.eclipse.jdt.annotation.NonNullByDefault;
