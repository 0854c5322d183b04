package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Beam;
import org.tautline.model.Member;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.SectionValues;

/**
 * Finds the beams that only stand in for rigid links. Their section is far stiffer than those of the real beams, or its
 * material than those of all other members, and they have nothing that a link would lose: no weight, mass or hinge, and
 * no load, target or limit.
 */
public final class StiffBeams {
    /** How many times stiffer a stand-in is, in stretching and in bending alike. */
    private static final double CONTRAST = 100;

    private final Map<Section, List<Beam>> bySection = new LinkedHashMap<>();

    public StiffBeams(Structure structure) {
        List<Member> members = structure.getMembers().stream()
                .filter(member -> ModelIndex.exists(member.getSection()))
                .toList();
        List<Section> sections =
                members.stream().map(Member::getSection).distinct().toList();
        if (sections.size() < 2 || sections.stream().anyMatch(SectionRules::isUnresolved)) {
            return;
        }
        List<Section> ofBeams = members.stream()
                .filter(Beam.class::isInstance)
                .map(Member::getSection)
                .distinct()
                .sorted(Comparator.comparingDouble(section -> -bending(section)))
                .toList();
        List<Section> stiff = standIns(ofBeams, sections);
        Set<EObject> used = stiff.isEmpty() ? Set.of() : used(structure);
        for (Member member : members) {
            if (member instanceof Beam beam
                    && stiff.contains(beam.getSection())
                    && !used.contains(beam)
                    && beam.getReleaseStart().isEmpty()
                    && beam.getReleaseEnd().isEmpty()) {
                bySection
                        .computeIfAbsent(beam.getSection(), section -> new ArrayList<>())
                        .add(beam);
            }
        }
    }

    /** The stiffest of the beams' sections, as far down as they outclass all the rest and have no weight. */
    private static List<Section> standIns(List<Section> ofBeams, List<Section> all) {
        for (int count = 1; count <= ofBeams.size(); count++) {
            List<Section> stiff = ofBeams.subList(0, count);
            SectionValues last = SectionValues.of(stiff.get(count - 1));
            if (last.weight() != 0 || last.mass() != 0) {
                break;
            }
            List<Section> real = count < ofBeams.size()
                    ? ofBeams.subList(count, ofBeams.size())
                    : all.stream().filter(section -> !stiff.contains(section)).toList();
            boolean byShape = count < ofBeams.size();
            if (!real.isEmpty()
                    && stiff.stream()
                            .allMatch(one -> real.stream().allMatch(other -> outclasses(one, other, byShape)))) {
                return stiff;
            }
        }
        return List.of();
    }

    private static boolean outclasses(Section one, Section other, boolean byShape) {
        SectionValues own = SectionValues.of(one);
        SectionValues theirs = SectionValues.of(other);
        return byShape
                ? bending(one) >= CONTRAST * bending(other)
                        && own.elasticModulus() * own.area() >= CONTRAST * theirs.elasticModulus() * theirs.area()
                : own.elasticModulus() >= CONTRAST * theirs.elasticModulus();
    }

    private static double bending(Section section) {
        SectionValues values = SectionValues.of(section);
        return values.elasticModulus() * values.inertiaY();
    }

    /** What loads, targets and limits refer to. A stage puts in and takes out a link as it does a beam. */
    private static Set<EObject> used(Structure structure) {
        Set<EObject> used = new HashSet<>();
        for (EObject object : (Iterable<EObject>) structure::eAllContents) {
            if (!(object instanceof Member) && object.eClass() != Literals.STAGE) {
                used.addAll(object.eCrossReferences());
            }
        }
        return used;
    }

    /** The stand-ins that have the same section as a beam; none if it is a real beam. */
    public List<Beam> like(Beam beam) {
        return bySection.getOrDefault(beam.getSection(), List.of());
    }

    /** Warns once for each section, at its first beam. */
    void check(Beam beam, Report report) {
        List<Beam> beams = like(beam);
        if (!beams.isEmpty() && beams.get(0) == beam) {
            report.warning(
                    beam,
                    Literals.MEMBER__SECTION,
                    Names.describe(beam)
                            + (beams.size() > 1
                                    ? " and " + (beams.size() - 1) + " more with " + Names.mention(beam.getSection())
                                            + " are"
                                    : " is")
                            + " far stiffer than the rest of the structure. If that stands for a rigid offset, use a RigidLink,"
                            + " which is exact and loses no digits.");
        }
    }
}
