package org.tautline.exchange.opensees;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.exchange.common.Stiffnesses;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.Combination;
import org.tautline.model.Combinations;
import org.tautline.model.Damper;
import org.tautline.model.Load;
import org.tautline.model.Member;
import org.tautline.model.Section;
import org.tautline.model.Settlement;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Values;
import org.tautline.solver.results.MemberState;

/**
 * What a script can hold. Every class and feature that is not listed here is refused by name, so that nothing which
 * the metamodel or a plug-in gains is ever left out of a script in silence.
 */
final class ExportLimits {
    /** For each class, its own features that a script carries or that play no part in a static equilibrium. */
    private static final Map<String, Set<String>> KNOWN = known("""
            Item note
            Identified id
            Structure name lengthUnit forceUnit plane materials sections nodes supports members loadCases analyses omissions signals groups
            Material elasticModulus shearModulus thermalExpansion unitWeight yieldStress hardening grade
            Section material area inertiaY inertiaZ torsionConstant weight profile shape width depth diameter thickness
            Section web flange radius sectionModulusY sectionModulusZ breakingForce mass drag
            Node x y z mass
            Support node fixed oneWay kx ky kz krx kry krz
            Member nodes section
            Beam roll releaseStart releaseEnd divisions
            AxialMember given value
            Bar
            StraightCable
            ErnstCable
            ParabolicCable
            CatenaryCable
            DiscreteCable segments parts
            SlidingCable sag friction
            Damper coefficient
            RigidLink
            Bearing fixed oneWay kx ky kz krx kry krz
            NodeLoad node fx fy fz mx my mz
            MemberLoad members
            LineLoad qx qy qz from to endFactor span projected
            PointLoad member at fx fy fz
            Temperature change
            LengthChange change
            Settlement node ux uy uz rx ry rz
            WeatherLoad members
            Wind direction profile pressure exponent referenceHeight minimumHeight speed terrain exposure ground
            Ice thickness unitWeight
            ContinuingAnalysis startFrom startStage
            StaticAnalysis selfWeight lengthsFrom stages
            Stage name activate remove addSupports releaseSupports applies jacks newNodes
            ShapeFinding adjust applies targets
            FormFinding prestresses applies
            Combinations combinations
            """);

    private static final int MOST_NAMED = 5;

    private final Set<String> reasons = new LinkedHashSet<>();

    private ExportLimits() {}

    /** @throws IOException that names what the stage has and a script cannot */
    static void check(SolvedStage solved, StageActions actions) throws IOException {
        ExportLimits limits = new ExportLimits();
        Structure model = solved.model();
        limits.known(model);
        actions.history().forEach(limits::known);
        model.getNodes().forEach(limits::known);
        if (solved.analysis() instanceof Combinations analysis
                && analysis.getCombinations().stream()
                                .mapToInt(Combination::getDirections)
                                .sum()
                        != solved.result().stages().size()) {
            limits.reasons.add("some of its combinations found no answer");
        }
        for (Support support : model.getSupports()) {
            if (actions.holds(support)) {
                limits.known(support);
                boolean oneWay = !support.getOneWay().isEmpty();
                if (actions.isLate(support)
                        && (oneWay
                                || Arrays.stream(Stiffnesses.springs(support)).anyMatch(spring -> spring != 0))) {
                    limits.reasons.add(Names.mention(support)
                            + " has springs or acts one way, and is added to a structure that has moved");
                }
                if (oneWay && !actions.on(support.getNode(), Settlement.class).isEmpty()) {
                    limits.reasons.add(Names.mention(support) + " acts one way, and settles");
                }
            }
        }
        solved.state()
                .members()
                .forEach(state -> limits.member(model.getMembers().get(state.member()), state, actions));
        if (!limits.reasons.isEmpty()) {
            throw refusal(solved, limits.reasons);
        }
    }

    static IOException refusal(SolvedStage solved, Collection<String> reasons) {
        return new IOException("Cannot export " + solved.title() + ", for a script would not repeat it: "
                + reasons.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (reasons.size() > MOST_NAMED ? "; and " + (reasons.size() - MOST_NAMED) + " more." : "."));
    }

    private void member(Member member, MemberState state, StageActions actions) {
        known(member);
        for (Section section : Stream.concat(Stream.of(member), member.eContents().stream())
                .flatMap(holder -> holder.eCrossReferences().stream())
                .filter(Section.class::isInstance)
                .map(Section.class::cast)
                .toList()) {
            // Only a beam deforms in shear.
            known(section, member instanceof Beam ? Set.of() : Set.of("shearAreaY", "shearAreaZ"));
            if (section.getMaterial() != null) {
                known(section.getMaterial());
            }
        }
        if (state.yielded()) {
            reasons.add(Names.mention(member) + " has yielded");
        }
        if (!(member instanceof AxialMember || member instanceof Damper) && actions.isLate(member)) {
            reasons.add(Names.mention(member) + " is erected on a structure that has moved");
        }
    }

    private void known(EObject item) {
        known(item, Set.of());
    }

    private void known(EObject item, Set<String> unused) {
        EClass type = item.eClass();
        if (type.getEPackage() != TautlinePackage.eINSTANCE || !KNOWN.containsKey(type.getName())) {
            String which = item instanceof Load
                    ? "a load of " + Names.mention(Objects.requireNonNull(item.eContainer()))
                    : Names.mention(item);
            reasons.add(which + " is of the type " + type.getName() + ", which OpenSees is not given");
            return;
        }
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            if (!feature.isTransient()
                    && item.eIsSet(feature)
                    && !unused.contains(feature.getName())
                    && !KNOWN.getOrDefault(feature.getEContainingClass().getName(), Set.of())
                            .contains(feature.getName())) {
                reasons.add(
                        Names.mention(item) + " has " + Features.xmlName(feature) + ", which OpenSees is not given");
            }
        }
    }

    private static Map<String, Set<String>> known(String lines) {
        Map<String, Set<String>> known = new HashMap<>();
        lines.lines()
                .map(Values::words)
                .forEach(words -> known.computeIfAbsent(words.get(0), name -> new HashSet<>())
                        .addAll(words.subList(1, words.size())));
        return known;
    }
}
