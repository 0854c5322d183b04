package org.tautline.diagram.policies;

import org.eclipse.gef.editpolicies.SelectionEditPolicy;
import org.tautline.diagram.figures.ItemFigure;

/** Shows a selected item in the colour of the selection. */
public final class HighlightPolicy extends SelectionEditPolicy {

    @Override
    protected void showSelection() {
        ((ItemFigure) getHostFigure()).setSelected(true);
    }

    @Override
    protected void hideSelection() {
        ((ItemFigure) getHostFigure()).setSelected(false);
    }
}
