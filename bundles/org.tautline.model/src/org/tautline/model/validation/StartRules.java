package org.tautline.model.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.tautline.model.Analysis;
import org.tautline.model.ContinuingAnalysis;
import org.tautline.model.ShapeFinding;
import org.tautline.model.Stage;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.StartChain;

/** The rules on where an analysis starts. */
final class StartRules {
    private StartRules() {}

    static void check(ContinuingAnalysis analysis, Report report) {
        String name = Names.describe(analysis);
        Analysis start = analysis.getStartFrom();
        Stage stage = analysis.getStartStage();
        if (start == null && stage != null) {
            report.error(
                    analysis,
                    Literals.CONTINUING_ANALYSIS__START_STAGE,
                    name + " has a startStage but no startFrom. Name the analysis that the stage belongs to.");
        }
        if (start == null || start.eIsProxy()) {
            return;
        }
        String starts = name + " starts from " + Names.mention(start);
        List<Analysis> cycle = StartChain.cycleThrough(analysis);
        if (!cycle.isEmpty()) {
            String ids = cycle.stream().map(Names::id).collect(Collectors.joining(" → "));
            report.error(
                    analysis,
                    Literals.CONTINUING_ANALYSIS__START_FROM,
                    name + " starts from itself, in the cycle " + ids + " → " + Names.id(analysis)
                            + ". Remove one startFrom.");
        } else if (!StartChain.givesStart(start)) {
            report.error(
                    analysis,
                    Literals.CONTINUING_ANALYSIS__START_FROM,
                    starts
                            + ", which leaves no state to go on from. Name a static analysis, a shape finding or a form finding.");
        } else if (stage != null && !stage.eIsProxy() && stage.eContainer() != start) {
            report.error(
                    analysis,
                    Literals.CONTINUING_ANALYSIS__START_STAGE,
                    starts + ", but " + Names.mention(stage) + " is not one of its stages.");
        } else if (analysis instanceof StaticAnalysis statics && takesOtherLengths(statics)) {
            report.error(
                    analysis,
                    Literals.STATIC_ANALYSIS__LENGTHS_FROM,
                    starts + " and keeps the lengths of that state, so it cannot take those of "
                            + Names.mention(statics.getLengthsFrom()) + ". Remove lengthsFrom or startFrom.");
        }
    }

    /** Naming the shape finding whose lengths the start state has anyway is harmless. */
    private static boolean takesOtherLengths(StaticAnalysis analysis) {
        ShapeFinding lengths = analysis.getLengthsFrom();
        List<StartChain.Link> before = StartChain.before(analysis);
        if (!ModelIndex.exists(lengths) || before.isEmpty()) {
            return false;
        }
        Analysis first = before.get(0).analysis();
        return lengths != (first instanceof StaticAnalysis statics ? statics.getLengthsFrom() : first);
    }
}
