package org.tautline.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tautline.editor.Editors;

/** File, Open: opens models from anywhere on the disk. */
public final class OpenHandler extends AbstractHandler {

    /** The command's id. */
    public static final String COMMAND = "org.tautline.editor.open";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        chooseAndOpen(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        return null;
    }

    /** Asks for files and opens them. */
    public static void chooseAndOpen(IWorkbenchWindow window) {
        FileDialog dialog = dialog(window.getShell(), SWT.OPEN | SWT.MULTI, "Open Model", RecentFiles.folder());
        dialog.setFilterExtensions(new String[] {"*.taut;*.tautsweep", "*"});
        dialog.setFilterNames(new String[] {"Tautline models and sweeps", "All files"});
        if (dialog.open() != null) {
            for (String name : dialog.getFileNames()) {
                Editors.show(
                        window.getActivePage(), Path.of(dialog.getFilterPath()).resolve(name));
            }
        }
    }

    /** Asks where to save a model. The user has agreed to replace the file if it exists. */
    public static Optional<Path> chooseTarget(Shell shell, String title, Path suggestion) {
        FileDialog dialog =
                dialog(shell, SWT.SAVE, title, suggestion.toAbsolutePath().resolveSibling(""));
        dialog.setFileName(String.valueOf(suggestion.getFileName()));
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name == null) {
            return Optional.empty();
        }
        Path target = Path.of(withExtension(name));
        boolean unasked = !target.equals(Path.of(name)) && Files.exists(target);
        return unasked && !MessageDialog.openQuestion(shell, title, target + " exists. Replace it?")
                ? Optional.empty()
                : Optional.of(target);
    }

    /** A file name that ends in {@code .taut}. */
    public static String withExtension(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".taut") ? name : name + ".taut";
    }

    private static FileDialog dialog(Shell shell, int style, String title, Path folder) {
        FileDialog dialog = new FileDialog(shell, style);
        dialog.setText(title);
        dialog.setFilterPath(Files.isDirectory(folder) ? folder.toString() : System.getProperty("user.home"));
        dialog.setFilterExtensions(new String[] {"*.taut", "*"});
        dialog.setFilterNames(new String[] {"Tautline models", "All files"});
        return dialog;
    }
}
