package org.tautline.solver;

import org.tautline.mechanics.CrossSection;
import org.tautline.model.Section;

/**
 * What an element type may ask about the model.
 *
 * @noimplement methods may be added
 */
public interface ElementContext {
    /** A section with its material, every default filled in. */
    CrossSection section(Section section);

    /** Whether the structure is kept in the XZ plane. */
    boolean isPlane();
}
