package org.tautline.workbench;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.service.prefs.BackingStoreException;
import org.tautline.editor.widgets.Actions;

/**
 * The choice between the light and the dark theme. It takes effect at the next start, since restyling a running window
 * leaves parts of it in the old colours.
 */
final class Themes {

    private static final String KEY = "themeid";
    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    private Themes() {}

    static MenuManager menu(IWorkbenchWindow window) {
        MenuManager menu = new MenuManager("T&heme", "tautline.theme");
        menu.add(Actions.of("&Light", null, () -> choose(window, LIGHT)));
        menu.add(Actions.of("&Dark", null, () -> choose(window, DARK)));
        return menu;
    }

    private static void choose(IWorkbenchWindow window, String id) {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme");
        preferences.put(KEY, id);
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            MessageDialog.openError(window.getShell(), "Theme", "Cannot keep the choice: " + e.getMessage());
            return;
        }
        String message = "The theme changes when Tautline starts again.";
        if (MessageDialog.open(
                        MessageDialog.QUESTION, window.getShell(), "Theme", message, SWT.NONE, "&Restart", "&Later")
                == 0) {
            window.getWorkbench().restart();
        }
    }
}
