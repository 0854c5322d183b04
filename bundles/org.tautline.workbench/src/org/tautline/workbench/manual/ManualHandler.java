package org.tautline.workbench.manual;

import java.io.IOException;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tautline.editor.part.ModelEditor;

/** Opens the manual at what is selected, or else at the part of the workbench that is in use. */
public final class ManualHandler extends AbstractHandler {

    /** The command that F1 runs. */
    public static final String COMMAND = "org.tautline.workbench.help";

    private static final String RESULTS = "org.tautline.solver.ui";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        open(window, topic(window.getActivePage()));
        return null;
    }

    /** Opens the manual at its first page. */
    public static void open(IWorkbenchWindow window) {
        open(window, Manual.FIRST_PAGE);
    }

    private static void open(IWorkbenchWindow window, String place) {
        try {
            ManualWindow.over(window.getShell()).show(place);
        } catch (IOException e) {
            MessageDialog.openError(window.getShell(), "Manual", "The manual cannot be read. " + e.getMessage());
        }
    }

    private static String topic(IWorkbenchPage page) {
        IWorkbenchPart part = page.getActivePart();
        if (part != null && part.getSite().getId().startsWith(RESULTS)) {
            return "running.md";
        }
        if (!(page.getActiveEditor() instanceof ModelEditor editor)) {
            return Manual.FIRST_PAGE;
        }
        String front = editor.getActivePage() >= 0 && editor.model().isLoaded()
                ? editor.pageIds().get(editor.getActivePage())
                : "";
        if (front.startsWith(RESULTS) && part == editor) {
            return "running.md";
        }
        if (!editor.model().selection().isEmpty()) {
            return Topics.of(editor.model().selection().get(0));
        }
        return front.contains("diagram")
                ? "diagram.md"
                : front.contains("tables") ? "workbench.md#tables" : "workbench.md";
    }
}
