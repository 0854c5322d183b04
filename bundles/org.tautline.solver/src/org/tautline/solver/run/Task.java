package org.tautline.solver.run;

import org.tautline.solver.results.AnalysisResult;

/** One analysis, ready to run. It holds nothing of the model, which may change meanwhile. */
@FunctionalInterface
public interface Task {
    /** Finding no answer is a result, not an exception. */
    AnalysisResult run(TaskContext context);
}
