package org.tautline.solver.ui;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.tautline.solver.run.Run;

/** Asks where a file is to go, and writes it with progress and a plain message on failure. */
public final class Saving {

    /** Something that writes. */
    public interface Writer {
        void write() throws IOException;
    }

    private Saving() {}

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Asks for a file, and proposes one in the folder of {@code beside} whose name is its stem with a suffix. */
    public static Optional<Path> ask(String title, Path beside, String suffix, String extension) {
        FileDialog dialog = new FileDialog(Ui.shell(), SWT.SAVE);
        dialog.setText(title);
        dialog.setOverwrite(true);
        dialog.setFilterExtensions("*." + extension);
        dialog.setFilterPath(String.valueOf(beside.getParent()));
        dialog.setFileName(stem(beside) + suffix + "." + extension);
        String chosen = dialog.open();
        if (chosen == null) {
            return Optional.empty();
        }
        if (chosen.toLowerCase(Locale.ROOT).endsWith("." + extension)) {
            return Optional.of(Path.of(chosen));
        }
        // The dialog has only asked about the name as it was typed.
        Path file = Path.of(chosen + "." + extension);
        boolean free = !Files.exists(file) || MessageDialog.openConfirm(Ui.shell(), title, "Replace " + file + "?");
        return free ? Optional.of(file) : Optional.empty();
    }

    /** Writes off the UI thread, waits for it, and tells whether it went well. */
    public static boolean write(Path file, Writer writer) {
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask("Writing " + file.getFileName(), IProgressMonitor.UNKNOWN);
                try {
                    writer.write();
                } catch (IOException e) {
                    throw new InvocationTargetException(e);
                }
            });
            return true;
        } catch (InvocationTargetException e) {
            Ui.error(
                    "Not Written",
                    e.getCause() instanceof IOException cause ? cause.getMessage() : Run.describeDefect(e.getCause()));
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
    }

    /** Opens a page in the system's browser. */
    public static void browse(Path page) {
        if (!Program.launch(page.toString())) {
            MessageDialog.openInformation(Ui.shell(), "Report", "No browser was found. The report is " + page + ".");
        }
    }
}
