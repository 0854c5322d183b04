package org.tautline.editor.sections;

import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.edit.Profiles;
import org.tautline.model.meta.Units;

/** Lets the user take a section from the catalogue. */
public final class SectionPicker {

    private SectionPicker() {}

    /** The section of the chosen profile: one that the model has, or a new one that is not in it yet. */
    public static Optional<Section> choose(Shell shell, Structure structure) {
        return new ProfileDialog(shell, Units.of(structure), "")
                .choose()
                .map(profile -> Profiles.section(structure, profile));
    }
}
