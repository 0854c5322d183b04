package org.tautline.workbench;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The outline on the left, properties on the right, and problems and results below the model. */
public final class Perspective implements IPerspectiveFactory {

    static final String ID = "org.tautline.workbench.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();

        layout.createFolder("org.tautline.workbench.right", IPageLayout.RIGHT, 0.78f, editors)
                .addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout bottom = layout.createFolder("org.tautline.workbench.bottom", IPageLayout.BOTTOM, 0.64f, editors);
        bottom.addView(IPageLayout.ID_PROBLEM_VIEW);
        bottom.addPlaceholder("org.tautline.solver.ui.*");
        bottom.addPlaceholder("org.eclipse.ui.console.ConsoleView");
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        IFolderLayout left = layout.createFolder("org.tautline.workbench.left", IPageLayout.LEFT, 0.21f, editors);
        left.addView(IPageLayout.ID_OUTLINE);
        left.addPlaceholder(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    }
}
