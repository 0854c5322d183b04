package org.tautline.solver.ui.parts;

import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.tautline.editor.Editors;
import org.tautline.solver.ui.panes.SweepPane;

/** Shows the sweep of a plan. It reads the files again whenever it comes to the front. */
public final class SweepEditor extends EditorPart {
    private @Nullable SweepPane pane;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (Editors.file(input).isEmpty()) {
            throw new PartInitException(input.getName() + " is not a local file.");
        }
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    public void createPartControl(Composite parent) {
        pane = new SweepPane(parent, Editors.file(getEditorInput()).orElseThrow());
    }

    public SweepPane pane() {
        return Objects.requireNonNull(pane);
    }

    @Override
    public void setFocus() {
        pane().setFocus();
        pane().refresh();
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        // Each row is saved as it comes.
    }

    @Override
    public void doSaveAs() {
        // The tables are in the folder of results.
    }
}
