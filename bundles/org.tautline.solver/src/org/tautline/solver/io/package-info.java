/** Writes results for users' scripts, and saves and reopens them whole. */
@NonNullByDefault
package org.tautline.solver.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
