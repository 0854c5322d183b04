package org.tautline.solver.ui.parts;

import org.eclipse.swt.widgets.Composite;
import org.tautline.solver.ui.panes.Pane;
import org.tautline.solver.ui.panes.PlotsPane;

/** The plots of the active editor's results. */
public final class PlotsView extends ResultView {
    @Override
    Pane createPane(Composite parent) {
        return new PlotsPane(parent);
    }
}
