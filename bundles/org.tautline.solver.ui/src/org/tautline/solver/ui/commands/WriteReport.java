package org.tautline.solver.ui.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.tautline.editor.UnitPreference;
import org.tautline.exchange.report.ResultFolder;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.Ui;

/** Writes the report with its spreadsheet, and opens it in the browser. */
public final class WriteReport extends ExportHandler {
    @Override
    void export(Results results, Path beside) {
        Saving.ask("Write Report", beside, "", "html")
                .filter(WriteReport::mayReplaceWorkbook)
                .filter(file -> write(results, beside, file))
                .ifPresent(Saving::browse);
    }

    /** Replacing a report replaces its spreadsheet. One with no report beside it may be the user's own. */
    private static boolean mayReplaceWorkbook(Path report) {
        Path workbook = ResultFolder.workbookOf(report);
        return Files.exists(report)
                || !Files.exists(workbook)
                || MessageDialog.openConfirm(
                        Ui.shell(), "Write Report", Ui.literal("Replace " + workbook + " with the report's tables?"));
    }

    /** Tells whether it went well. {@code source} is the file of the model or of the saved results. */
    public static boolean write(Results results, Path source, Path file) {
        return Saving.write(
                file,
                () -> ResultFolder.writeReport(
                        results, String.valueOf(source.getFileName()), file, UnitPreference.get()));
    }
}
