package org.tautline.solver.ui.tabs;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;

/** The tabs of an analysis. The last is Eclipse's own, which shares a configuration as a file. */
public final class TabGroup extends AbstractLaunchConfigurationTabGroup {
    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new ModelTab(), new AnalysesTab(), new SolverTab(), new OutputTab(), new CommonTab());
    }
}
