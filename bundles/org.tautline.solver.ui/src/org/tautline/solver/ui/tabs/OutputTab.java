package org.tautline.solver.ui.tabs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Text;
import org.tautline.solver.ui.launch.Attributes;

/** What a run writes besides its results on the screen. */
final class OutputTab extends Tab {

    OutputTab() {
        super("Output", "report");
    }

    @Override
    void fill(Composite grid) {
        Text folder = text(grid, "&Folder:", Attributes.OUTPUT_FOLDER, "Empty: no files are written");
        browseButton(grid, () -> {
            DirectoryDialog dialog = new DirectoryDialog(getShell());
            dialog.setText("Choose a Folder for the Results");
            String chosen = dialog.open();
            if (chosen != null) {
                folder.setText(chosen);
            }
        });
        note(
                grid,
                "Each run writes the report, the saved results, JSON, CSV tables and VTK files there, and replaces"
                        + " those of the run before. A relative path starts at the model's folder.");
        checkBox(grid, "&Open the report in that folder after the run", Attributes.OPEN_REPORT, false);
        checkBox(grid, "&Log every iteration, as well as the load steps", Attributes.LOG_ITERATIONS, true);
    }

    @Override
    void check(ILaunchConfiguration configuration) throws CoreException {
        Optional<Path> folder = Attributes.outputFolder(configuration);
        if (folder.isPresent() && Files.exists(folder.get()) && !Files.isDirectory(folder.get())) {
            throw new CoreException(Status.error(folder.get() + " is a file, not a folder."));
        }
        if (folder.isEmpty() && configuration.getAttribute(Attributes.OPEN_REPORT, false)) {
            throw new CoreException(Status.error("Give a folder for the report."));
        }
    }
}
