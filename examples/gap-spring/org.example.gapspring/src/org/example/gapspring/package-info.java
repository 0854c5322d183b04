/** A spring with a gap, as an example of a member type that a plug-in adds to Tautline. */
@NonNullByDefault
package org.example.gapspring;

import org.eclipse.jdt.annotation.NonNullByDefault;
