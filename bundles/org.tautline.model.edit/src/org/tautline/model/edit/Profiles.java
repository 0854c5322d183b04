package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.Material;
import org.tautline.model.Member;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.catalogue.Catalogue;
import org.tautline.model.catalogue.Profile;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;

/** Gives sections a profile from the catalogue. */
public final class Profiles {
    private static final String USUAL_GRADE = "S355";

    private Profiles() {}

    /**
     * The command that makes sections just what a profile is. The numbers that they state would overrule it, so those
     * are cleared. A rope also gives up its material, since it has a modulus and a weight of its own.
     */
    public static Command choose(Collection<? extends EObject> sections, Profile profile) {
        List<Edits.Assignment> assignments = new ArrayList<>();
        for (EObject section : sections) {
            for (EStructuralFeature feature : Literals.SECTION.getEStructuralFeatures()) {
                if (feature == Literals.SECTION__PROFILE) {
                    assignments.add(new Edits.Assignment(section, feature, profile.name()));
                } else if (section.eIsSet(feature)
                        && (feature != Literals.SECTION__MATERIAL || profile instanceof Profile.Rope)) {
                    assignments.add(new Edits.Assignment(section, feature, null));
                }
            }
        }
        return Edits.set("Choose " + profile.name(), assignments);
    }

    /**
     * The model's section that is just a profile, or else a new one, which is not in the model yet. A new rolled
     * section is of the model's last graded steel, or of a new S355.
     */
    public static Section section(Structure structure, Profile profile) {
        return structure.getSections().stream()
                .filter(section -> isJust(section, profile))
                .findFirst()
                .orElseGet(() -> {
                    Section section = TautlineFactory.eINSTANCE.createSection();
                    section.setId(Names.toId(profile.name().replaceFirst("(?<=\\p{L}) ", "")));
                    section.setProfile(profile.name());
                    section.setMaterial(profile instanceof Profile.Rope ? null : steel(structure));
                    return section;
                });
    }

    private static boolean isJust(Section section, Profile profile) {
        return Catalogue.find(Objects.toString(section.getProfile(), "")).equals(Optional.of(profile))
                && Literals.SECTION.getEAttributes().stream()
                        .noneMatch(feature -> feature != Literals.SECTION__PROFILE && section.eIsSet(feature));
    }

    private static Material steel(Structure structure) {
        return structure.getMaterials().stream()
                .filter(material -> material.getGrade() != null)
                .reduce((earlier, later) -> later)
                .orElseGet(() -> {
                    Material steel = TautlineFactory.eINSTANCE.createMaterial();
                    steel.setId(USUAL_GRADE);
                    steel.setGrade(USUAL_GRADE);
                    return steel;
                });
    }

    /** Gives a section to those of some objects that are members with one, and adds it to the model if it is new. */
    public static Command assign(Collection<? extends EObject> objects, Section section) {
        Structure structure = Models.structureOf(objects);
        List<? extends EObject> members = objects.stream()
                .filter(object ->
                        object instanceof Member member && MemberType.of(member).needsSection())
                .toList();
        if (members.isEmpty()) {
            throw new EditRefusedException("Select the members that are to have this section.");
        }
        return new Edit(Models.label("Set the section of", members), changes -> {
            new Adding(structure, changes).add(structure, section);
            members.forEach(member -> changes.set(member, Literals.MEMBER__SECTION, section));
            return members;
        });
    }
}
