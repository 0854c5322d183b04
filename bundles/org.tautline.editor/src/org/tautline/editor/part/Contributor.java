package org.tautline.editor.part;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the Edit menu at the model editor that is in front. */
public final class Contributor extends EditorActionBarContributor {

    @Override
    public void setActiveEditor(IEditorPart part) {
        if (part instanceof ModelEditor editor) {
            editor.actions().install(getActionBars());
            getActionBars().updateActionBars();
        }
    }
}
