package org.tautline.workbench;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IPlaceholderFolderLayout;

/** The model, with one column beside it for the outline, the problems and the properties. Results open below it. */
public final class Perspective implements IPerspectiveFactory {

    static final String ID = "org.tautline.workbench.perspective";

    static final String RESULT_TABLES = "org.tautline.solver.ui.tables";
    static final String RESULT_PLOTS = "org.tautline.solver.ui.plots";

    private static final String RIGHT = "org.tautline.workbench.right";

    /** In pixels: what the Properties view needs for a name, a number and its unit. */
    private static final int SIDE_WIDTH = 300;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();

        int screen = Display.getCurrent().getPrimaryMonitor().getClientArea().width;
        float side = Math.max(0.2f, Math.min(0.3f, (float) SIDE_WIDTH / screen));
        layout.createFolder(RIGHT, IPageLayout.RIGHT, 1 - side, editors).addView(IPageLayout.ID_PROP_SHEET);
        IFolderLayout lists = layout.createFolder("org.tautline.workbench.lists", IPageLayout.TOP, 0.36f, RIGHT);
        lists.addView(IPageLayout.ID_OUTLINE);
        lists.addView(IPageLayout.ID_PROBLEM_VIEW);
        lists.addPlaceholder(IPageLayout.ID_PROJECT_EXPLORER);
        IPlaceholderFolderLayout bottom =
                layout.createPlaceholderFolder("org.tautline.workbench.bottom", IPageLayout.BOTTOM, 0.66f, editors);
        bottom.addPlaceholder(RESULT_TABLES);
        bottom.addPlaceholder(RESULT_PLOTS);
        bottom.addPlaceholder("org.tautline.solver.ui.*");
        bottom.addPlaceholder("org.eclipse.ui.console.ConsoleView");
        bottom.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
        layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(IPageLayout.ID_PROP_SHEET);
        layout.addShowViewShortcut(IPageLayout.ID_PROBLEM_VIEW);
    }
}
