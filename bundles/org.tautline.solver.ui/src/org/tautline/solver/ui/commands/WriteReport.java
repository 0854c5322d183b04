package org.tautline.solver.ui.commands;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.tautline.editor.UnitPreference;
import org.tautline.exchange.report.HtmlReport;
import org.tautline.model.io.WholeFiles;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.Saving;

/** Writes the report, and opens it in the browser. */
public final class WriteReport extends ExportHandler {
    @Override
    void export(Results results, Path beside) {
        Saving.ask("Write Report", beside, "", "html")
                .filter(file -> write(results, file))
                .ifPresent(Saving::browse);
    }

    /** Tells whether it went well. */
    public static boolean write(Results results, Path file) {
        return Saving.write(
                file,
                () -> WholeFiles.replace(file, stream -> {
                    try (java.io.Writer out = new java.io.BufferedWriter(
                            new java.io.OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
                        HtmlReport.write(results, UnitPreference.get(), out);
                    }
                }));
    }
}
