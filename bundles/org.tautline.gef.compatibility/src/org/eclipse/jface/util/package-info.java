/** What GEF 3.2 calls in JFace, and JFace has since removed. */
@NonNullByDefault
package org.eclipse.jface.util;

import org.eclipse.jdt.annotation.NonNullByDefault;
