package org.tautline.solver.ui.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.ui.PlatformUI;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.exchange.report.ResultFolder;
import org.tautline.solver.Options;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.Sessions;

/** Launches an analysis. The model is opened, and is solved as it stands in its editor, saved or not. */
public final class AnalysisDelegate extends LaunchConfigurationDelegate {

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        Path file = Attributes.model(configuration);
        Options options = Attributes.options(configuration);
        Optional<Path> folder = Attributes.outputFolder(configuration);
        if (folder.isPresent()) {
            try {
                ResultFolder.prepare(folder.get());
            } catch (IOException e) {
                throw Attributes.refusal(e.getMessage());
            }
        }
        SolveJob.Output output = new SolveJob.Output(
                folder.isPresent() ? folder.get() : null,
                configuration.getAttribute(Attributes.OPEN_REPORT, false),
                configuration.getAttribute(Attributes.LOG_ITERATIONS, true));
        PlatformUI.getWorkbench().getDisplay().syncCall(() -> {
            OpenModel model = open(file);
            Optional<String> refusal = model.commitTyping();
            if (refusal.isPresent()) {
                throw Attributes.refusal("The value that you typed was refused. " + refusal.get());
            }
            Sessions.of(model).setOptions(options);
            new SolveJob(model, new RunProcess(launch), output).start();
            return model;
        });
    }

    private static OpenModel open(Path file) throws CoreException {
        if (Editors.find(file).isEmpty() && !Files.isRegularFile(file)) {
            throw Attributes.refusal(
                    "The model " + file + " does not exist. Choose another under Run > Run Configurations.");
        }
        return Editors.open(Ui.page(), file)
                .orElseThrow(() -> Attributes.refusal("The model " + file + " cannot be read. Its editor says why."));
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    /** Nothing needs saving first. */
    @Override
    public boolean preLaunchCheck(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return true;
    }

    /** Errors elsewhere in a project do not concern the model. */
    @Override
    public boolean finalLaunchCheck(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return true;
    }
}
