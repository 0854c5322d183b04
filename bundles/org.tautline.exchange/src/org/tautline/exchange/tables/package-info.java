/** A model as tables, in CSV and XLSX files. */
@NonNullByDefault
package org.tautline.exchange.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
