package org.tautline.solver.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.solver.Monitor;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;

/** What a running analysis needs of the run as a whole. */
interface Scheduler {
    /**
     * All that an analysis leaves behind.
     *
     * @param starts the solver's own state at each stage from which another analysis goes on
     */
    record Finished(AnalysisResult result, List<Envelope> envelopes, Map<Start, StageOutcome> starts) {}

    /** The states of an analysis in which others begin. */
    Set<Start> startsIn(String analysis);

    /**
     * Runs an analysis that another needs, or waits for the thread that is running it.
     *
     * @throws PrerequisiteException if that would close a cycle
     */
    Finished await(String waiting, String needed);

    /** Throws {@code CancellationException} if the run is to stop. */
    void checkpoint();

    Monitor monitor();

    SharedStages sharedStages();

    /** Notes the share of an analysis that is done. */
    void advance(String analysis, double share);
}
