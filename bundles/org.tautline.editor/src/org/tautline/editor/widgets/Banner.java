package org.tautline.editor.widgets;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A strip across the top of the editor that says something and offers choices, without stopping the user. */
public final class Banner {

    private final Composite strip;

    /** Creates the banner, hidden, in a parent with a grid layout. */
    public Banner(Composite parent) {
        strip = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
        strip.addListener(SWT.Paint, event -> {
            Point size = strip.getSize();
            event.gc.setBackground(new Color(245, 180, 20));
            event.gc.fillRectangle(0, 0, 4, size.y);
            event.gc.fillRectangle(0, size.y - 1, size.x, 1);
        });
        Widgets.show(strip, false);
    }

    /** Shows a message with a button for each choice. */
    public void show(String message, IAction... choices) {
        Widgets.clear(strip);
        GridLayoutFactory.fillDefaults()
                .numColumns(2 + choices.length)
                .margins(12, 6)
                .applyTo(strip);
        new Label(strip, SWT.NONE).setImage(Icons.severity(IStatus.WARNING));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(200, SWT.DEFAULT)
                .applyTo(Widgets.label(strip, message));
        for (IAction choice : choices) {
            // The choice may dispose of its own button.
            Widgets.button(strip, choice.getText(), () -> strip.getDisplay().asyncExec(choice::run));
        }
        Widgets.show(strip, true);
        strip.getParent().layout(true, true);
    }

    /** Takes the banner away. */
    public void hide() {
        if (!strip.isDisposed() && strip.getVisible()) {
            Widgets.clear(strip);
            Widgets.show(strip, false);
            strip.getParent().layout();
        }
    }
}
