package org.tautline.workbench;

import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.tautline.editor.widgets.Actions;

/** The choice between the light and the dark theme. The platform has no public API for it. */
@SuppressWarnings("restriction")
final class Themes {

    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Themes() {}

    static MenuManager menu(IWorkbenchWindow window) {
        MenuManager menu = new MenuManager("&Theme", "tautline.theme");
        menu.add(Actions.of("&Light", null, () -> choose(window, LIGHT)));
        menu.add(Actions.of("&Dark", null, () -> choose(window, DARK)));
        return menu;
    }

    private static void choose(IWorkbenchWindow window, String id) {
        var engine = window.getService(org.eclipse.e4.ui.css.swt.theme.IThemeEngine.class);
        if (engine == null
                || engine.getActiveTheme() != null
                        && id.equals(engine.getActiveTheme().getId())) {
            return;
        }
        engine.setTheme(id, true);
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                window.getShell(),
                "Theme",
                "Some parts of the window keep their old colours until Tautline starts again.",
                SWT.NONE,
                "&Restart",
                "&Later");
        if (answer == 0) {
            window.getWorkbench().restart();
        }
    }
}
