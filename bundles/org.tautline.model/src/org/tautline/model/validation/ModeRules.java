package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tautline.model.Analysis;
import org.tautline.model.BucklingAnalysis;
import org.tautline.model.Cable;
import org.tautline.model.Damper;
import org.tautline.model.DiscreteCable;
import org.tautline.model.Freedom;
import org.tautline.model.Imperfection;
import org.tautline.model.MassFromLoad;
import org.tautline.model.Member;
import org.tautline.model.ModalAnalysis;
import org.tautline.model.Node;
import org.tautline.model.Reading;
import org.tautline.model.Section;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.TensionFromFrequency;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.meta.StartChain;

/** The rules on the analyses of vibration and buckling, and on what they take and give. */
record ModeRules(ModelIndex index) {
    /** A load that counts as mass seldom hangs there without its weight. */
    void modal(ModalAnalysis analysis, Report report) {
        Set<Object> applied = new HashSet<>();
        for (StartChain.Link link : StartChain.before(analysis)) {
            link.analysis().eContents().forEach(child -> applied.addAll(child.eCrossReferences()));
            link.stages().forEach(stage -> stage.getApplies().forEach(apply -> applied.add(apply.getLoadCase())));
        }
        boolean hasCables = index.structure().getMembers().stream().anyMatch(Cable.class::isInstance);
        for (MassFromLoad mass : analysis.getMasses()) {
            if (hasCables && ModelIndex.exists(mass.getLoadCase()) && !applied.contains(mass.getLoadCase())) {
                report.warning(
                        mass,
                        Literals.MASS_FROM_LOAD__LOAD_CASE,
                        Names.describe(analysis) + " counts " + Names.mention(mass.getLoadCase())
                                + " as mass, but its start state does not carry it, so the cables lack the tension"
                                + " from its weight. Start from an analysis that applies it.");
            }
        }
    }

    void buckling(BucklingAnalysis analysis, Report report) {
        new StageRules(index, analysis, report).checkOnStart(analysis.getApplies(), null);
    }

    static void imperfection(Imperfection imperfection, Report report) {
        BucklingAnalysis source = imperfection.getBuckling();
        if (!ModelIndex.exists(source) || !(imperfection.eContainer() instanceof StaticAnalysis analysis)) {
            return;
        }
        String takes = Names.describe(analysis) + " takes an imperfection from " + Names.mention(source);
        if (analysis.getStartFrom() != null) {
            report.error(
                    imperfection,
                    Literals.IMPERFECTION__BUCKLING,
                    takes + ", but it starts from a structure that is already built. Move the imperfection to the"
                            + " static analysis that has no startFrom.");
        } else if (needs(source, analysis, new HashSet<>())) {
            report.error(
                    imperfection,
                    Literals.IMPERFECTION__BUCKLING,
                    takes + ", which itself builds on it. Start the buckling analysis from one with no imperfection.");
        } else if (imperfection.getMode() > source.getModes()) {
            report.error(
                    imperfection,
                    Literals.IMPERFECTION__MODE,
                    takes + ", which stops at mode " + source.getModes() + ". Ask that for " + imperfection.getMode()
                            + " modes.");
        }
    }

    /** Whether one analysis has to wait for another, as its start or for an imperfection. */
    private static boolean needs(Analysis analysis, Analysis other, Set<Analysis> seen) {
        return analysis == other
                || seen.add(analysis)
                        && (StartChain.startOf(analysis)
                                        .filter(start -> needs(start, other, seen))
                                        .isPresent()
                                || analysis instanceof StaticAnalysis statics
                                        && statics.getImperfections().stream()
                                                .map(Imperfection::getBuckling)
                                                .anyMatch(own -> ModelIndex.exists(own) && needs(own, other, seen)));
    }

    void reading(Reading reading, Report report) {
        Member member = reading.getMember();
        if (!ModelIndex.exists(member)) {
            return;
        }
        Section section = member.getSection();
        String fault = "";
        if (member.getNodes().size() > 2) {
            fault = "has more than two nodes. Model the span that was measured as a cable of its own.";
        } else if (member instanceof DiscreteCable cable && !cable.getParts().isEmpty()) {
            fault = "has parts of other sections. Compare its frequencies with those of a modal analysis instead.";
        } else if (section == null
                || !section.eIsProxy() && !(SectionValues.of(section).mass() > 0)) {
            fault = "has no mass. Give its section a mass or a weight.";
        }
        if (!fault.isEmpty()) {
            report.error(
                    reading,
                    Literals.READING__MEMBER,
                    Names.describe(reading.eContainer()) + " has a reading of " + Names.mention(member) + ", which "
                            + fault);
            return;
        }
        member.getNodes().stream()
                .filter(node -> ModelIndex.exists(node) && isMidway(node))
                .findFirst()
                .ifPresent(node -> report.warning(
                        reading,
                        Literals.READING__MEMBER,
                        Names.describe(reading.eContainer()) + " takes " + Names.mention(member)
                                + " to be held still at " + Names.mention(node) + ", but nothing holds it there."
                                + " If the cable goes on, its tension comes out too low: model it as one member."));
    }

    /** Whether a node is free, and only joins two members of one section, besides any dampers. */
    private boolean isMidway(Node node) {
        List<Member> joined = index.membersAt(node).stream()
                .filter(member -> !(member instanceof Damper))
                .toList();
        return joined.size() == 2
                && joined.get(0).getSection() == joined.get(1).getSection()
                && !index.isHeld(node, Freedom.UX)
                && !index.isHeld(node, Freedom.UZ);
    }

    static void readings(TensionFromFrequency analysis, Report report) {
        Map<Member, List<Reading>> byMember = new HashMap<>();
        for (Reading reading : analysis.getReadings()) {
            if (!ModelIndex.exists(reading.getMember()) || !reading.isSetFrequency()) {
                continue;
            }
            List<Reading> earlier = byMember.computeIfAbsent(reading.getMember(), member -> new ArrayList<>());
            earlier.stream()
                    .filter(other -> contradict(other, reading))
                    .findFirst()
                    .ifPresent(other -> report.error(
                            reading,
                            Literals.READING__MODE,
                            Names.describe(analysis) + " gives " + Names.mention(reading.getMember()) + " "
                                    + other.getFrequency() + " Hz in mode " + other.getMode() + " and "
                                    + reading.getFrequency() + " Hz in mode " + reading.getMode()
                                    + ". Number its modes by rising frequency."));
            earlier.add(reading);
        }
    }

    /** One mode may be read several times, but a frequency a fifth higher is another mode's. */
    private static boolean contradict(Reading one, Reading other) {
        double ratio = other.getFrequency() / one.getFrequency();
        return one.getMode() == other.getMode()
                ? Math.max(ratio, 1 / ratio) > 1.2
                : (other.getMode() - one.getMode()) * (ratio - 1) < 0;
    }
}
