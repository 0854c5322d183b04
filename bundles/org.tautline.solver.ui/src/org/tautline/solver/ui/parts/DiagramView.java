package org.tautline.solver.ui.parts;

import org.eclipse.swt.widgets.Composite;
import org.tautline.solver.ui.panes.DiagramPane;
import org.tautline.solver.ui.panes.Pane;

/** The picture of the active editor's results, to keep beside the model while it is edited. */
public final class DiagramView extends ResultView {
    @Override
    Pane createPane(Composite parent) {
        DiagramPane diagram = new DiagramPane(parent);
        diagram.fold();
        return diagram;
    }
}
