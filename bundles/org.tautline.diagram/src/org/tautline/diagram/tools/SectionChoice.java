package org.tautline.diagram.tools;

import java.text.ParseException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Material;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.catalogue.Catalogue;
import org.tautline.model.catalogue.Profile;
import org.tautline.model.edit.Profiles;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** The section that a member tool draws with: one of the model's, a profile of the catalogue, or the last one used. */
public final class SectionChoice {

    private @Nullable Section section;
    private Optional<Profile> profile = Optional.empty();

    /** The chosen section, which may not be in the model yet; null leaves the choice to the model. */
    public @Nullable Section in(Structure structure) {
        if (!structure.getSections().contains(section)) {
            section = profile.isPresent() ? Profiles.section(structure, profile.get()) : null;
        }
        return section;
    }

    public void choose(Section chosen) {
        section = chosen;
        profile = chosen.eContainer() != null
                ? Optional.empty()
                : Catalogue.find(Objects.toString(chosen.getProfile(), ""));
    }

    /** The section that a text names: by its id, unless that is a number, or as a profile of the catalogue. */
    public static Optional<Section> named(Structure structure, String text) {
        return structure.getSections().stream()
                .filter(section -> text.strip().equals(section.getId())
                        && Numbers.parseTyped(text).isEmpty())
                .findFirst()
                .or(() -> Catalogue.find(text).map(profile -> Profiles.section(structure, profile)));
    }

    /** The refusal of a word that names nothing, with the profiles that may have been meant. */
    static ParseException unknown(String text) {
        return new ParseException(
                Names.quote(text.strip()) + " is no node, section or profile. The nearest profiles are "
                        + String.join(", ", Catalogue.nearest(text, 3)) + ".",
                0);
    }

    /** A section's id, with its profile and its steel. */
    public static String describe(Section section) {
        String profile = Objects.toString(section.getProfile(), "");
        Material material = section.getMaterial();
        String made = material == null ? "" : " in " + Objects.toString(material.getGrade(), Names.id(material));
        String details = (section.eContainer() == null ? "new " : "") + (profile.isEmpty() ? "" : profile + made);
        return Names.id(section) + (details.isEmpty() ? "" : " (" + details.strip() + ")");
    }
}
