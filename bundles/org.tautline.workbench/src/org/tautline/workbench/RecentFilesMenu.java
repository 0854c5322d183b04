package org.tautline.workbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.tautline.editor.Editors;
import org.tautline.editor.files.RecentFiles;
import org.tautline.editor.widgets.Actions;

/** The items of File, Open Recent. */
final class RecentFilesMenu extends CompoundContributionItem {

    private final IWorkbenchWindow window;

    RecentFilesMenu(IWorkbenchWindow window) {
        this.window = window;
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<IAction> items = new ArrayList<>();
        for (Path file : RecentFiles.list()) {
            String label = Actions.literal(file.getFileName() + "  (" + file.getParent() + ")");
            items.add(Actions.of(label, null, () -> Editors.show(window.getActivePage(), file)));
        }
        if (items.isEmpty()) {
            items.add(Actions.hint("No recent files"));
        }
        return items.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
