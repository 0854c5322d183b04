package org.tautline.solver.run;

import java.io.IOException;
import org.tautline.solver.results.AnalysisResult;

/** Takes a run's results one analysis at a time, in the model's order, from one thread at a time. */
@FunctionalInterface
public interface ResultStream {
    /** What it throws ends the run. */
    void accept(AnalysisResult analysis) throws IOException;
}
