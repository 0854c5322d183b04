/** Writes results for people and for other programs: the HTML report, CSV tables and VTK files. */
@NonNullByDefault
package org.tautline.exchange.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
