package org.tautline.solver.run;

import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EClass;
import org.tautline.model.Analysis;
import org.tautline.model.TautlinePackage;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Stop;
import org.tautline.solver.series.SeriesTask;
import org.tautline.solver.translate.Translation;

/** The kinds of analysis. A new one is a task and a line here. */
final class Tasks {
    private static final Map<EClass, BiFunction<Analysis, Translation, Task>> KINDS = Map.of(
            TautlinePackage.Literals.STATIC_ANALYSIS, StaticTask::of,
            TautlinePackage.Literals.SHAPE_FINDING, ShapeTask::of,
            TautlinePackage.Literals.SERIES_ANALYSIS, SeriesTask::of);

    private Tasks() {}

    static Task of(Analysis analysis, Translation translation) {
        BiFunction<Analysis, Translation, Task> kind = KINDS.get(analysis.eClass());
        if (kind != null) {
            return kind.apply(analysis, translation);
        }
        String message = "The solver cannot run an analysis of the type "
                + analysis.eClass().getName() + ".";
        return context -> context.stopped(Stop.Cause.INTERNAL, Remark.of(message));
    }
}
