package org.tautline.model.meta;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tautline.model.Analysis;
import org.tautline.model.BucklingAnalysis;
import org.tautline.model.ContinuingAnalysis;
import org.tautline.model.ModalAnalysis;
import org.tautline.model.Stage;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.TensionFromFrequency;

/** Follows {@code startFrom} back from an analysis. It copes with a model that has errors. */
public final class StartChain {
    /**
     * An analysis that lies on the way to a state.
     *
     * @param stages those of its stages that are passed, in order; none for a shape finding
     */
    public record Link(Analysis analysis, List<Stage> stages) {}

    private StartChain() {}

    /** Whether others can begin in the states of an analysis. Its class says so with the key {@code givesStart}. */
    public static boolean givesStart(Analysis analysis) {
        return "true".equals(Types.trait(analysis.eClass(), "givesStart"));
    }

    /** Whether an analysis finds only modes or fitted tensions, and so nothing for an envelope or a check. */
    public static boolean findsNoState(Analysis analysis) {
        return analysis instanceof ModalAnalysis
                || analysis instanceof BucklingAnalysis
                || analysis instanceof TensionFromFrequency;
    }

    /** The analysis that this one names as its start. */
    public static Optional<Analysis> startOf(Analysis analysis) {
        Analysis start = analysis instanceof ContinuingAnalysis continuing ? continuing.getStartFrom() : null;
        return start == null || start.eIsProxy() ? Optional.empty() : Optional.of(start);
    }

    /** The stages that an analysis holds. */
    public static List<Stage> stagesOf(Analysis analysis) {
        return analysis.eContents().stream()
                .filter(Stage.class::isInstance)
                .map(Stage.class::cast)
                .toList();
    }

    /** What has happened by the time that an analysis begins, the earliest first. It is empty if there is a cycle. */
    public static List<Link> before(Analysis analysis) {
        List<Analysis> path = pathFrom(analysis);
        List<Link> links = new ArrayList<>();
        if (startOf(path.get(path.size() - 1)).isEmpty()) {
            for (int i = path.size() - 1; i > 0; i--) {
                List<Stage> stages = stagesOf(path.get(i));
                Stage named = ((ContinuingAnalysis) path.get(i - 1)).getStartStage();
                int last = named == null ? -1 : stages.indexOf(named);
                links.add(new Link(path.get(i), last < 0 ? stages : stages.subList(0, last + 1)));
            }
        }
        return links;
    }

    /** If an analysis starts from itself, by way of others or not: it and those others, in order. Otherwise empty. */
    public static List<Analysis> cycleThrough(Analysis analysis) {
        List<Analysis> path = pathFrom(analysis);
        return startOf(path.get(path.size() - 1)).equals(Optional.of(analysis)) ? path : List.of();
    }

    /** The total factor on the self-weight: that which the analysis states, or else the nearest before it, or 1. */
    public static double selfWeight(Analysis analysis) {
        for (Analysis earlier : pathFrom(analysis)) {
            if (earlier instanceof StaticAnalysis statics && statics.isSetSelfWeight()) {
                return statics.getSelfWeight();
            }
        }
        return 1;
    }

    /** The analysis, its start, the start of that, and so on, each once. */
    private static List<Analysis> pathFrom(Analysis analysis) {
        Set<Analysis> path = new LinkedHashSet<>();
        Optional<Analysis> next = Optional.of(analysis);
        while (next.isPresent() && path.add(next.get())) {
            next = startOf(next.get());
        }
        return List.copyOf(path);
    }
}
