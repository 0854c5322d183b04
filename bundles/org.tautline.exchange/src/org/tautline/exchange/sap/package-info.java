/** Reads the tables of SAP2000 and CSiBridge. */
@NonNullByDefault
package org.tautline.exchange.sap;

import org.eclipse.jdt.annotation.NonNullByDefault;
