/** Lines and polylines in DXF drawings. */
@NonNullByDefault
package org.tautline.exchange.dxf;

import org.eclipse.jdt.annotation.NonNullByDefault;
