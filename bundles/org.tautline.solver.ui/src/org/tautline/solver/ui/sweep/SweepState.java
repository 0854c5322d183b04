package org.tautline.solver.ui.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.sweep.plan.SweepSources;
import org.tautline.sweep.run.SweepJournal;
import org.tautline.sweep.study.ScenarioRow;
import org.tautline.sweep.study.Study;
import org.tautline.sweep.summary.SweepSummary;

/**
 * A sweep as its files stand on disk.
 *
 * @param summary null if there are no rows to show
 * @param message its status and notes, or what is wrong
 */
public record SweepState(Kind kind, @Nullable SweepSummary summary, String message) {
    /** What can be done with it. */
    public enum Kind {
        WRONG,
        NEW,
        OUTDATED,
        BEGUN,
        FINISHED
    }

    /** Reads a plan, its model and its journal. It solves nothing. */
    public static SweepState read(Path plan) {
        try {
            Study study = new Study(SweepSources.read(plan));
            Optional<SweepJournal.Contents> known = SweepJournal.read(SweepJournal.folderOf(plan), study);
            int count = study.scenarios().count();
            if (known.isEmpty()) {
                return new SweepState(
                        Kind.NEW,
                        null,
                        lines(KeyFigures.count(count, "scenario") + ", not run yet.", study.warnings(), List.of()));
            }
            List<ScenarioRow> rows = known.get().rows();
            SweepSummary summary = new SweepSummary(study, known.get().baseline(), rows);
            return new SweepState(
                    rows.size() < count ? Kind.BEGUN : Kind.FINISHED,
                    summary,
                    lines(summary.status(), study.warnings(), summary.notes()));
        } catch (SweepJournal.OutdatedException outdated) {
            return new SweepState(Kind.OUTDATED, null, String.valueOf(outdated.getMessage()));
        } catch (IOException wrong) {
            return new SweepState(Kind.WRONG, null, String.valueOf(wrong.getMessage()));
        }
    }

    private static String lines(String status, List<String> warnings, List<String> notes) {
        return Stream.of(List.of(status), warnings, notes).flatMap(List::stream).collect(Collectors.joining("\n"));
    }
}
