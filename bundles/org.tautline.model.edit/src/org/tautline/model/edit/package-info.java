/** Labels, icons, properties and undoable commands for a model, with no user interface. */
@NonNullByDefault
package org.tautline.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
