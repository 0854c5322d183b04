package org.tautline.solver.ui.canvas;

import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.tautline.presentation.plot.Plot;
import org.tautline.presentation.plot.PlotFrame;
import org.tautline.presentation.plot.PlotScene;
import org.tautline.presentation.plot.PlotWindow;

/** Zooms and pans a plot with the mouse and the keys that do so in a picture. */
public final class PlotZoom {
    private static final double STEP = 1.4;

    /** An arrow key moves the window by this share of its size. */
    private static final double KEY_MOVE = 0.2;

    private final Runnable changed;
    private PlotWindow window = PlotWindow.WHOLE;
    private Point dragged = new Point(0, 0);

    /** Set by the thread that lays the plot out. */
    private volatile PlotFrame frame = new PlotFrame(0, 0, 1, 1);

    private volatile boolean bars;

    public PlotZoom(SceneCanvas canvas, Runnable changed) {
        this.changed = changed;
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> zoom(
                        event.count > 0 ? STEP : 1 / STEP,
                        (event.stateMask & SWT.SHIFT) != 0,
                        (event.x - frame.left()) / (frame.right() - frame.left()),
                        (frame.bottom() - event.y) / (frame.bottom() - frame.top())));
        canvas.addListener(SWT.MouseDown, event -> dragged = new Point(event.x, event.y));
        canvas.addListener(SWT.MouseMove, event -> {
            if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) != 0) {
                show(window.moved(
                        (dragged.x - event.x) / (frame.right() - frame.left()),
                        (event.y - dragged.y) / (frame.bottom() - frame.top())));
                dragged = new Point(event.x, event.y);
            }
        });
        canvas.addListener(SWT.MouseDoubleClick, event -> fit());
        canvas.addListener(SWT.KeyDown, this::key);
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.PAGE_UP, SWT.PAGE_DOWN ->
                zoom(event.keyCode == SWT.PAGE_UP ? STEP : 1 / STEP, (event.stateMask & SWT.SHIFT) != 0, 0.5, 0.5);
            case SWT.ARROW_LEFT -> show(window.moved(-KEY_MOVE, 0));
            case SWT.ARROW_RIGHT -> show(window.moved(KEY_MOVE, 0));
            case SWT.ARROW_UP -> show(window.moved(0, KEY_MOVE));
            case SWT.ARROW_DOWN -> show(window.moved(0, -KEY_MOVE));
            case SWT.HOME -> fit();
            default -> {}
        }
    }

    /** Bars keep their whole height, since a bar without its foot misleads. */
    private void zoom(double factor, boolean onlyAlongX, double aboutX, double aboutY) {
        show(window.zoomed(factor, onlyAlongX || bars ? 1 : factor, aboutX, aboutY));
    }

    public void fit() {
        show(PlotWindow.WHOLE);
    }

    private void show(PlotWindow next) {
        if (!next.equals(window)) {
            window = next;
            changed.run();
        }
    }

    /** Goes back to the whole plot without drawing, as another plot is about to be shown. */
    public void reset() {
        window = PlotWindow.WHOLE;
    }

    /** The picture of a plot, as it is zoomed now. */
    public SceneCanvas.Source of(Supplier<Plot> source) {
        PlotWindow part = window;
        return (width, height) -> {
            Plot plot = source.get();
            bars = !plot.categories().isEmpty();
            frame = PlotScene.frame(plot, part, width, height);
            return PlotScene.of(plot, part, width, height);
        };
    }
}
