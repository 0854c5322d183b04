/** Runs the scenarios on threads or on Spark, and keeps each row as it comes. */
@NonNullByDefault
package org.tautline.sweep.run;

import org.eclipse.jdt.annotation.NonNullByDefault;
