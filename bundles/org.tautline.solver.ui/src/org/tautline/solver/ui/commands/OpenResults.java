package org.tautline.solver.ui.commands;

import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.tautline.editor.Editors;
import org.tautline.solver.io.ResultsFile;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.Session;
import org.tautline.solver.ui.session.Sessions;

/** Opens saved results. */
public final class OpenResults extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        FileDialog dialog = new FileDialog(Ui.shell(), SWT.OPEN);
        dialog.setText("Open Results");
        dialog.setFilterExtensions("*." + ResultsFile.EXTENSION);
        Session active = Sessions.active(Ui.page());
        if (active != null) {
            dialog.setFilterPath(String.valueOf(active.file().getParent()));
        }
        String chosen = dialog.open();
        if (chosen != null) {
            try {
                open(Path.of(chosen));
            } catch (PartInitException e) {
                throw new ExecutionException(chosen + " cannot be opened.", e);
            }
        }
        return null;
    }

    /** Reads the file anew, since another run may have replaced it since it was last opened. */
    public static IEditorPart open(Path file) throws PartInitException {
        IWorkbenchPage page = Ui.page();
        IEditorInput input = Editors.input(file);
        page.closeEditors(page.findEditors(input, null, IWorkbenchPage.MATCH_INPUT), false);
        IEditorPart editor = page.openEditor(input, Ui.SAVED_EDITOR);
        Ui.showView(Ui.TABLES_VIEW);
        return editor;
    }
}
