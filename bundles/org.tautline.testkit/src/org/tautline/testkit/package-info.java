/** The properties that every element type must have, as JUnit 5 tests. Start at {@link ElementSuite}. */
@NonNullByDefault
package org.tautline.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
