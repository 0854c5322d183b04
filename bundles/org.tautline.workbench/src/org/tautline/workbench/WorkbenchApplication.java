package org.tautline.workbench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/** Runs the workbench and opens the files named on the command line, or hands them to one that is running. */
public final class WorkbenchApplication implements IApplication {

    private static final int BAD_USAGE = 2;

    @Override
    public Object start(IApplicationContext context) {
        List<Path> files = files((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        Location workspace = Platform.getInstanceLocation();
        if (workspace == null || workspace.getURL() == null) {
            System.err.println("tautline: the workbench needs a folder for its settings; name one with -data.");
            return BAD_USAGE;
        }
        Path folder = new File(workspace.getURL().getPath()).toPath();
        try (Handover handover = new Handover(folder.resolve(".metadata").resolve("handover"))) {
            if (handover.claim()) {
                return run(new Advisor(files, handover));
            }
            handover.send(files);
            System.err.println("tautline: the workbench is already open, and has been asked to come forward.");
            return EXIT_OK;
        } catch (IOException e) {
            System.err.println("tautline: cannot keep settings in " + folder + ": " + e.getMessage());
            return BAD_USAGE;
        }
    }

    private static Integer run(Advisor advisor) {
        Display.setAppName("Tautline");
        Themes.prepare();
        Display display = PlatformUI.createDisplay();
        try {
            boolean restart = PlatformUI.createAndRunWorkbench(display, advisor) == PlatformUI.RETURN_RESTART;
            return restart ? EXIT_RESTART : EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    /** The arguments that are neither an option nor an option's value. */
    static List<Path> files(String @Nullable [] arguments) {
        List<Path> files = new ArrayList<>();
        String previous = "";
        for (String argument : arguments == null ? new String[0] : arguments) {
            if (!argument.startsWith("-") && (!previous.startsWith("-") || argument.endsWith(".taut"))) {
                files.add(Path.of(argument).toAbsolutePath());
            }
            previous = argument;
        }
        return files;
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            IWorkbench workbench = PlatformUI.getWorkbench();
            workbench.getDisplay().syncExec(workbench::close);
        }
    }
}
