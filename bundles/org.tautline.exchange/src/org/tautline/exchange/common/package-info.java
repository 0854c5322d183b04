/** What the readers and writers of all formats share. */
@NonNullByDefault
package org.tautline.exchange.common;

import org.eclipse.jdt.annotation.NonNullByDefault;
