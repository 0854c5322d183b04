package org.eclipse.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.widgets.Display;

/** The cursors that GEF shows while its flyout palette is dragged to another edge. */
public final class DragCursors {
    // GEF has these codes compiled in.
    private static final int LEFT = 1;
    private static final int RIGHT = 2;

    private DragCursors() {}

    public static Cursor getCursor(int code) {
        int shape = switch (code) {
            case LEFT -> SWT.CURSOR_SIZEW;
            case RIGHT -> SWT.CURSOR_SIZEE;
            default -> SWT.CURSOR_NO;
        };
        return Display.getCurrent().getSystemCursor(shape);
    }
}
