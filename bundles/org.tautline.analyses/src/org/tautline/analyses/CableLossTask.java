package org.tautline.analyses;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.staging.StaticSolver;
import org.tautline.model.Analysis;
import org.tautline.model.Cable;
import org.tautline.model.CableLoss;
import org.tautline.model.Member;
import org.tautline.model.Structure;
import org.tautline.model.loading.Precedents;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Translation;

/** The sudden loss of each of some members in turn. */
record CableLossTask(List<Integer> members, double dynamicFactor) implements MechanicsTask {
    static MechanicsTask of(Analysis analysis, Translation translation) {
        CableLoss loss = (CableLoss) analysis;
        Set<Member> absent = Precedents.before(loss).absent();
        Stream<Member> lost = loss.getMembers().isEmpty()
                ? ((Structure) loss.eContainer())
                        .getMembers().stream().filter(member -> member instanceof Cable && !absent.contains(member))
                : loss.getMembers().stream().distinct();
        return new CableLossTask(lost.map(translation::indexOf).toList(), loss.getDynamicFactor());
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        StageOutcome start = context.start();
        return CaseRunner.solve(
                context,
                members.stream()
                        .map(member -> StaticSolver.lossOf(
                                member, dynamicFactor, context.drawing().memberId(member) + " lost", start))
                        .map(stage -> new CaseRunner.Case(stage, OptionalDouble.empty()))
                        .toList());
    }
}
