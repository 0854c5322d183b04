package org.tautline.solver.translate;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.model.Analysis;
import org.tautline.model.ContinuingAnalysis;
import org.tautline.model.FormFinding;
import org.tautline.model.Member;
import org.tautline.model.ShapeFinding;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.StartChain;
import org.tautline.model.validation.Report;
import org.tautline.model.validation.Rule;

/** Refuses a member that has no element, that its element type refuses, or that is given what no length can meet. */
public final class ElementRule implements Rule<Member> {
    private static final Set<Given.Kind> SEARCHED =
            EnumSet.of(Given.Kind.TENSION, Given.Kind.HORIZONTAL_TENSION, Given.Kind.SAG);

    @Override
    public Class<Member> subject() {
        return Member.class;
    }

    @Override
    public void check(Member member, Report report) {
        try {
            Element element = ElementTypes.of(member.eClass())
                    .pieces(member, new Sections(report.structure().isPlane()))
                    .get(0);
            if (SEARCHED.contains(Translation.given(member).kind())) {
                checkGiven(member, GroundContact.smooth(report.structure(), element), report);
            }
        } catch (ElementFailure refusal) {
            report.error(member, null, Translation.refusal(member, refusal));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            // The model is not at fault, so it is not refused. An analysis that meets the same fails by name.
            report.warning(
                    member,
                    null,
                    Names.describe(member) + " could not be checked: the plug-in for the type "
                            + member.eClass().getName() + " failed with " + thrown + ".");
        }
    }

    private static void checkGiven(Member member, Element element, Report report) {
        List<Analysis> analyses = report.structure().getAnalyses();
        if (analyses.isEmpty() || analyses.stream().anyMatch(analysis -> installsAsDrawn(analysis, member))) {
            try {
                Translation.given(member).unstressedLength(element, asDrawn(member));
            } catch (ElementFailure failure) {
                report.error(
                        member, TautlinePackage.Literals.AXIAL_MEMBER__VALUE, Translation.refusal(member, failure));
            }
        }
    }

    private static ElementState asDrawn(Member member) {
        ElementState state = new ElementState(member.getNodes().size());
        for (int node = 0; node < state.nodeCount(); node++) {
            state.place(node, Translation.position(member.getNodes().get(node)));
        }
        state.setLoads(MemberLoads.ofSelfWeight(1));
        return state;
    }

    /** Whether an analysis takes the member's length from what it is given, with its nodes where they are drawn. */
    private static boolean installsAsDrawn(Analysis analysis, Member member) {
        if (StartChain.startOf(analysis).isPresent()) {
            return false;
        }
        if (analysis instanceof FormFinding form) {
            return form.getPrestresses().stream()
                    .noneMatch(prestress -> prestress.getMembers().contains(member));
        }
        if (!(analysis instanceof StaticAnalysis statics)) {
            return analysis instanceof ShapeFinding || analysis instanceof ContinuingAnalysis;
        }
        ShapeFinding shape = statics.getLengthsFrom();
        return (shape == null || shape.getAdjust().stream().noneMatch(member::equals))
                && statics.getStages().stream()
                        .skip(1)
                        .noneMatch(stage -> stage.getActivate().contains(member));
    }
}
