package org.tautline.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.tautline.editor.files.RecentFiles;

/** Shows a folder in the explorer, as a project. Only a project can hold shared launch files. */
public final class OpenFolderHandler extends AbstractHandler {

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        DirectoryDialog dialog = new DirectoryDialog(window.getShell());
        dialog.setText("Open Folder as Project");
        dialog.setFilterPath(RecentFiles.folder().toString());
        String chosen = dialog.open();
        if (chosen != null) {
            try {
                open(Path.of(chosen));
                window.getActivePage().showView(IPageLayout.ID_PROJECT_EXPLORER);
            } catch (CoreException e) {
                MessageDialog.openError(window.getShell(), "Folder Not Opened", chosen + ": " + e.getMessage());
            }
        }
        return null;
    }

    /** A folder that has been a project before keeps its name, since launch files refer to it. */
    static IProject open(Path folder) throws CoreException {
        if (!Files.isDirectory(folder)) {
            throw new CoreException(Status.error("There is no such folder."));
        }
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IPath location = IPath.fromPath(folder);
        if (workspace.getRoot().getContainerForLocation(location) instanceof IProject known) {
            known.open(null);
            return known;
        }
        Path existing = folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME);
        IProjectDescription description = Files.exists(existing)
                ? workspace.loadProjectDescription(IPath.fromPath(existing))
                : workspace.newProjectDescription(String.valueOf(folder.getFileName()));
        String name = description.getName();
        for (int number = 2;
                workspace.getRoot().getProject(description.getName()).exists();
                number++) {
            description.setName(name + "-" + number);
        }
        description.setLocation(location);
        IProject project = workspace.getRoot().getProject(description.getName());
        project.create(description, null);
        project.open(IResource.BACKGROUND_REFRESH, null);
        return project;
    }
}
