package org.tautline.model.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tautline.model.Analysis;
import org.tautline.model.Beam;
import org.tautline.model.DisplacementLimit;
import org.tautline.model.Envelope;
import org.tautline.model.Freedom;
import org.tautline.model.Jack;
import org.tautline.model.Joint;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Over;
import org.tautline.model.Quantity;
import org.tautline.model.Stage;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.Term;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.StartChain;

/** The rules on jacks, the terms of targets, envelopes and checks. */
final class AnalysisRules {
    private static final Set<Quantity> ROTATIONS = EnumSet.range(Quantity.RX, Quantity.RZ);
    private static final Set<Quantity> OF_NODES = EnumSet.range(Quantity.X, Quantity.RZ);

    private final ModelIndex index;

    AnalysisRules(ModelIndex index) {
        this.index = index;
    }

    static void jack(Jack jack, Report report) {
        Member member = jack.getMember();
        if (ModelIndex.exists(member)
                && jack.getTension() <= 0
                && !MemberType.of(member).compression()) {
            report.error(
                    jack,
                    Literals.JACK__TENSION,
                    Names.describe(jack) + " has " + Stated.value(jack, Literals.JACK__TENSION, jack.getTension())
                            + ", which must be above 0 for " + Names.mention(member) + ".");
        }
    }

    void term(Term term, Report report) {
        if (!term.isSetQuantity()) {
            return;
        }
        Quantity quantity = term.getQuantity();
        EReference wanted = OF_NODES.contains(quantity) ? Literals.TERM__NODE : Literals.TERM__MEMBER;
        EReference other = OF_NODES.contains(quantity) ? Literals.TERM__MEMBER : Literals.TERM__NODE;
        String start = Names.describe(term) + " has the quantity " + quantity;
        if (!(term.eGet(wanted) instanceof EObject subject) || term.eIsSet(other)) {
            report.error(
                    term,
                    term.eIsSet(wanted) ? other : wanted,
                    start + ", so it needs a " + wanted.getName() + " and no " + other.getName() + ".");
        } else if (!subject.eIsProxy() && !has(subject, quantity)) {
            report.error(
                    term, Literals.TERM__QUANTITY, start + ", which " + Names.mention(subject) + " does not have.");
        }
    }

    static void over(Over over, Report report) {
        Analysis analysis = over.getAnalysis();
        if (analysis instanceof Envelope) {
            report.error(
                    over,
                    Literals.OVER__ANALYSIS,
                    Names.describe(over.eContainer()) + " covers " + Names.mention(analysis)
                            + ". Name the analyses themselves.");
        } else if (ModelIndex.exists(analysis) && StartChain.findsNoState(analysis)) {
            report.warning(
                    over,
                    Literals.OVER__ANALYSIS,
                    Names.describe(over.eContainer()) + " covers " + Names.mention(analysis)
                            + ", which finds no forces or displacements, so its results count for nothing there.");
        }
        for (Stage stage : over.getStages()) {
            if (ModelIndex.exists(analysis) && ModelIndex.exists(stage) && stage.eContainer() != analysis) {
                report.error(
                        over,
                        Literals.OVER__STAGES,
                        Names.describe(over.eContainer()) + " covers " + Names.mention(stage)
                                + ", which is not a stage of " + Names.mention(analysis) + ".");
            }
        }
    }

    static void limited(DisplacementLimit limit, Report report) {
        List<Freedom> along = limit.getAlong();
        if (!List.of(Freedom.UX, Freedom.UY, Freedom.UZ).containsAll(along)) {
            report.error(
                    limit,
                    Literals.DISPLACEMENT_LIMIT__ALONG,
                    Names.describe(limit) + " can only be along ux, uy and uz.");
        } else if (!limit.getBeams().isEmpty() && along.size() != 1) {
            report.error(
                    limit,
                    Literals.DISPLACEMENT_LIMIT__ALONG,
                    Names.describe(limit) + " is on beams, so it must be along just one of ux, uy and uz.");
        }
    }

    private boolean has(EObject subject, Quantity quantity) {
        if (subject instanceof Node node) {
            return !ROTATIONS.contains(quantity)
                    || index.membersAt(node).stream()
                            .anyMatch(member -> MemberType.of(member).bending());
        }
        return !(subject instanceof Joint)
                && switch (quantity) {
                    case MOMENT -> MemberType.of(subject.eClass()).bending();
                    case SAG -> !(subject instanceof Beam);
                    default -> true;
                };
    }
}
