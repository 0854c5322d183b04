package org.tautline.solver.ui.tabs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.model.io.TautFile;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.launch.Attributes;

/** Which model to solve. */
final class ModelTab extends Tab {

    ModelTab() {
        super("Model", "model");
    }

    @Override
    void fill(Composite grid) {
        Text path = text(grid, "&Model:", Attributes.MODEL, "A .taut file");
        browseButton(grid, () -> {
            FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
            dialog.setText("Choose a Model");
            dialog.setFilterExtensions("*." + TautFile.EXTENSION);
            String chosen = dialog.open();
            if (chosen != null) {
                path.setText(chosen);
            }
        });
        note(grid, "The model is solved as it stands in its editor, with any edits that are not saved yet.");
        note(
                grid,
                "To share this launch, open the model's folder as a project, and choose Shared file on the Common tab."
                        + " The path may be relative to that file, or use a variable such as ${workspace_loc}.");
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        Optional<OpenModel> model = Editors.of(Ui.page().getActiveEditor());
        Attributes.initialise(configuration, model.isPresent() ? model.get().file() : null);
        model.ifPresent(
                open -> configuration.rename(getLaunchConfigurationDialog().generateName(Saving.stem(open.file()))));
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        super.performApply(configuration);
        Attributes.tidy(configuration);
    }

    @Override
    void check(ILaunchConfiguration configuration) throws CoreException {
        Path model = Attributes.model(configuration);
        if (!Files.isRegularFile(model) && Editors.find(model).isEmpty()) {
            throw new CoreException(Status.error("The model " + model + " does not exist."));
        }
    }
}
