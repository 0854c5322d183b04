package org.tautline.solver.ui.parts;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.actions.ActionFactory;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.panes.Pane;
import org.tautline.solver.ui.panes.TablesPane;

/** The tables of the active editor's results. */
public final class TablesView extends ResultView {

    /** Brings the view into sight at the table with a key. */
    public static void show(String key) {
        Ui.showView(Ui.TABLES_VIEW);
        if (Ui.page().findView(Ui.TABLES_VIEW) instanceof TablesView view && view.pane() instanceof TablesPane tables) {
            tables.showTable(key);
        }
    }

    @Override
    Pane createPane(Composite parent) {
        TablesPane tables = new TablesPane(parent);
        handle(ActionFactory.SELECT_ALL, tables::selectAll);
        return tables;
    }
}
