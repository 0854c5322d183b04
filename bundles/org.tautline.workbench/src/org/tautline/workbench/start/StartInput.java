package org.tautline.workbench.start;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.tautline.editor.widgets.Icons;

/** The start page has no file, but an editor needs an input. */
enum StartInput implements IEditorInput {
    INSTANCE;

    @Override
    @SuppressWarnings("null") // The platform does not annotate this method, whose contract allows null.
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }

    @Override
    public boolean exists() {
        return false;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Icons.descriptor("home");
    }

    @Override
    public String getName() {
        return "Start";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public String getToolTipText() {
        return "New models, examples and recent files";
    }
}
