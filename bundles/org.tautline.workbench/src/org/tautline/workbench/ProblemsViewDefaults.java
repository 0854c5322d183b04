package org.tautline.workbench;

import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbench;

/**
 * Starts the Problems view as a plain list with room for whole sentences. Left alone, it hides them in closed groups
 * and a narrow column. The view has no preference for that, so it is given a saved state to start from.
 */
final class ProblemsViewDefaults {

    private static final String STATE = """
            <view categoryGroup="none">
              <columnWidths org.eclipse.ui.ide.severityAndDescriptionField="780" org.eclipse.ui.ide.resourceField="160"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.severityAndDescriptionField"/>
              <visible IMemento.internal.id="org.eclipse.ui.ide.resourceField"/>
            </view>""";

    private ProblemsViewDefaults() {}

    static void install(IWorkbench workbench) {
        // The registry makes the descriptors when it is first asked for.
        workbench.getViewRegistry();
        workbench.getService(MApplication.class).getDescriptors().stream()
                .filter(view -> IPageLayout.ID_PROBLEM_VIEW.equals(view.getElementId()))
                .forEach(view -> view.getPersistedState().put("memento", STATE));
    }
}
