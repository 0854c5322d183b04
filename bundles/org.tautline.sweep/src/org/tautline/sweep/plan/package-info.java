/** The file that says what a sweep varies and what it reads. */
@NonNullByDefault
package org.tautline.sweep.plan;

import org.eclipse.jdt.annotation.NonNullByDefault;
