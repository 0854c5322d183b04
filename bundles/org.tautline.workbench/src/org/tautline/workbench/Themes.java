package org.tautline.workbench;

import java.io.IOException;
import java.net.URL;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.framework.FrameworkUtil;
import org.tautline.editor.widgets.Actions;

/** The choice between the light and the dark theme. */
final class Themes {

    private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
    private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";

    /** The platform keeps this service for its own bundles, so it is called by name. */
    private static final String ENGINE = "org.eclipse.e4.ui.css.swt.theme.IThemeEngine";

    private static final String GTK_STYLES = "org.eclipse.swt.internal.gtk.cssFile";

    private static final int POLL_MS = 100;
    private static final int MOST_POLLS = 10;

    private static final Color INK = new Color(30, 32, 34);
    private static final Color LINK = new Color(27, 106, 203);
    private static final Color PAPER = new Color(255, 255, 255);
    private static final Color PANEL = new Color(248, 248, 248);

    private Themes() {}

    /** Adds the product's own styles to GTK's. It must be called before there is a display. */
    static void prepare() {
        URL styles = FrameworkUtil.getBundle(Themes.class).getEntry("gtk.css");
        try {
            if (styles != null && System.getProperty(GTK_STYLES) == null) {
                System.setProperty(GTK_STYLES, FileLocator.toFileURL(styles).getPath());
            }
        } catch (IOException e) {
            ILog.get().error("Cannot unpack the styles", e);
        }
    }

    static MenuManager menu(IWorkbenchWindow window) {
        MenuManager menu = new MenuManager("T&heme", "tautline.theme");
        menu.add(Actions.of("&Light", null, () -> choose(window, LIGHT)));
        menu.add(Actions.of("&Dark", null, () -> choose(window, DARK)));
        return menu;
    }

    private static void choose(IWorkbenchWindow window, String id) {
        Object engine = window.getService(IEclipseContext.class).get(ENGINE);
        if (engine == null) {
            MessageDialog.openInformation(window.getShell(), "Theme", "Themes are switched off in this installation.");
            return;
        }
        Display display = window.getShell().getDisplay();
        boolean dark = DARK.equals(id);
        BooleanSupplier settled = () ->
                display.getSystemColor(SWT.COLOR_WIDGET_FOREGROUND).getRGB().getHSB()[2] > 0.5 == dark;
        apply(engine, id);
        // A theme names the desktop's colours too, and those follow a little later, if they follow at all.
        display.timerExec(POLL_MS, new Runnable() {
            private int polls;

            @Override
            public void run() {
                if (!settled.getAsBoolean() && ++polls < MOST_POLLS) {
                    display.timerExec(POLL_MS, this);
                    return;
                }
                apply(engine, id);
                for (Shell shell : display.getShells()) {
                    recolour(shell, !dark);
                    shell.redraw(0, 0, shell.getSize().x, shell.getSize().y, true);
                }
            }
        });
    }

    private static void apply(Object engine, String id) {
        try {
            engine.getClass().getMethod("setTheme", String.class, boolean.class).invoke(engine, id, true);
            engine.getClass().getMethod("resetCurrentTheme").invoke(engine);
        } catch (ReflectiveOperationException e) {
            ILog.get().error("Cannot change the theme", e);
        }
    }

    /**
     * The dark theme colours every control and the light one only some, so the rest are left with dark colours. The rows
     * of a table take shades of its colours when they are filled.
     */
    private static void recolour(Control control, boolean light) {
        if (light) {
            lighten(control);
            darkenText(control);
        }
        if (control instanceof Table table && (table.getStyle() & SWT.VIRTUAL) != 0) {
            table.clearAll();
        }
        if (control instanceof Composite parent) {
            Stream.of(parent.getChildren()).forEach(child -> recolour(child, light));
        }
    }

    private static void lighten(Control control) {
        boolean field = control instanceof Table
                || control instanceof Tree
                || control instanceof Text
                || control instanceof StyledText;
        boolean transparent = control instanceof Label
                || control instanceof Link
                || control instanceof Button && (control.getStyle() & SWT.PUSH) == 0;
        if (field) {
            control.setBackground(PAPER);
        } else if (transparent
                || !(control instanceof Combo || control instanceof Button)
                        && control.getBackground().getRGB().getHSB()[2] < 0.5) {
            // It may already claim its parent's colour, and would then ignore being given that.
            control.setBackground(INK);
            control.setBackground(
                    control.getParent() == null ? PANEL : control.getParent().getBackground());
        }
    }

    private static void darkenText(Control control) {
        if (control.getForeground().getRGB().getHSB()[1] < 0.2) {
            control.setForeground(INK);
        }
        if (control instanceof Table table) {
            table.setHeaderBackground(PAPER);
            table.setHeaderForeground(INK);
        } else if (control instanceof Tree tree) {
            tree.setHeaderBackground(PAPER);
            tree.setHeaderForeground(INK);
        } else if (control instanceof Link link) {
            link.setLinkForeground(LINK);
        } else if (control instanceof ToolBar bar) {
            Stream.of(bar.getItems()).forEach(item -> item.setForeground(INK));
        }
    }
}
