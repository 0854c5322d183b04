package org.tautline.solver.ui.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.tautline.editor.UnitPreference;
import org.tautline.exchange.report.ResultFolder;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.Ui;

/** Writes what {@code solve --out} writes. */
public final class ExportAll extends ExportHandler {
    @Override
    void export(Results results, Path beside) {
        DirectoryDialog dialog = new DirectoryDialog(Ui.shell());
        dialog.setText("Export All Results Into a Folder");
        dialog.setFilterPath(String.valueOf(beside.getParent()));
        String chosen = dialog.open();
        if (chosen == null) {
            return;
        }
        Path folder = Path.of(chosen);
        if (!Files.exists(folder.resolve(ResultFolder.REPORT))
                || MessageDialog.openConfirm(
                        Ui.shell(), "Export All Results", "Replace the results in " + folder + "?")) {
            Saving.write(
                    folder,
                    () -> ResultFolder.write(
                            results, String.valueOf(beside.getFileName()), folder, UnitPreference.get()));
        }
    }
}
