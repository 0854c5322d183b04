/** What GEF 3.2 calls in the workbench, and the workbench has since removed. */
@NonNullByDefault
package org.eclipse.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
