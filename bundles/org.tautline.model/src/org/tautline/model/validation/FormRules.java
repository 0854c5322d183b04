package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.tautline.model.Analysis;
import org.tautline.model.AxialMember;
import org.tautline.model.Cable;
import org.tautline.model.ContinuingAnalysis;
import org.tautline.model.ContinuousCable;
import org.tautline.model.CuttingList;
import org.tautline.model.FormFinding;
import org.tautline.model.Given;
import org.tautline.model.Member;
import org.tautline.model.Prestress;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.cutting.CablePath;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;

/** The rules on a form finding and its prestress, and on a cutting list. */
final class FormRules {
    private static final List<EAttribute> FORCES = List.of(
            Literals.PRESTRESS__FORCE_DENSITY, Literals.PRESTRESS__TENSION, Literals.PRESTRESS__HORIZONTAL_TENSION);

    private FormRules() {}

    static void form(FormFinding form, Report report) {
        Map<Member, Prestress> stated = new HashMap<>();
        for (Prestress prestress : form.getPrestresses()) {
            List<AxialMember> twice = new ArrayList<>();
            for (AxialMember member : prestress.getMembers()) {
                Prestress other = stated.put(member, prestress);
                if (other != null && other != prestress) {
                    twice.add(member);
                }
            }
            if (!twice.isEmpty()) {
                report.error(
                        prestress,
                        Literals.PRESTRESS__MEMBERS,
                        Names.describe(form) + " has more than one prestress for " + OmissionRules.mention(twice)
                                + ". List a member in only one.");
            }
        }
        List<Member> forgotten = report.structure().getMembers().stream()
                .filter(member ->
                        member instanceof Cable cable && cable.getGiven() == Given.CHORD && !stated.containsKey(member))
                .toList();
        if (!stated.isEmpty() && !forgotten.isEmpty()) {
            report.warning(
                    form,
                    null,
                    Names.describe(form) + " has no prestress for " + OmissionRules.mention(forgotten)
                            + ". Such a cable keeps the length with which it is drawn, and may hold the form back."
                            + " List it in a prestress, or give it its length.");
        }
    }

    /** Until the form is adopted, only an analysis that starts from it has its lengths. */
    static void bypassed(FormFinding form, Report report) {
        boolean adopted = form.getPrestresses().stream()
                .flatMap(prestress -> prestress.getMembers().stream())
                .noneMatch(member -> member.getGiven() == Given.CHORD);
        for (Analysis analysis : report.structure().getAnalyses()) {
            if (!adopted && analysis instanceof ContinuingAnalysis continuing && continuing.getStartFrom() == null) {
                report.warning(
                        analysis,
                        Literals.CONTINUING_ANALYSIS__START_FROM,
                        Names.describe(analysis) + " does not start from " + Names.mention(form)
                                + ", so its cables have their drawn lengths and no prestress. Set its startFrom.");
            }
        }
    }

    static void cut(CuttingList list, Report report) {
        Set<Member> taken = new HashSet<>();
        for (ContinuousCable cable : list.getCables()) {
            List<Cable> members = cable.getMembers();
            if (members.stream().anyMatch(member -> member.getNodes().size() < 2)) {
                continue;
            }
            int joined = CablePath.ends(members).size() - 1;
            List<Cable> twice = members.stream()
                    .distinct()
                    .filter(member -> !taken.add(member))
                    .toList();
            if (!members.isEmpty() && joined < members.size()) {
                report.error(
                        cable,
                        Literals.CONTINUOUS_CABLE__MEMBERS,
                        Names.describe(cable) + " has a gap: " + Names.mention(members.get(joined))
                                + " does not begin where " + Names.mention(members.get(joined - 1))
                                + " ends. List its members in order.");
            } else if (!twice.isEmpty()) {
                report.error(
                        cable,
                        Literals.CONTINUOUS_CABLE__MEMBERS,
                        Names.describe(list) + " has " + OmissionRules.mention(twice) + " in two cables.");
            }
        }
    }

    static void prestress(Prestress prestress, Report report) {
        List<EAttribute> stated = FORCES.stream().filter(prestress::eIsSet).toList();
        if (stated.size() != 1) {
            report.error(
                    prestress,
                    stated.isEmpty() ? FORCES.get(0) : stated.get(1),
                    Names.describe(prestress) + " must state just one of forceDensity, tension and horizontalTension.");
            return;
        }
        EAttribute force = stated.get(0);
        double value = (Double) prestress.eGet(force);
        String start = Names.describe(prestress) + " has " + Stated.value(prestress, force, value);
        List<AxialMember> members =
                prestress.getMembers().stream().filter(ModelIndex::exists).toList();
        BiConsumer<Predicate<AxialMember>, String> refuse = (faulty, reason) -> {
            List<AxialMember> found = members.stream().filter(faulty).toList();
            if (!found.isEmpty()) {
                report.error(
                        prestress,
                        force,
                        start + ", which " + OmissionRules.mention(found) + " cannot have: " + reason);
            }
        };
        refuse.accept(
                member -> member.getNodes().size() > 2,
                "a prestress is for a member between two nodes. Use one for each span.");
        refuse.accept(
                member -> !MemberType.of(member).givens().contains(Given.TENSION),
                "its type cannot be given a tension.");
        refuse.accept(member -> value <= 0 && !MemberType.of(member).compression(), "a cable needs more than 0.");
        refuse.accept(
                member -> force == Literals.PRESTRESS__HORIZONTAL_TENSION
                        && member.getNodes().size() == 2
                        && Geometry.isPlumb(
                                member.getNodes().get(0), member.getNodes().get(1)),
                "a plumb member has none. Give it a tension or a force density.");
    }
}
