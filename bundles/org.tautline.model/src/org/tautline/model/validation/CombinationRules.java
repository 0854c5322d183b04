package org.tautline.model.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.tautline.model.Apply;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.Cable;
import org.tautline.model.CableLoss;
import org.tautline.model.Combination;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.LoadKind;
import org.tautline.model.Member;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.Wind;
import org.tautline.model.loading.Precedents;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** The rules on load combinations and on the loss of a cable. */
final class CombinationRules {
    private CombinationRules() {}

    static void combination(Combination combination, Report report) {
        Precedents before = Precedents.before(combination);
        Map<LoadCase, Double> carried = new HashMap<>();
        before.applies().forEach(apply -> carried.merge(apply.getLoadCase(), apply.getFactor(), Double::sum));
        String name = Names.describe(combination);
        List<Apply> applies = Precedents.appliesIn(combination);
        for (Apply apply : applies) {
            String start = name + " applies " + Names.mention(apply.getLoadCase());
            double already = carried.getOrDefault(apply.getLoadCase(), 0.0);
            // A smaller factor is taken as the increment that it is, such as the 0.35 which makes 1.35.
            if (already > 0 && apply.getFactor() >= already) {
                report.warning(
                        apply,
                        Literals.APPLY__FACTOR,
                        start + ", which the start state carries already, so its total factor is "
                                + Numbers.brief(already + apply.getFactor())
                                + ". Apply only the difference, or start from a state without it.");
            }
            if (apply.getFactor() != 0 && !before.absent().isEmpty()) {
                apply.getLoadCase().getLoads().stream()
                        .flatMap(load -> load.eCrossReferences().stream())
                        .filter(before.absent()::contains)
                        .findFirst()
                        .ifPresent(
                                member -> report.warning(
                                        apply,
                                        Literals.APPLY__LOAD_CASE,
                                        start + ", which loads " + Names.mention(member)
                                                + ". That is not in place in the start state, so the load on it does not act."));
            }
        }
        if (combination.getDirections() > 1) {
            directions(combination, applies.stream().map(Apply::getLoadCase).toList(), report);
        }
    }

    private static void directions(Combination combination, List<LoadCase> loadCases, Report report) {
        String start = Names.describe(combination) + " has directions = " + combination.getDirections();
        EAttribute feature = Literals.COMBINATION__DIRECTIONS;
        if (loadCases.stream().noneMatch(CombinationRules::hasWind)) {
            report.warning(
                    combination,
                    feature,
                    start + ", but applies no load of the type Wind, so nothing turns and all its cases are the same.");
        } else if (report.structure().isPlane() && combination.getDirections() > 2) {
            report.error(
                    combination,
                    feature,
                    start
                            + ", which turns its wind out of the XZ plane of a plane model. Make it 2, or the model three-dimensional.");
        } else {
            loadCases.stream()
                    .filter(loadCase -> (hasWind(loadCase) || loadCase.getKind() == LoadKind.WIND)
                            && loadCase.getLoads().stream().anyMatch(CombinationRules::pushesSideways))
                    .forEach(loadCase -> report.warning(
                            combination,
                            feature,
                            start + ", which turns only loads of the type Wind. The other level loads in "
                                    + Names.mention(loadCase) + " keep their direction."));
        }
    }

    private static boolean hasWind(LoadCase loadCase) {
        return loadCase.getLoads().stream().anyMatch(Wind.class::isInstance);
    }

    private static boolean pushesSideways(Load load) {
        return Stream.of("fx", "fy", "qx", "qy", "px", "py")
                .anyMatch(name ->
                        load.eClass().getEStructuralFeature(name) != null && ModelIndex.number(load, name) != 0);
    }

    static void lost(CableLoss loss, Report report) {
        Set<Member> absent = Precedents.before(loss).absent();
        String name = Names.describe(loss);
        for (Member member : loss.getMembers()) {
            if (absent.contains(member)) {
                report.error(
                        loss,
                        Literals.CABLE_LOSS__MEMBERS,
                        name + " removes " + Names.mention(member) + ", which is not in place in the start state.");
            } else if (ModelIndex.exists(member) && !(member instanceof AxialMember || member instanceof Beam)) {
                report.error(
                        loss,
                        Literals.CABLE_LOSS__MEMBERS,
                        name + " removes " + Names.mention(member)
                                + ", but only a cable, a bar or a beam can be lost.");
            }
        }
        if (loss.getMembers().isEmpty()
                && report.structure().getMembers().stream()
                        .noneMatch(member -> member instanceof Cable && !absent.contains(member))) {
            report.error(
                    loss,
                    Literals.CABLE_LOSS__MEMBERS,
                    name + " names no members, and no cable is in place to be lost.");
        }
    }
}
